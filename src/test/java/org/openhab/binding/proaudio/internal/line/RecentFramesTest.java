/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.line;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecentFramesTest {
    private final RecentFrames recent = new RecentFrames();

    @Test
    void givesTheLast48OldestFirstAlsoWhereTheyRepeat() {
        for (int number = 0; number < 100; number++) {
            recent.add(number, number % 2 == 0, frame(number % 5, 0));
        }

        List<Traffic.Frame> frames = recent.list(100, bytes -> bytes);

        assertEquals(48, frames.size());
        for (int number = 52; number < 100; number++) {
            Traffic.Frame frame = frames.get(number - 52);
            assertArrayEquals(frame(number % 5, 0), frame.bytes());
            assertEquals(number % 2 == 0, frame.sent());
            assertEquals(Duration.ofNanos(100 - number), frame.age());
        }
    }

    @Test
    void tellsFramesWithTheSameHashApart() {
        recent.add(0, true, frame(1, 0));
        recent.add(0, true, frame(0, 31));

        assertArrayEquals(frame(0, 31), recent.list(0, bytes -> bytes).get(1).bytes());
    }

    private static byte[] frame(int first, int second) {
        byte[] frame = new byte[200];
        frame[0] = (byte) first;
        frame[1] = (byte) second;
        return frame;
    }
}
