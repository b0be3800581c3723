/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft.protocol;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;

/** All gains in an answer to READGM, in hundredths of a dB. */
@NonNullByDefault
record Levels(Answer answer) {
    static final Call CALL = Call.of(Command.READGM);

    /** A unit that holds floats reads a gain back this far off. */
    private static final int BLUR = 2;

    /** One fader. Channels count from 0. */
    record Place(boolean output, int channel) {
        static Place of(Parameter<?> fader) {
            return all(Parameters.MOST_CHANNELS)
                    .filter(place -> place.id().equals(fader.id()))
                    .findFirst()
                    .orElseThrow();
        }

        static Stream<Place> all(int channels) {
            return IntStream.range(0, 2 * channels).mapToObj(index -> new Place(index < channels, index % channels));
        }

        String id() {
            return (output ? Group.output(channel + 1) : Group.input(channel + 1)).id() + "#" + Role.GAIN.id();
        }
    }

    static boolean alike(int one, int other) {
        return Math.abs(one - other) <= BLUR;
    }

    int at(Place place) {
        return answer.i16((place.output() ? 20 : 4) + 2 * place.channel());
    }

    List<Place> movedSince(Levels earlier) {
        return Place.all(Math.min(answer.u8(1), Parameters.MOST_CHANNELS))
                .filter(place -> !alike(at(place), earlier.at(place)))
                .toList();
    }
}
