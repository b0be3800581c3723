/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.protea;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.SimulatedType;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.StreamDevice;
import org.openhab.binding.proaudio.sim.StripNames;
import org.openhab.binding.proaudio.sim.ThingSpec;
import org.openhab.binding.proaudio.sim.WriteAudit;
import org.openhab.binding.proaudio.sim.replay.VerbatimPlayback;

/**
 * A loop of Ashly Protea 4.24PS or 2.24PS units, with one audio channel for each MIDI channel given. Scene n loads
 * preset n everywhere. A message that the vendor's document does not allow changes nothing and is noted.
 */
@NonNullByDefault
public final class ProteaSimulator implements Simulator, StreamDevice {
    public static final SimulatedType TYPE =
            new SimulatedType("ashly-protea", clock -> new ProteaSimulator(), VerbatimPlayback::new);

    private static final byte[] ASHLY = {(byte) 0xF0, 0x00, 0x01, 0x2A};
    private static final Map<Integer, Integer> LENGTH_BY_TYPE = Map.of(0x00, 9, 0x03, 20, 0x05, 11, 0x11, 76, 0x26, 13);
    private static final int MAX_VIOLATIONS = 100;

    private final List<Integer> midiChannels;
    private final List<AudioChannel> channels;
    private final List<String> strips;
    private final Dialect dialect;
    private final WriteAudit audit = new WriteAudit();
    private final List<String> violations = new ArrayList<>();
    private final List<Peer> peers = new ArrayList<>();
    private Consumer<Runnable> loader = Runnable::run;
    private int scene = -1;

    public ProteaSimulator() {
        this(List.of(1, 2, 3, 4), Dialect.EXPECTED);
    }

    /** @param midiChannels 1-16; the first is {@code output-1} */
    public ProteaSimulator(List<Integer> midiChannels, Dialect dialect) {
        this.midiChannels = new ArrayList<>(midiChannels);
        this.channels = midiChannels.stream().map(number -> new AudioChannel()).toList();
        strips = StripNames.of(channels.size(), 0);
        this.dialect = dialect;
    }

    @Override
    public synchronized Session connect(Peer peer) {
        peers.add(peer);
        MidiReceiver receiver = new MidiReceiver(message -> handle(message, peer));
        return new Session() {
            @Override
            public void received(byte[] bytes) {
                receiver.receive(bytes);
            }

            @Override
            public void closed() {
                peers.remove(peer);
            }
        };
    }

    private synchronized void handle(byte[] message, Peer peer) {
        if (dialect == Dialect.OTHER_MODEL) {
            peer.send(message);
            return;
        }
        try {
            boolean answered = false;
            if (message[0] != ASHLY[0]) {
                handleChannelMessage(message);
            } else if (message.length > 6 && Arrays.equals(message, 0, 4, ASHLY, 0, 4)) {
                answered = handleExclusive(message, peer);
            }
            if (!answered && dialect == Dialect.ECHOES_WRITES) {
                peer.send(message);
            }
        } catch (IllegalArgumentException e) {
            if (violations.size() < MAX_VIOLATIONS) {
                violations.add(HexFormat.of().formatHex(message) + ": " + e.getMessage());
            }
        }
    }

    private void handleChannelMessage(byte[] message) {
        int kind = message[0] & 0xF0;
        for (int index : owners(message[0] & 0x0F)) {
            AudioChannel channel = channels.get(index);
            if (kind == 0xC0 && dialect != Dialect.NO_PROGRAM_CHANGE) {
                audit.recallReceived();
                loader.accept(() -> channel.recall(message[1]));
            } else if (kind == 0xB0 && message[1] == 117) {
                channel.setMuted(message[2] >= 64);
            } else if (kind == 0xB0) {
                channel.settings().control(message[1], message[2]);
                if (message[1] == 90) {
                    auditGain(index);
                }
            }
        }
    }

    /** Returns whether the message was an inquiry, which always gets an answer. */
    private boolean handleExclusive(byte[] message, Peer peer) {
        int type = message[5];
        if (type == 0x16 && message[4] == (dialect == Dialect.SCENE_FAMILY_1 ? 1 : 2)) {
            WorkingSettings.within("length", message.length, 8, 8);
            int number = WorkingSettings.within("scene", message[6], 0, 49) + 1;
            loader.accept(() -> recallPreset(number));
            audit.recallReceived();
        }
        if (type == 0x16 || message[4] != 2) {
            return false;
        }
        if (LENGTH_BY_TYPE.getOrDefault(type, 0) != message.length) {
            throw new IllegalArgumentException("no message has this type and length");
        }
        int[] owners = owners(WorkingSettings.within("MIDI channel", message[6], 0, 15));
        if (type == 0x00) {
            WorkingSettings.within("mode", message[7], 1, 1);
            peer.send(owners.length == 0 ? message : dataMessage(message[6], channels.get(owners[0])));
            return true;
        }
        for (int index : owners) {
            write(type, index, ByteBuffer.wrap(message, 7, message.length - 8));
        }
        return false;
    }

    private void write(int type, int index, ByteBuffer in) {
        AudioChannel channel = channels.get(index);
        switch (type) {
            case 0x03 -> channel.save(in);
            case 0x05 -> {
                boolean tooLong = dialect == Dialect.SHORT_DELAY && (in.get(in.position() + 2) & 2) != 0;
                channel.settings().readDelay(tooLong ? ByteBuffer.wrap(new byte[] {0x7F, 0x7F, 1}) : in);
            }
            case 0x26 -> channel.settings().readFilter(in.get(), in, dialect);
            default -> {
                WorkingSettings settings = WorkingSettings.parse(in, dialect);
                WorkingSettings.within("spare byte", in.get(), 0, 0);
                channel.replaceSettings(settings);
                auditGain(index);
            }
        }
    }

    private byte[] dataMessage(byte midiChannel, AudioChannel channel) {
        return ByteBuffer.allocate(87)
                .put(ASHLY)
                .put(new byte[] {(byte) (dialect == Dialect.OTHER_FAMILY ? 0x01 : 0x02), 0x06, midiChannel})
                .put(channel.data(dialect))
                .put((byte) 0xF7)
                .array();
    }

    private int[] owners(int wireChannel) {
        return IntStream.range(0, channels.size())
                .filter(index -> midiChannels.get(index) == wireChannel + 1)
                .toArray();
    }

    private void auditGain(int index) {
        audit.gainWritten(gain(strips().get(index)));
    }

    private AudioChannel channel(String strip) {
        int index = strips().indexOf(strip);
        if (index < 0) {
            throw new IllegalArgumentException(strip + " is not one of " + strips());
        }
        return channels.get(index);
    }

    /** The fader is linear in voltage up to unity and linear in dB above; the chart gives it to a tenth. */
    private static double decibels(int fader) {
        if (fader <= 4) {
            return Double.NEGATIVE_INFINITY;
        }
        return (fader > 64 ? fader - 64 : Math.round(200 * Math.log10((fader - 4) / 60.0))) / 10.0;
    }

    /** The messages that were refused, each with the reason. */
    public synchronized List<String> violations() {
        return List.copyOf(violations);
    }

    /** Changes what a controller would, as the remote panel does. */
    public synchronized void turn(String strip, int controller, int value) {
        channel(strip).settings().control(controller, value);
    }

    /** From now on a controller's recall takes effect this much later. */
    public synchronized void loadIn(Duration time, SimClock clock) {
        loader = load -> clock.schedule(time, () -> {
            synchronized (this) {
                load.run();
            }
        });
    }

    /** Moves an audio channel to another MIDI channel. */
    public synchronized void assign(String strip, int midiChannel) {
        midiChannels.set(channels.indexOf(channel(strip)), midiChannel);
    }

    public synchronized int delaySamples(String strip) {
        return channel(strip).settings().delay();
    }

    /** The frequency of filter 1-12 in steps of 1/24 octave; 136 is 1 kHz. */
    public synchronized int filterFrequency(String strip, int filter) {
        return channel(strip).settings().frequency(filter - 1);
    }

    @Override
    public synchronized ThingSpec thing() {
        String list = midiChannels.stream().map(String::valueOf).collect(Collectors.joining(","));
        return new ThingSpec(
                "ashly-protea", List.of(BridgeType.SERIAL, BridgeType.TCP), 4001, 9600, Map.of("midiChannels", list));
    }

    @Override
    public List<String> strips() {
        return strips;
    }

    @Override
    public synchronized double gain(String strip) {
        return decibels(channel(strip).settings().gain());
    }

    @Override
    public synchronized void setGain(String strip, double decibels) {
        int nearest = IntStream.rangeClosed(3, 62)
                .mapToObj(step -> 2 * step)
                .min(Comparator.comparingDouble(fader -> Math.abs(decibels(fader) - decibels)))
                .orElseThrow();
        turn(strip, 90, decibels < -30 ? 4 : nearest);
    }

    @Override
    public synchronized boolean muted(String strip) {
        return channel(strip).muted();
    }

    @Override
    public synchronized void setMuted(String strip, boolean muted) {
        channel(strip).setMuted(muted);
    }

    @Override
    public List<Integer> presets() {
        return IntStream.rangeClosed(1, 50).boxed().toList();
    }

    @Override
    public synchronized int preset() {
        return scene;
    }

    @Override
    public synchronized void recallPreset(int preset) {
        scene = WorkingSettings.within("scene", preset, 1, 50);
        channels.forEach(channel -> channel.recall(preset - 1));
    }

    /** The settings are taken to survive; half a message does not. */
    @Override
    public synchronized void reboot() {
        List.copyOf(peers).forEach(Peer::close);
    }

    @Override
    public WriteAudit audit() {
        return audit;
    }
}
