/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.controlspace;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.SimulatedType;
import org.openhab.binding.proaudio.sim.ThingSpec;

/** A PowerShare PS404D, as one reader of version 5.15 of the protocol describes it. Its labels are guesses. */
@NonNullByDefault
public final class PowerShareSimulator extends AmplifierSimulator {
    public static final SimulatedType TYPE =
            new SimulatedType("bose-powershare", PowerShareSimulator::new, BosePlayback::new);

    private static final int CHANNELS = 4;

    private final AlarmPanel alarms = new AlarmPanel(this::broadcast);

    public PowerShareSimulator(SimClock clock) {
        super(clock, "192.168.0.40");
        acceptSubscriptions();
        for (int channel = 1; channel <= CHANNELS; channel++) {
            addChannel(
                    channel,
                    "Out " + channel,
                    new Block().with(1, Setting.level(-60.5, 0, -20)).withToggles(2, 3));
            Block input = design.add("In " + channel, new Block().withToggles(2, 3));
            addSlotMute(1, channel, input.at("2"));
            design.add("PEQ-9band " + channel, EspBlocks.parametricEq(9));
            design.add("Band Pass " + channel, PowerMatchBlocks.bandPass());
            design.add("SpeakerPEQ " + channel, EspBlocks.speakerEqBands().without("0>3", "0>4"));
            design.add("Limiter " + channel, PowerMatchBlocks.limiter(() -> 142).without("0>5"));
            design.add(
                    "Delay " + channel,
                    new Block().with("1>1", Setting.number(0, 2400, 1, 0)).withToggles("1>3"));
        }
        numberCrossPoints(8, CHANNELS);
        addGroup(1, 0);
        alarms.serveLog(commands);
    }

    /** A PowerShareX behind its proxy, as far as it can be mistaken for another amplifier. */
    public static PowerShareSimulator behindProxy(SimClock clock) {
        PowerShareSimulator unit = new PowerShareSimulator(clock);
        unit.numberCrossPoints(CHANNELS, CHANNELS);
        unit.alarms.serveStatus(unit.commands, CHANNELS);
        for (int channel = 1; channel <= CHANNELS; channel++) {
            unit.relabel("PEQ-9band " + channel, "PEQ-8band " + channel);
        }
        unit.addModule(
                "SigGen 1",
                new Block().with("5>1", LaterBlocks.level()).withToggles("5>2", "5>3", "5>4", "5>5", "5>6"));
        return unit;
    }

    /** Sets how far apart the matrix's rows are numbered, and how many numbers of each answer. Neither is verified. */
    public synchronized void numberCrossPoints(int stride, int answering) {
        Block matrix = new Block();
        for (int row = 0; row < CHANNELS; row++) {
            for (int point = row * stride + 1; point <= row * stride + answering; point++) {
                matrix.withToggles("1>" + point).with("2>" + point, Setting.level(-60.5, 0, 0));
            }
        }
        design.add("Matrix 1", LaterBlocks.withMatrixMutes(matrix, CHANNELS, CHANNELS));
    }

    /** Adds an entry to the alarm log, which is all that this amplifier tells of an alarm. */
    public synchronized void logAlarm(String text) {
        alarms.log(text);
    }

    @Override
    public ThingSpec thing() {
        return new ThingSpec("bose-powershare", List.of(BridgeType.TCP), PORT, 0, Map.of("groups", "1"));
    }
}
