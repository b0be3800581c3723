/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.powersoft;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.DatagramDevice;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.SimulatedType;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.StripNames;
import org.openhab.binding.proaudio.sim.ThingSpec;
import org.openhab.binding.proaudio.sim.WriteAudit;

/**
 * An amplifier that follows Powersoft's "Protocol for X Series Amplifiers", revision 0.16. It starts with its inputs at
 * 0 dB, its outputs at -20 dB, and the presets 0 "Default" (-20 dB), 1 "Speech" (-12 dB) and 3 "Evening" (-30 dB).
 */
@NonNullByDefault
public final class PowersoftSimulator implements Simulator, DatagramDevice {
    public static final SimulatedType TYPE =
            new SimulatedType("powersoft", PowersoftSimulator::new, PowersoftPlayback::new);

    private record Fault(String name, int bit) {}

    private static final List<Fault> GLOBAL_FAULTS = List.of(
            new Fault("fan", 6),
            new Fault("mains-phase", 0),
            new Fault("ad-converter", 1),
            new Fault("da-converter", 2),
            new Fault("aux-voltage", 3),
            new Fault("board-temperature", 4),
            new Fault("supply-temperature", 5),
            new Fault("moderate-temperature", 7),
            new Fault("high-temperature", 8));
    private static final List<Fault> CHANNEL_FAULTS = List.of(
            new Fault("thermal-soa", 1),
            new Fault("temperature", 3),
            new Fault("rail-voltage", 4),
            new Fault("aux-current", 5),
            new Fault("other", 6),
            new Fault("low-load", 7));

    private final Amplifier amplifier;
    private final List<String> strips;
    private final Firmware firmware;
    private final WriteAudit audit = new WriteAudit();
    private final Set<Variant> variants = EnumSet.noneOf(Variant.class);
    private final Set<Integer> ignored = new HashSet<>();
    private final Set<Integer> refused = new HashSet<>();
    private final Map<String, Consumer<Boolean>> faults = new LinkedHashMap<>();

    /** A four-channel amplifier. */
    public PowersoftSimulator(SimClock clock) {
        this(clock, 4, "123456");
    }

    public PowersoftSimulator(SimClock clock, int channels, String serialNumber) {
        if (channels < 1 || channels > 8) {
            throw new IllegalArgumentException("An amplifier has 1 to 8 channels, not " + channels);
        }
        List<String> identity = channels > 4
                ? List.of("Powersoft", "Ottocanali", "4K4", serialNumber)
                : List.of("Powersoft", channels > 2 ? "Quattrocanali" : "Duecanali", "4804", serialNumber);
        amplifier = new Amplifier(clock, channels, identity);
        strips = StripNames.of(channels, channels);
        firmware = new Firmware(amplifier, variants, audit, this);
        for (Fault fault : GLOBAL_FAULTS) {
            faults.put(fault.name(), on -> amplifier.globalAlarmBits = with(amplifier.globalAlarmBits, fault, on));
        }
        for (int number = 1; number <= channels; number++) {
            Channel channel = amplifier.channels.get(number - 1);
            for (Fault fault : CHANNEL_FAULTS) {
                faults.put("output-" + number + "-" + fault.name(), on -> {
                    channel.alarmBits = with(channel.alarmBits, fault, on);
                    channel.relay = (channel.alarmBits & ~1) != 0;
                });
            }
        }
    }

    @Override
    public synchronized void received(byte[] datagram, Sender sender) {
        Envelope.open(datagram)
                .filter(this::isServed)
                .ifPresent(request -> (refused.contains(request.command())
                                ? Optional.of(Firmware.data(4))
                                : firmware.execute(request.command(), request.data()))
                        .ifPresent(data -> sender.replyToPort(request.replyPort(), request.answer(data, variants))));
    }

    private boolean isServed(Envelope request) {
        boolean dozes = amplifier.standby && variants.contains(Variant.DOZES_IN_STANDBY);
        return !ignored.contains(request.command())
                && (!dozes || request.command() == 11 || request.command() == 14)
                && (request.answerPort() == 0 || !variants.contains(Variant.DEFAULT_PORT_ONLY));
    }

    /** Sets the whole word of alarms that belong to no channel, bits without a name included. */
    public synchronized void setGlobalAlarmBits(int bits) {
        amplifier.globalAlarmBits = bits;
    }

    /** From now on exactly these command numbers get no answer, as on a model that lacks them. */
    public synchronized void ignore(int... commands) {
        ignored.clear();
        Arrays.stream(commands).forEach(ignored::add);
    }

    /** From now on exactly these command numbers are answered with failure and not carried out. */
    public synchronized void refuse(int... commands) {
        refused.clear();
        Arrays.stream(commands).forEach(refused::add);
    }

    public synchronized void follow(Variant variant) {
        variants.add(variant);
    }

    /** Changes a channel, counted from 1, as wiring or the vendor's software would. */
    public synchronized void adjust(int channel, Consumer<Channel> change) {
        change.accept(amplifier.channels.get(channel - 1));
    }

    /** Replaces the music at the inputs by a steady tone, in dB relative to clipping at 100 V. */
    public synchronized void playTone(double decibels) {
        amplifier.inputLevel = decibels;
    }

    @Override
    public void playMusic(SimClock time) {
        playTone(Double.NaN);
    }

    @Override
    public void stopMusic() {
        playTone(-120);
    }

    /** Whether the pilot tone generator (0), its detection (1), the load monitor (2) or load detect (3) is on. */
    public synchronized boolean supervises(int channel, int function) {
        return amplifier.channels.get(channel - 1).supervision[function];
    }

    /** False once a preset was loaded by the command that drops the vendor's software's groups. */
    public synchronized boolean keptGroups() {
        return amplifier.grouped;
    }

    public synchronized void savePreset(int slot, String name) {
        amplifier.save(slot, name);
    }

    public synchronized Optional<String> presetName(int slot) {
        return Optional.ofNullable(amplifier.snapshots.get(slot)).map(Amplifier.Snapshot::name);
    }

    @Override
    public ThingSpec thing() {
        return new ThingSpec("powersoft", List.of(BridgeType.UDP), Envelope.DEFAULT_PORT, 0, Map.of());
    }

    @Override
    public List<String> strips() {
        return strips;
    }

    @Override
    public synchronized double gain(String strip) {
        return (isOutput(strip) ? channel(strip).outputGain : channel(strip).inputGain) / 100.0;
    }

    @Override
    public synchronized void setGain(String strip, double decibels) {
        int gain = (int) Math.max(Amplifier.LOWEST_GAIN, Math.min(Amplifier.HIGHEST_GAIN, Math.round(decibels * 100)));
        if (isOutput(strip)) {
            channel(strip).outputGain = gain;
        } else {
            channel(strip).inputGain = gain;
        }
    }

    @Override
    public synchronized boolean muted(String strip) {
        return isOutput(strip) ? channel(strip).outputMuted : channel(strip).inputMuted;
    }

    @Override
    public synchronized void setMuted(String strip, boolean muted) {
        if (isOutput(strip)) {
            channel(strip).outputMuted = muted;
        } else {
            channel(strip).inputMuted = muted;
        }
    }

    @Override
    public boolean hasStandby() {
        return true;
    }

    @Override
    public synchronized boolean standby() {
        return amplifier.standby;
    }

    @Override
    public synchronized void setStandby(boolean standby) {
        amplifier.standby = standby;
    }

    @Override
    public synchronized List<Integer> presets() {
        return List.copyOf(amplifier.snapshots.keySet());
    }

    @Override
    public synchronized int preset() {
        return amplifier.lastLoaded;
    }

    @Override
    public synchronized void recallPreset(int preset) {
        if (!amplifier.load(preset)) {
            throw new IllegalArgumentException("Preset " + preset + " is empty");
        }
    }

    @Override
    public List<String> faults() {
        return List.copyOf(faults.keySet());
    }

    @Override
    public synchronized void setFault(String fault, boolean raised) {
        Consumer<Boolean> setter = faults.get(fault);
        if (setter == null) {
            throw new IllegalArgumentException(fault + " is not one of " + faults());
        }
        setter.accept(raised);
    }

    /** Settings outlast a power cycle and the protocol has no sessions, so only the alarms go. */
    @Override
    public synchronized void reboot() {
        faults.values().forEach(setter -> setter.accept(false));
    }

    @Override
    public WriteAudit audit() {
        return audit;
    }

    private Channel channel(String strip) {
        int index = strips().indexOf(strip);
        if (index < 0) {
            throw new IllegalArgumentException(strip + " is not one of " + strips());
        }
        return amplifier.channels.get(index % amplifier.channels.size());
    }

    private static boolean isOutput(String strip) {
        return strip.startsWith("output-");
    }

    private static int with(int bits, Fault fault, boolean raised) {
        return raised ? bits | 1 << fault.bit() : bits & ~(1 << fault.bit());
    }
}
