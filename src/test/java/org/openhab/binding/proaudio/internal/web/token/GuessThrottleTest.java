/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web.token;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class GuessThrottleTest {
    private static final String GUESSER = "192.0.2.1";

    private long now;
    private final GuessThrottle throttle = new GuessThrottle(() -> now);

    @Test
    void aClientThatWaitsGetsTwoGuessesASecondAndLocksNobodyOut() {
        for (int guess = 0; guess < 1010; guess++) {
            assertFalse(throttle.isExhausted(GUESSER));
            now += throttle.countWrong(GUESSER).toNanos();
        }
        assertEquals(Duration.ofSeconds(500), Duration.ofNanos(now));
    }

    @Test
    void oneThatDoesNotWaitGetsNoMoreAndOtherAddressesAreLeftAlone() {
        int checked = 0;
        for (;
                now < Duration.ofSeconds(500).toNanos();
                now += Duration.ofMillis(1).toNanos()) {
            if (!throttle.isExhausted(GUESSER)) {
                throttle.countWrong(GUESSER);
                checked++;
            }
        }
        assertEquals(1000 + 130, checked, 1);
        assertFalse(throttle.isExhausted("192.0.2.2"));
        assertEquals(Duration.ZERO, throttle.countWrong("192.0.2.2"));
        now += Duration.ofMillis(500).toNanos();
        assertFalse(throttle.isExhausted(GUESSER));
    }
}
