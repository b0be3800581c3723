/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.controlspace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.SimulatedType;
import org.openhab.binding.proaudio.sim.ThingSpec;
import org.openhab.binding.proaudio.sim.controlspace.AlarmPanel.Alarm;

/** A networked PowerMatch amplifier with four or eight channels, labelled "In A" and "Out 1" onwards. */
@NonNullByDefault
public final class PowerMatchSimulator extends AmplifierSimulator {
    public static final SimulatedType TYPE =
            new SimulatedType("bose-powermatch", PowerMatchSimulator::new, BosePlayback::new);

    private static final List<Alarm> ALARMS = List.of(
            new Alarm("Ch 1 short", 1, 'F', 'S'),
            new Alarm("Ch 1 open", 1, 'W', 'O'),
            new Alarm("Ch 2 limiting", 2, 'W', 'L'),
            new Alarm("Ch 2 clip", 2, 'W', 'C'),
            new Alarm("Ch 3 jumper missing", 3, 'F', 'I'),
            new Alarm("Ch 4 protection", 4, 'F', 'P'),
            new Alarm("AC loss", 0, 'S', 'A'),
            new Alarm("Digital audio loss", 0, 'W', 'D'),
            new Alarm("Ch 2 undocumented", 2, 'F', 'T'));

    private final AlarmPanel alarms = new AlarmPanel(this::broadcast);
    private final List<String> outputModes;

    public PowerMatchSimulator(SimClock clock) {
        this(clock, 8);
    }

    public PowerMatchSimulator(SimClock clock, int channels) {
        super(clock, channels == 8 ? "192.168.0.80" : "192.168.0.40");
        outputModes = new ArrayList<>(Collections.nCopies(channels, "IN"));
        for (int channel = 1; channel <= channels; channel++) {
            addChannel(channel);
        }
        design.add("SigGen 1", PowerMatchBlocks.generator());
        design.add("Matrix 1", PowerMatchBlocks.matrix(channels));
        addGroup(1, 0);
        alarms.serveStatus(commands, channels);
        alarms.serveLog(commands);
        commands.answer("GC ", match -> "GC " + String.join(",", outputModes) + "\r");
    }

    @Override
    public ThingSpec thing() {
        return new ThingSpec("bose-powermatch", List.of(BridgeType.TCP), PORT, 0, Map.of("groups", "1"));
    }

    /** Sets a channel's configuration, such as {@code BL} for bridged into a low impedance. */
    public synchronized void setOutputMode(int channel, String mode) {
        outputModes.set(channel - 1, mode);
    }

    /** Labels the outputs "Zone 1" onwards, as an installer may have. Without those labels, only slots reach them. */
    public synchronized PowerMatchSimulator withRelabelledOutputs() {
        for (int channel = 1; channel <= outputModes.size(); channel++) {
            relabel("Out " + channel, "Zone " + channel);
        }
        return this;
    }

    /** Has its modules as version 5.15 of the protocol is said to list them. */
    public synchronized PowerMatchSimulator withLaterFirmware() {
        for (int channel = 1; channel <= outputModes.size(); channel++) {
            char letter = (char) ('A' + channel - 1);
            design.block("SpeakerPEQ " + channel).withToggles("0>4");
            design.block("Delay " + channel).with("1>3", Setting.number(0, 480, 1, 0));
            design.add("PEQ-5band " + letter, EspBlocks.parametricEq(5));
            design.add(
                    "Array EQ " + letter,
                    PowerMatchBlocks.withArrayEq(new Block()).without("6>7"));
        }
        acceptSubscriptions();
        return this;
    }

    @Override
    public List<String> faults() {
        return ALARMS.stream().map(Alarm::name).toList();
    }

    @Override
    public synchronized void setFault(String fault, boolean raised) {
        Alarm alarm = ALARMS.stream()
                .filter(candidate -> candidate.name().equals(fault))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no fault " + fault));
        alarms.set(alarm, raised);
    }

    @Override
    public synchronized void reboot() {
        alarms.powerOn();
        super.reboot();
    }

    private void addChannel(int channel) {
        char letter = (char) ('A' + channel - 1);
        design.add("In " + letter, PowerMatchBlocks.input());
        design.add("PEQ-5band " + letter, PowerMatchBlocks.inputEq());
        design.add("Band Pass " + channel, PowerMatchBlocks.bandPass());
        design.add("SpeakerPEQ " + channel, PowerMatchBlocks.speakerEq());
        design.add("Limiter " + channel, PowerMatchBlocks.limiter(() -> maxVolts(channel)));
        design.add("Delay " + channel, EspBlocks.delay(1));
        addChannel(channel, "Out " + channel, PowerMatchBlocks.output());
    }

    private double maxVolts(int channel) {
        return outputModes.get(channel - 1).matches("[BQ].") ? 142 : 71;
    }
}
