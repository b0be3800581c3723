/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.strip.model.Fade;
import org.openhab.binding.proaudio.testing.ToyRig;

class CommandsTest extends ToyRig {
    @Test
    void capsEveryPathAndNeverRoundsUpPastTheCap() {
        start(Pacing.FREE, Map.of("maxGain", -5.2));
        assertEquals(Value.of(-5.5), amp.set(GAIN, "12 dB"));
        assertEquals(Value.of(-5.5), amp.set(GAIN, Value.of(15)));
        amp.set(VOLUME, "100 %");
        amp.set(GAIN, "INCREASE");
        assertEquals(
                Value.of(-5.5),
                rig.await(device.fade(GAIN, 12, Duration.ofSeconds(1)).thenCompose(Fade::arrival)));
        assertEquals(Set.of("output-1#gain -5.5"), Set.copyOf(toy.writes));
    }

    @Test
    void refusesWhatIsNoLevel() {
        start(Pacing.FREE, Map.of());
        for (String text : List.of("NaN", "ON", "50 %", "", "1,000", "0x10")) {
            assertEquals(
                    "'" + text + "' is not allowed; expected -70 to 12 dB; -70.5 is off",
                    failure(device.set(GAIN, text)).text());
        }
        failure(device.set(GAIN, Value.of(Double.NaN)));
        failure(device.set(VOLUME, Value.of(101)));
        failure(device.fade(GAIN, Double.NaN, Duration.ZERO));
        assertEquals(List.of(), frames());
    }

    @Test
    void showsOffAsOneStepBelowTheLowestLevel() {
        start(Pacing.FREE, Map.of());
        assertEquals(Value.of(-70.5), amp.set(GAIN, "-999"));
        assertEquals(Value.of(-70), amp.set(GAIN, "-70"));
        assertEquals(Value.of(0), amp.set(VOLUME, "0"));
        assertEquals(List.of("output-1#gain -Infinity", "output-1#gain -70", "output-1#gain -Infinity"), toy.writes);
    }

    @Test
    void commandingAReportedVolumeStaysOnTheStep() {
        start(Pacing.FREE, Map.of());
        for (double level = -60; level <= 0; level += 0.5) {
            amp.set(GAIN, Value.of(level));
            amp.set(VOLUME, amp.value(amp.view(VOLUME).id()));
            assertEquals(Value.of(level), amp.value(GAIN));
        }
    }

    @Test
    void onReturnsToTheLastAudibleLevel() {
        start(Pacing.FREE, Map.of());
        amp.set(VOLUME, "50");
        amp.set(VOLUME, "off");
        assertEquals(Value.of(50), amp.set(VOLUME, "on"));
        assertEquals("-30", toy.memory.get(GAIN));
    }

    @Test
    void onAndStepsAreRefusedWithoutAKnownLevel() {
        toy.memory.put(GAIN, "-Infinity");
        toy.ignoredReads.add("output-2#gain");
        start(Pacing.FREE, Map.of());
        assertEquals(
                "No earlier level is known to return to",
                failure(device.set(VOLUME, Value.ON)).text());
        failure(device.set("output-2#gain", "INCREASE"));
        assertEquals(List.of(), toy.writes);
    }

    @Test
    void aStepStartsFromWhatTheDeviceHoldsNow() {
        start(Pacing.FREE, Map.of("refreshInterval", 60), GAIN);
        toy.memory.put(GAIN, "-50");
        device.set(VOLUME, "INCREASE");
        assertEquals(Value.of(-48), rig.await(device.set(GAIN, "INCREASE")));
    }

    @Test
    void aStepDownNeverRaisesALevelBelowTheScale() {
        toy.memory.put(GAIN, "-90");
        start(Pacing.FREE, Map.of());
        assertEquals(Value.of(-90), rig.await(device.set(GAIN, "DECREASE")));
        assertEquals(List.of(), toy.writes);
    }

    @Test
    void powerIsTheOppositeOfStandby() {
        start(Pacing.FREE, Map.of(), "device#standby", "device#power");
        assertEquals(Value.OFF, amp.set("device#power", "off"));
        assertEquals(List.of("device#standby ON"), toy.writes);
        assertEquals(List.of(Value.ON), published("device#standby"));
    }

    @Test
    void otherParametersNeedAPatternToBeWritten() {
        start(Pacing.FREE, Map.of());
        assertEquals(
                "To write output-1#delay, add it to extraChannels (Extra Channels) or turn on allowMaintenance (Allow Maintenance)",
                failure(device.set("output-1#delay", "5")).text());
        assertEquals(
                "output-1#level is read-only",
                failure(device.set("output-1#level", "-5")).text());
        assertEquals(
                "The device has no parameter 'output-9#gain'",
                failure(device.set("output-9#gain", "-5")).text());
        assertEquals(Value.of(0), amp.get("output-1#delay"));
    }

    @Test
    void otherNumbersAreRefusedOutsideTheirRange() {
        start(Pacing.FREE, Map.of("extraChannels", " Output-1#D* "));
        assertEquals(Value.of(5.5), amp.set("output-1#delay", "5,4 ms"));
        assertEquals(
                "'101' is not allowed; expected 0 to 100 ms",
                failure(device.set("output-1#delay", "101")).text());
        assertEquals(
                "'2.5' is not allowed; expected a whole number from 1 to 9",
                failure(device.set(PRESET, "2.5")).text());
    }

    @Test
    void aFadeIsEvenAndEndsOnItsTarget() {
        start(Pacing.FREE, Map.of());
        CompletableFuture<Value> fade =
                device.fade(GAIN, -50, Duration.ofSeconds(2)).thenCompose(Fade::arrival);
        seconds(1.01);
        assertEquals("-30", toy.memory.get(GAIN));
        assertEquals(Value.of(-50), rig.await(fade));
        assertEquals(
                IntStream.rangeClosed(11, 50)
                        .mapToObj(level -> GAIN + " -" + level)
                        .toList(),
                toy.writes);
    }

    @Test
    void aFadeKeepsTimeOnASlowLine() {
        start(SLOW, Map.of());
        device.fade(GAIN, -50, Duration.ofSeconds(2));
        seconds(2.6);
        assertEquals("-50", toy.memory.get(GAIN));
    }

    @Test
    void anotherCommandToTheFaderEndsAFade() {
        start(Pacing.FREE, Map.of());
        CompletableFuture<Value> fade =
                device.fade(GAIN, 0, Duration.ofSeconds(10)).thenCompose(Fade::arrival);
        seconds(1);
        amp.set(VOLUME, "10");
        seconds(10);
        assertEquals(ControlException.Reason.REPLACED, failure(fade).reason());
        assertEquals("-54", toy.memory.get(GAIN));
    }

    @Test
    void aFadeDoesNotResumeAfterAnOutage() {
        start(Pacing.FREE, Map.of());
        CompletableFuture<Value> fade =
                device.fade(GAIN, 0, Duration.ofSeconds(60)).thenCompose(Fade::arrival);
        line.connection().unplug();
        failure(fade);
        line.connection().plugIn();
        seconds(70);
        assertEquals(List.of(), toy.writes);
    }
}
