/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.strip.model.Fade;
import org.openhab.binding.proaudio.sim.powersoft.Variant;

/** An amplifier that holds gains as floats, and so reads about half of them back a hundredth of a dB off. */
class FloatGainsTest extends PowersoftRig {
    private static final String GAIN = "output-1#gain";
    private static final String VOLUME = "output-1#volume";

    @BeforeEach
    void holdFloats() {
        simulator.follow(Variant.FLOAT_GAINS);
    }

    @Test
    void everyLevelIsConfirmedAndTheUnmuteFollows() {
        connect();
        assertEquals("-19.99", read(GAIN));

        for (int level = -60; level <= 0; level++) {
            amp.set("output-1#mute", "ON");
            assertEquals(Value.of(level), amp.set(GAIN, Value.of(level)));
            amp.set("output-1#mute", "OFF");

            assertEquals(level, simulator.gain("output-1"));
            assertFalse(simulator.muted("output-1"));
        }
    }

    @Test
    void aFaderAtItsCapIsNotAboveIt() {
        connect(Map.of("maxGain", -20, "enforceMaxGain", true, "inputs", 0));
        pass(10);
        assertEquals(List.of(), amp.status().details());
        assertEquals(Double.NEGATIVE_INFINITY, simulator.audit().loudestGain());

        simulator.setGain("output-1", -19.95);
        pass(10);

        assertEquals(-20, simulator.gain("output-1"));
    }

    @Test
    void aFadeArrives() {
        connect();

        rig.await(
                rig.await(amp.device().fade(GAIN, -60, Duration.ofSeconds(10))).arrival());

        assertEquals(-60, simulator.gain("output-1"));
        assertEquals("0", shown(VOLUME));
    }

    @Test
    void aFadeHasWrittenItsLastLevelWhenItArrives() {
        connect();
        for (int millis = 350; millis < 360; millis++) {
            amp.set(GAIN, "-50");
            double atArrival = rig.await(amp.device()
                    .fade(GAIN, -46, Duration.ofMillis(millis))
                    .thenCompose(Fade::arrival)
                    .thenApply(held -> simulator.gain("output-1")));

            assertEquals(-46, atArrival, millis + " ms");
        }
    }

    @Test
    void stepsDoNotDrift() {
        connect();
        amp.set(GAIN, "-30");

        for (int step = 0; step < 40; step++) {
            rig.await(amp.device().adjust(GAIN, step < 20 ? 1 : -1));
        }

        assertEquals(-30, simulator.gain("output-1"));
    }

    @Test
    void onReturnsToTheLevelFromBeforeOff() {
        connect();
        amp.watch(VOLUME);
        amp.set(GAIN, "-40");
        amp.set(VOLUME, Value.OFF);
        pass(5);

        amp.set(VOLUME, Value.ON);

        assertEquals(-40, simulator.gain("output-1"));
    }

    @Test
    void aFaderFoundAtTheBottomGivesNoLevelToReturnTo() {
        simulator.setGain("output-1", -60);
        connect();
        assertEquals("-59.99", read(GAIN));

        assertThrows(ControlException.class, () -> amp.set(VOLUME, Value.ON));
    }
}
