/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.powersoft;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.SimClock;

/** What the amplifier holds and measures, whoever asks. */
@NonNullByDefault
final class Amplifier {
    static final int LOWEST_GAIN = -6000;
    static final int HIGHEST_GAIN = 1500;
    static final int LAST_SLOT = 200;
    private static final double CLIP_VOLTS = 100;

    record Faders(int inputGain, int outputGain, boolean inputMuted, boolean outputMuted) {}

    record Snapshot(String name, List<Faders> faders) {}

    final List<String> identity;
    final List<Channel> channels;
    final NavigableMap<Integer, Snapshot> snapshots = new TreeMap<>();
    boolean standby;
    boolean grouped = true;
    int globalAlarmBits;
    int lastLoaded = -1;

    /** The steady input level in dB below clipping, or NaN for music. */
    double inputLevel = Double.NaN;

    final SimClock clock;

    Amplifier(SimClock clock, int channelCount, List<String> identity) {
        this.clock = clock;
        this.identity = identity;
        channels = Stream.generate(Channel::new).limit(channelCount).toList();
        store(0, "Default", -2000);
        store(1, "Speech", -1200);
        store(3, "Evening", -3000);
    }

    void save(int slot, String name) {
        List<Faders> faders = channels.stream()
                .map(c -> new Faders(c.inputGain, c.outputGain, c.inputMuted, c.outputMuted))
                .toList();
        snapshots.put(slot, new Snapshot(name, faders));
    }

    boolean load(int slot) {
        Snapshot snapshot = snapshots.get(slot);
        if (snapshot == null) {
            return false;
        }
        for (int index = 0; index < channels.size(); index++) {
            Channel channel = channels.get(index);
            Faders faders = snapshot.faders().get(index);
            channel.inputGain = faders.inputGain();
            channel.outputGain = faders.outputGain();
            channel.inputMuted = faders.inputMuted();
            channel.outputMuted = faders.outputMuted();
        }
        lastLoaded = slot;
        return true;
    }

    boolean isDriven(Channel channel) {
        return !standby && !channel.inputMuted && !channel.outputMuted;
    }

    /** In dB, from 0 at clipping to 100 in silence. */
    double headroom(Channel channel) {
        if (!isDriven(channel)) {
            return 100;
        }
        double phase = clock.nanoTime() / 1e9 + channels.indexOf(channel);
        double input = Double.isNaN(inputLevel) ? -8 + 4 * Math.sin(2.3 * phase) + 2 * Math.sin(7 * phase) : inputLevel;
        return Math.min(100, Math.max(0, -input - (channel.inputGain + channel.outputGain) / 100.0));
    }

    double volts(Channel channel) {
        return CLIP_VOLTS * Math.pow(10, -headroom(channel) / 20);
    }

    private void store(int slot, String name, int outputGain) {
        Faders faders = new Faders(0, outputGain, false, false);
        snapshots.put(
                slot,
                new Snapshot(name, channels.stream().map(channel -> faders).toList()));
    }
}
