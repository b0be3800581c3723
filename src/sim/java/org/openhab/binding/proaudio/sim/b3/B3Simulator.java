/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.b3;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.DatagramDevice;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.SimulatedType;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.StreamDevice;
import org.openhab.binding.proaudio.sim.StripNames;
import org.openhab.binding.proaudio.sim.ThingSpec;
import org.openhab.binding.proaudio.sim.WriteAudit;
import org.openhab.binding.proaudio.sim.b3.B3Memory.Cell;

/** A B3 processor on UDP and RS-232. Its reply switch is off at first and after each reboot. */
@NonNullByDefault
public final class B3Simulator implements Simulator, DatagramDevice, StreamDevice {
    public static final SimulatedType TYPE = new SimulatedType("b3-dsp", B3Simulator::answering, B3Playback::new);

    private static final long DOCUMENTED_GAP = Duration.ofMillis(200).toNanos();
    /** The manuals' gap. Only frames closer than this are lost, which leaves room for the jitter of a real clock. */
    private static final long SHORTEST_GAP = Duration.ofMillis(100).toNanos();

    private final SimClock clock;
    private final B3Processor processor;
    private final B3Protocol protocol;
    private final int channels;
    private final List<String> strips;
    private final boolean tellsChannels;
    private int hastyFrames;

    /** A unit with four analogue and four Dante channels each way. */
    public B3Simulator(SimClock clock) {
        this(clock, B3Firmware.REV_4, 4, 4);
    }

    public B3Simulator(SimClock clock, B3Firmware firmware, int analogChannels, int danteChannels) {
        this.clock = clock;
        channels = analogChannels + danteChannels;
        strips = StripNames.of(channels, channels);
        tellsChannels = firmware.tellsChannels();
        processor = new B3Processor(channels, channels);
        protocol = new B3Protocol(
                processor, firmware, new B3Protocol.Channels(analogChannels, danteChannels), this::slowly);
    }

    /** A unit whose reply switch someone has turned on, so that a scan finds it. */
    public static B3Simulator answering(SimClock clock) {
        B3Simulator unit = new B3Simulator(clock);
        unit.setRepliesOn(true);
        return unit;
    }

    @Override
    public synchronized void received(byte[] datagram, Sender sender) {
        protocol.answer(datagram).ifPresent(sender::reply);
    }

    @Override
    public Session connect(Peer peer) {
        return new SerialLine(peer);
    }

    @Override
    public ThingSpec thing() {
        Map<String, Object> settings = tellsChannels ? Map.of() : Map.of("inputs", channels, "outputs", channels);
        return new ThingSpec(
                "b3-dsp", List.of(BridgeType.UDP, BridgeType.SERIAL, BridgeType.TCP), 50_000, 115_200, settings);
    }

    @Override
    public List<String> strips() {
        return strips;
    }

    @Override
    public synchronized double gain(String strip) {
        return processor.read(cell(strip, B3Processor.GAIN)) / 100.0;
    }

    @Override
    public synchronized void setGain(String strip, double decibels) {
        processor.set(cell(strip, B3Processor.GAIN), (int) Math.rint(decibels * 100));
    }

    @Override
    public synchronized boolean muted(String strip) {
        return processor.read(cell(strip, B3Processor.MUTE)) == 1;
    }

    @Override
    public synchronized void setMuted(String strip, boolean muted) {
        processor.set(cell(strip, B3Processor.MUTE), muted ? 1 : 0);
    }

    @Override
    public List<Integer> presets() {
        return IntStream.rangeClosed(1, B3Processor.SCENES).boxed().toList();
    }

    @Override
    public synchronized int preset() {
        return processor.scene() < 0 ? -1 : processor.scene() + 1;
    }

    @Override
    public synchronized void recallPreset(int preset) {
        processor.recall(scene(preset));
    }

    /** Saves the present settings, as the vendor's software would. */
    public synchronized void storePreset(int preset) {
        processor.store(scene(preset));
    }

    @Override
    public synchronized void reboot() {
        protocol.setRepliesOn(false);
    }

    @Override
    public synchronized void playMusic(SimClock time) {
        processor.programme.playMusic(time);
    }

    @Override
    public synchronized void stopMusic() {
        processor.programme.stopMusic();
    }

    @Override
    public WriteAudit audit() {
        return processor.audit;
    }

    public synchronized void follow(B3Variant variant) {
        processor.variants.add(variant);
    }

    public B3Ports ports() {
        return processor.ports;
    }

    public synchronized boolean repliesOn() {
        return protocol.repliesOn();
    }

    public synchronized void setRepliesOn(boolean on) {
        protocol.setRepliesOn(on);
    }

    /** A value as it travels; the index is the channel or band from 0, and 0 where the module has none. */
    public synchronized int value(int module, int parameter, int index) {
        return processor.read(new Cell(module, parameter, index));
    }

    /** How many serial frames came less than 200 ms after the one before. */
    public synchronized int hastyFrames() {
        return hastyFrames;
    }

    private void slowly(Runnable change) {
        clock.schedule(Duration.ofMillis(1500), () -> {
            synchronized (this) {
                change.run();
            }
        });
    }

    private int scene(int preset) {
        if (!presets().contains(preset)) {
            throw new IllegalArgumentException("There is no preset " + preset);
        }
        return preset - 1;
    }

    private Cell cell(String strip, int parameter) {
        int position = strips().indexOf(strip);
        if (position < 0) {
            throw new IllegalArgumentException("There is no " + strip);
        }
        return new Cell(position < channels ? B3Memory.OUTPUT : B3Memory.INPUT, parameter, position % channels);
    }

    /** Cuts the stream into frames. A pause ends an unfinished one. */
    private final class SerialLine implements Session {
        private final Peer peer;
        private final ByteArrayOutputStream frame = new ByteArrayOutputStream();
        private long lastByte = clock.nanoTime() - DOCUMENTED_GAP;
        private long gap;

        SerialLine(Peer peer) {
            this.peer = peer;
        }

        @Override
        public void received(byte[] bytes) {
            long now = clock.nanoTime();
            for (byte next : bytes) {
                if (frame.size() == 0 || now - lastByte >= SHORTEST_GAP) {
                    frame.reset();
                    gap = now - lastByte;
                }
                if (frame.size() > 0 || next == (byte) 0xb3) {
                    lastByte = now;
                    frame.write(next);
                    finishIfComplete();
                }
            }
        }

        private void finishIfComplete() {
            byte[] request = frame.toByteArray();
            if (request.length >= 8 && request.length >= protocol.frameSize(request)) {
                frame.reset();
                hastyFrames += gap < DOCUMENTED_GAP ? 1 : 0;
                if (gap >= SHORTEST_GAP) {
                    protocol.answer(request).ifPresent(peer::send);
                }
            }
        }
    }
}
