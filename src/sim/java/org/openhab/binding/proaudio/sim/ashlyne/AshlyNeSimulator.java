/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.ashlyne;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.DatagramDevice;
import org.openhab.binding.proaudio.sim.Programme;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.SimulatedType;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.ThingSpec;
import org.openhab.binding.proaudio.sim.WriteAudit;

/**
 * An Ashly NE or PE unit, after revision 5.2 of the Protocol for Ethernet Communications. Options are named by their
 * identifier and selector bytes in hexadecimal: {@code 81 00 03 17} is the gain block of output 4.
 */
@NonNullByDefault
public final class AshlyNeSimulator implements Simulator, DatagramDevice {
    public static final SimulatedType TYPE = new SimulatedType("ashly-ne", AshlyNeSimulator::new, AshlyNePlayback::new);

    private static final Pattern STRIP = Pattern.compile("(output|input|group)-[1-9]\\d?");

    /** In the order of the bytes of option 0x4A. */
    private static final List<String> FAULTS = List.of("protect", "thermal", "fuse", "rail", "supply");

    private static final List<Integer> FAULT_LOG_TYPES = List.of(2, 1, 4, 5, 3);

    private final AshlyNeModel model;
    private final SimClock clock;
    private final WriteAudit audit = new WriteAudit();
    private final Quirks quirks = new Quirks();
    private final Programme programme = new Programme();
    private final Memory memory;
    private final Commands commands;
    private final Subscriptions subscriptions;
    private final Servers servers;

    /** The controller whose datagram is being served. */
    private @Nullable Sender served;

    /** An eight-channel amplifier with DSP. */
    public AshlyNeSimulator(SimClock clock) {
        this(clock, AshlyNeModel.NE8250);
    }

    public AshlyNeSimulator(SimClock clock, AshlyNeModel model) {
        this(clock, model, 1);
    }

    /** @param serial the last three bytes of the MAC address, after Ashly's 00:14:AA */
    public AshlyNeSimulator(SimClock clock, AshlyNeModel model, int serial) {
        this.model = model;
        this.clock = clock;
        memory = new Memory(model);
        commands = new Commands(model, memory, quirks, audit, this::later);
        subscriptions = new Subscriptions(clock, this);
        byte[] mac = {0x00, 0x14, (byte) 0xAA, (byte) (serial >> 16), (byte) (serial >> 8), (byte) serial};
        servers = new Servers(mac, memory, commands, subscriptions, quirks, new Meters(this, programme, quirks));
    }

    @Override
    public synchronized void received(byte[] datagram, Sender sender) {
        served = sender;
        servers.received(datagram, sender);
        served = null;
    }

    @Override
    public ThingSpec thing() {
        return new ThingSpec("ashly-ne", List.of(BridgeType.UDP), 3100, 0, Map.of());
    }

    @Override
    public synchronized List<String> strips() {
        List<String> strips = new ArrayList<>();
        IntStream.rangeClosed(1, model.outputs()).forEach(number -> strips.add("output-" + number));
        IntStream.rangeClosed(1, model.inputs()).forEach(number -> strips.add("input-" + number));
        IntStream.rangeClosed(1, 4).forEach(number -> strips.add("group-" + number));
        strips.removeIf(strip -> memory.layout(fader(strip)).isEmpty());
        return strips;
    }

    @Override
    public synchronized double gain(String strip) {
        Key key = fader(strip);
        return Faders.of(key, memory.copy(key)).getOrDefault(strip, Double.NaN);
    }

    @Override
    public synchronized void setGain(String strip, double decibels) {
        Key key = fader(strip);
        byte[] data = memory.copy(key);
        Faders.turn(key, data, decibels);
        change(key, data);
    }

    @Override
    public synchronized boolean muted(String strip) {
        return memory.copy(mute(strip))[0] != 0;
    }

    @Override
    public synchronized void setMuted(String strip, boolean muted) {
        change(mute(strip), flag(muted));
    }

    @Override
    public boolean hasStandby() {
        return model.isAmplifier();
    }

    @Override
    public synchronized boolean standby() {
        return hasStandby() && memory.copy(Key.of(0x06))[0] != 0;
    }

    @Override
    public synchronized void setStandby(boolean standby) {
        change(Key.of(0x0D), flag(standby));
    }

    /** Works the standby contact on the rear panel, which option 0x06 shows and 0x0D does not. */
    public synchronized void setRearContact(boolean standby) {
        memory.setRearContact(standby);
        servers.pushChanges(null);
    }

    /** Overwrites a preset with the working settings, but for its name. */
    public synchronized void storePreset(int preset) {
        byte[] workingName = memory.copy(Key.of(0x30, 0));
        memory.write(Key.of(0x30, 0), Arrays.copyOf(memory.copy(Key.of(0x30, preset)), 20));
        memory.save(preset);
        change(Key.of(0x30, 0), workingName);
    }

    /** Makes a preset a sub-preset that holds a strip's present level alone, and leaves the working name as it is. */
    public synchronized void storeSubPreset(int preset, String strip) {
        memory.saveSubPreset(preset, fader(strip));
        modified();
    }

    @Override
    public List<Integer> presets() {
        return IntStream.rangeClosed(1, model.presets()).boxed().toList();
    }

    @Override
    public synchronized int preset() {
        return memory.lastRecalled();
    }

    @Override
    public synchronized void recallPreset(int preset) {
        if (!commands.recall(preset, false)) {
            throw new IllegalArgumentException(model + " has no preset " + preset);
        }
        servers.pushChanges(null);
    }

    @Override
    public List<String> faults() {
        return FAULTS.subList(0, model.isPe() ? 1 : model.isAmplifier() ? FAULTS.size() : 0);
    }

    /** Protect is raised on channel 1. */
    @Override
    public synchronized void setFault(String fault, boolean raised) {
        int index = faults().indexOf(fault);
        if (index < 0) {
            throw new IllegalArgumentException(fault + " is not one of " + faults());
        }
        if (index == 0) {
            change(Key.of(0x46, 0, 0), flag(raised));
        }
        if (!model.isPe()) {
            byte[] flags = memory.copy(Key.of(0x4A));
            flags[index] = flag(raised)[0];
            change(Key.of(0x4A), flags);
        }
        if (raised && memory.layout(Key.of(0x2D)).isPresent()) {
            memory.logFault(FAULT_LOG_TYPES.get(index), model.inputs(), "Amplifier " + fault);
        }
    }

    @Override
    public synchronized void reboot() {
        subscriptions.forget();
    }

    @Override
    public synchronized void playMusic(SimClock time) {
        programme.playMusic(time);
    }

    @Override
    public synchronized void stopMusic() {
        programme.stopMusic();
    }

    @Override
    public WriteAudit audit() {
        return audit;
    }

    public Quirks quirks() {
        return quirks;
    }

    /** The bytes after an option's selector bytes. */
    public synchronized String option(String key) {
        return Key.HEX.formatHex(memory.copy(Key.parse(key)));
    }

    /** Replaces the first bytes after an option's selector bytes, as Ashly's software or the signal would. */
    public synchronized void setOption(String key, String data) {
        change(Key.parse(key), Key.HEX.parseHex(data));
    }

    /** Places a DSP block, as Ashly's software would. */
    public synchronized void placeBlock(int channelType, int channel, int function) {
        memory.place(channelType, channel, function);
        modified();
    }

    public synchronized void removeOption(String key) {
        memory.remove(Key.parse(key));
        modified();
    }

    /** Takes the right to write from the default user and gives it to this one. */
    public synchronized void secure(String user, String password) {
        servers.secure(user, password);
    }

    /** The document gives a subscription's timeout no unit; milliseconds unless this is called. */
    public synchronized void countTimeoutIn(ChronoUnit unit) {
        subscriptions.countTimeoutIn(unit);
    }

    public synchronized int subscribers() {
        return subscriptions.count();
    }

    /** How often the front light was lit. */
    public synchronized int identifications() {
        return commands.identifications();
    }

    /** What controllers have sent that the document does not allow. */
    public synchronized List<String> violations() {
        return servers.violations();
    }

    private void later(Duration delay, Runnable change) {
        if (delay.isZero()) {
            change.run();
            return;
        }
        Sender author = served;
        clock.schedule(delay, () -> {
            synchronized (this) {
                change.run();
                servers.pushChanges(author);
            }
        });
    }

    private void modified() {
        memory.announce(Key.of(0x33).option(new byte[0]));
        servers.pushChanges(null);
    }

    private void change(Key key, byte[] data) {
        memory.write(key, data);
        if (key.at(0) == 0x0D) {
            memory.switchSupply();
        }
        servers.pushChanges(null);
    }

    private Key fader(String strip) {
        Key mute = mute(strip);
        if (mute.at(0) == 0x10) {
            return mute;
        }
        Key block = Key.of(0x81, mute.at(1), mute.at(2), DspLayouts.GAIN);
        return memory.layout(block).isPresent() ? block : Key.of(0x09, mute.at(1), mute.at(2));
    }

    private static Key mute(String strip) {
        if (!STRIP.matcher(strip).matches()) {
            throw new IllegalArgumentException("There is no strip " + strip);
        }
        int index = Integer.parseInt(strip.substring(strip.indexOf('-') + 1)) - 1;
        return strip.startsWith("group") ? Key.of(0x10, index) : Key.of(0x02, strip.startsWith("in") ? 1 : 0, index);
    }

    private static byte[] flag(boolean on) {
        return new byte[] {(byte) (on ? 1 : 0)};
    }
}
