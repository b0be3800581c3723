/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.protea.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.driver.Probe;
import org.openhab.binding.proaudio.internal.driver.Replies;
import org.openhab.binding.proaudio.internal.driver.Requester;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;

/** Finds the MIDI channels that units own. An inquiry does not tell the units apart, so they make one thing. */
@NonNullByDefault
public final class ProteaProbe implements Probe {
    private final ReplyParser parser = new ReplyParser();

    @Override
    public CompletableFuture<Optional<Found>> identify(Requester requester) {
        List<Integer> owned = new ArrayList<>();
        List<Integer> all = IntStream.rangeClosed(1, MidiChannels.COUNT).boxed().toList();
        // A loop answers every inquiry, so silence ends the probe.
        return requester
                .each(
                        all,
                        midiChannel -> requester
                                .ask(MidiRing.inquiry(midiChannel).tried(2))
                                .thenAccept(reply -> {
                                    if (reply instanceof ChannelData) {
                                        owned.add(midiChannel);
                                    }
                                }))
                .thenApply(done -> found(owned));
    }

    @Override
    public void received(byte[] bytes, Replies replies) {
        parser.parse(bytes).forEach(replies::offer);
    }

    @Override
    public Pacing pacing() {
        return MidiRing.pacing(MidiRing.RS232_BAUD_RATE);
    }

    /** Any three bytes that start with B0-BF may be a controller message. */
    @Override
    public Set<Integer> unsafeBaudRates() {
        return Set.of(MidiRing.RS232_BAUD_RATE, MidiRing.MIDI_BAUD_RATE);
    }

    @Override
    public Optional<Found> unclaimed(Found found, List<Settings> thingsOnTheLine) {
        List<Integer> left = new ArrayList<>(MidiChannels.of(new Settings(found.settings())));
        try {
            thingsOnTheLine.forEach(thing -> left.removeAll(MidiChannels.of(thing)));
        } catch (SettingException e) {
            // Which channels that thing was meant to have cannot be known.
            return Optional.empty();
        }
        return found(left);
    }

    private static Optional<Found> found(List<Integer> midiChannels) {
        if (midiChannels.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Found(
                ProteaDriver.THING_TYPE,
                "Ashly Protea",
                ProteaDriver.PROPERTIES,
                Map.of(MidiChannels.SETTING, MidiChannels.format(midiChannels))));
    }
}
