/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.mezzo;

import java.time.Duration;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
 * An amplifier that follows Powersoft's "Mezzo Communication Protocol Specifications", issue 1.2.3. It starts with its
 * sources at 0 dB, each routed to the output of its number, and its outputs at -20 dB. It has no presets.
 */
@NonNullByDefault
public final class MezzoSimulator implements Simulator, DatagramDevice {
    public static final SimulatedType TYPE =
            new SimulatedType("powersoft-mezzo", MezzoSimulator::new, MezzoPlayback::new);

    private static final int PORT = 8002;
    private static final int SMALL_FRAME_COMMANDS = 12;
    private static final int SMALL_FRAME_DATA = 508;

    private final Set<Variant> variants = EnumSet.noneOf(Variant.class);
    private final Map<String, Consumer<Boolean>> faults = new LinkedHashMap<>();
    private final SimClock clock;
    private final Amplifier amplifier;
    private final List<String> strips;
    private final Firmware firmware;
    private boolean busy;

    /** A Mezzo 324 A. */
    public MezzoSimulator(SimClock clock) {
        this(clock, "DMZO324_ND", 4, "654321");
    }

    public MezzoSimulator(SimClock clock, String modelId, int channels, String serialNumber) {
        this.clock = clock;
        amplifier = new Amplifier(variants, modelId, channels, serialNumber);
        strips = StripNames.of(channels, Amplifier.SLOTS);
        firmware = new Firmware(clock, variants, amplifier);
        addFault("fan", 0xB650, 0);
        addFault("over-temperature", 0xB651, 0);
        addFault("supply-temperature", 0xB653, 0);
        addFault("aux-voltage", 0xB654, 0);
        addFault("generic", 0xB655, 0);
        faults.put("output-dc", raised -> setFaultCode(7, raised));
        faults.put("fuse", raised -> setFaultCode(14, raised));
        for (int channel = 0; channel < channels; channel++) {
            String output = "output-" + (channel + 1);
            addFault(output + "-thermal-soa", 0xB640 + channel, 0);
            addFault(output + "-temperature", 0xB644 + channel, 0);
            addFault(output + "-rail-voltage", 0xB648 + channel, 0);
            addFault(output + "-short-circuit", Amplifier.MUTE_CODES + 4 * channel, 5);
            addFault(output + "-reserved", Amplifier.MUTE_CODES + 4 * channel, 6);
        }
    }

    @Override
    public synchronized void received(byte[] datagram, Sender sender) {
        if (!busy && !firmware.isBooting()) {
            Packet.parse(datagram).filter(this::fits).ifPresent(packet -> answer(packet, sender));
        }
    }

    private boolean fits(Packet packet) {
        return !variants.contains(Variant.SMALL_FRAMES)
                || packet.commands().size() <= SMALL_FRAME_COMMANDS
                        && packet.commands().stream()
                                        .mapToLong(Packet.Command::size)
                                        .sum()
                                <= SMALL_FRAME_DATA;
    }

    private void answer(Packet packet, Sender sender) {
        firmware.catchUp();
        amplifier.measure();
        byte[] reply = packet.reply(
                packet.commands().stream().map(firmware::execute).toList(),
                variants.contains(Variant.OTHER_PROTOCOL) ? 2 : 1);
        if (variants.contains(Variant.ONE_REQUEST_AT_A_TIME)) {
            busy = true;
            clock.schedule(Duration.ofMillis(20), () -> {
                synchronized (this) {
                    busy = false;
                }
                sender.reply(reply);
            });
        } else if (!(firmware.isBooting() && variants.contains(Variant.RESTART_UNANSWERED))) {
            sender.reply(reply);
        }
    }

    public synchronized void follow(Variant variant) {
        variants.add(variant);
        if (variant == Variant.LINEAR_EQ_GAIN) {
            amplifier.flattenEqualizers();
        }
    }

    /** From now on every command that touches these bytes gets a NAK, as on firmware that lacks them. */
    public synchronized void refuse(int address, int size) {
        firmware.lacking.add(new Area(address, address + size, ""));
    }

    public synchronized void refuseNothing() {
        firmware.lacking.clear();
    }

    /** Changes the memory, as the vendor's software or a fault would. */
    public synchronized void poke(int address, byte[] bytes) {
        amplifier.memory.put(address, bytes);
    }

    public synchronized byte[] peek(int address, int size) {
        return Arrays.copyOfRange(amplifier.memory.array(), address, address + size);
    }

    public synchronized void setFaultCode(int code, boolean raised) {
        if (raised) {
            amplifier.faultCodes.add(code);
        } else {
            amplifier.faultCodes.remove(code);
        }
    }

    /** Sets the level at the sources, in dB relative to clipping at 40 V. */
    public synchronized void playTone(double decibels) {
        amplifier.sourceLevel = decibels;
    }

    @Override
    public synchronized void playMusic(SimClock time) {
        amplifier.programme.playMusic(time);
    }

    @Override
    public synchronized void stopMusic() {
        amplifier.programme.stopMusic();
    }

    public synchronized boolean blinks() {
        return firmware.blinking;
    }

    /** How often it has been told to restart. */
    public synchronized int restarts() {
        return firmware.restarts;
    }

    @Override
    public ThingSpec thing() {
        return new ThingSpec("powersoft-mezzo", List.of(BridgeType.UDP), PORT, 0, Map.of());
    }

    @Override
    public List<String> strips() {
        return strips;
    }

    @Override
    public synchronized double gain(String strip) {
        return Firmware.decibels(amplifier.memory.getFloat(gainAddress(strip)));
    }

    /** Below -60 dB the fader is off. */
    @Override
    public synchronized void setGain(String strip, double decibels) {
        amplifier.memory.putFloat(
                gainAddress(strip), decibels < -60 ? 0 : (float) Math.pow(10, Math.min(decibels, 15) / 20));
    }

    @Override
    public synchronized boolean muted(String strip) {
        return amplifier.isSet(muteAddress(strip));
    }

    @Override
    public synchronized void setMuted(String strip, boolean muted) {
        amplifier.set(muteAddress(strip), muted);
    }

    @Override
    public boolean hasStandby() {
        return true;
    }

    @Override
    public synchronized boolean standby() {
        firmware.catchUp();
        return amplifier.standby();
    }

    @Override
    public synchronized void setStandby(boolean standby) {
        amplifier.memory.putInt(Amplifier.STANDBY_STATE, standby ? 1 : 0);
    }

    @Override
    public List<Integer> presets() {
        return List.of();
    }

    @Override
    public int preset() {
        return -1;
    }

    @Override
    public void recallPreset(int preset) {
        throw new IllegalArgumentException("This device has no presets");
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

    @Override
    public synchronized void reboot() {
        firmware.powerCycle();
    }

    @Override
    public WriteAudit audit() {
        return firmware.audit;
    }

    private void addFault(String name, int address, int bit) {
        faults.put(name, raised -> {
            int others = amplifier.memory.get(address) & ~(1 << bit);
            amplifier.memory.put(address, (byte) (raised ? others | 1 << bit : others));
        });
    }

    private int gainAddress(String strip) {
        return (strip.startsWith("output-") ? Amplifier.USER_GAIN : Amplifier.SOURCE_GAIN) + 4 * slot(strip);
    }

    private int muteAddress(String strip) {
        return (strip.startsWith("output-") ? Amplifier.USER_MUTE : Amplifier.SOURCE_MUTE) + slot(strip);
    }

    private int slot(String strip) {
        if (!strips().contains(strip)) {
            throw new IllegalArgumentException(strip + " is not one of " + strips());
        }
        return strip.charAt(strip.length() - 1) - '1';
    }

    /** Connects another load to an output, counted from 1. */
    public synchronized void setLoad(int output, float ohms) {
        amplifier.loadOhms[output - 1] = ohms;
    }
}
