/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web.stale;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.web.http.Refusal;

class StaleRequestsTest {
    private final StaleRequests stale = new StaleRequests();

    @ParameterizedTest
    @CsvSource({
        "mute, ON, true",
        "output-1#mute, on, true",
        "power, OFF, true",
        "device#standby, ON, true",
        "gain, -21, true",
        "output-1#gain, DECREASE, true",
        "mute, OFF, false",
        "power, ON, false",
        "device#standby, OFF, false",
        "gain, -19, false",
        "gain, INCREASE, false",
        "source, 2, false",
        "device#preset, 1, false",
        "rebalance, ON, false"
    })
    void onlyWhatSilencesOrLowersMayBeOld(String channel, String value, boolean passes) {
        assertTrue(passes(channel, value, PageClock.millis() + 1, OptionalDouble.empty()));
        assertEquals(passes, passes(channel, value, PageClock.millis() - 20_000, OptionalDouble.empty()));
    }

    @Test
    void aRiseThatSilenceOrAFallHasOvertakenIsRefused() {
        long tapped = PageClock.millis() - 100;
        assertTrue(passes("gain", "-17", tapped, OptionalDouble.of(-20)));
        assertFalse(passes("gain", "-7", tapped, OptionalDouble.of(-10)));
        assertFalse(passes("gain", "-15", tapped, OptionalDouble.of(-10)));
        stale.noteSilence(Stream.of("foyer"));
        assertTrue(passes("mute", "OFF", tapped, OptionalDouble.empty()));
        assertTrue(passes("power", "OFF", tapped, OptionalDouble.empty()));
        assertFalse(passes("mute", "OFF", tapped, OptionalDouble.empty()));
    }

    /** The level is -20 dB. */
    private boolean passes(String channel, String value, long at, OptionalDouble from) {
        try {
            stale.check(new PageCommand("hall", channel, value, OptionalDouble.of(at), from), Value.of(-20));
            return true;
        } catch (Refusal refusal) {
            return false;
        }
    }
}
