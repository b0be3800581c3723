/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.DatagramDevice;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.b3.B3Firmware;
import org.openhab.binding.proaudio.sim.b3.B3Variant;
import org.openhab.binding.proaudio.testing.DeviceRig;
import org.openhab.binding.proaudio.testing.RiggedDevice;

/** Units that take the other reading of a point that no capture settles. */
class OpenPointsTest {
    private static final String GAIN = "output-1#gain";

    static Stream<Arguments> units() {
        return Stream.of(B3Firmware.REV_4, B3Firmware.UNMARKED, B3Firmware.OF_THE_MANUALS)
                .flatMap(firmware -> Arrays.stream(Medium.values()).map(medium -> Arguments.of(medium, firmware)));
    }

    @ParameterizedTest
    @MethodSource("units")
    void aUnitThatAnswersNoV1ReadWorksByV2(Medium medium, B3Firmware firmware) {
        B3Rig bench = new B3Rig(medium, firmware, Map.of("extraChannels", "*"), B3Variant.NO_V1_READS);
        assertTrue(bench.statusText().contains("V2 reads only"), bench.statusText());

        assertEquals(Value.of(-33.5), bench.dsp.set("output-8#gain", "-33.5"));
        assertEquals(Value.ON, bench.dsp.set("input-2#mute", "ON"));
        assertEquals(Value.of(-21), bench.rig.await(bench.dsp.device().adjust(GAIN, -1)));
        assertEquals(Value.of(-20), bench.dsp.get("input-3#agc-target"));
        assertTrue(
                bench.refusal(() -> bench.dsp.set("output-1#peq-1-gain", "3")).contains("no V1 read"));
        assertEquals(Value.of(2), bench.dsp.set("device#preset", "2"));
        for (int second = 0; second < 90; second++) {
            bench.rig.advance(Duration.ofSeconds(1));
            assertTrue(bench.dsp.status().isOnline(), "after " + second + " s");
        }
    }

    @ParameterizedTest
    @MethodSource("units")
    void suchAUnitIsBackWithinSixSecondsOfARestart(Medium medium, B3Firmware firmware) {
        B3Rig bench = new B3Rig(medium, firmware, Map.of(), B3Variant.NO_V1_READS);
        for (int phase = 0; phase < 12; phase++) {
            bench.wire().setFaults(Faults.SILENT);
            assertTrue(bench.rig.advanceUntil(() -> !bench.dsp.status().isOnline(), Duration.ofSeconds(10)));
            bench.rig.advance(Duration.ofMillis(330L * phase));
            bench.unit.reboot();
            bench.wire().setFaults(Faults.NONE);
            assertTrue(
                    bench.rig.advanceUntil(() -> bench.dsp.status().isOnline(), Duration.ofSeconds(6)), "at " + phase);
        }
    }

    @ParameterizedTest
    @MethodSource("units")
    void aUnitThatTakesNoV1WriteEitherIsWrittenByV2(Medium medium, B3Firmware firmware) {
        B3Rig bench = new B3Rig(medium, firmware, Map.of(), B3Variant.NO_V1_READS, B3Variant.NO_V1_WRITES);

        assertEquals(Value.ON, bench.dsp.set("output-2#mute", "ON"));

        assertEquals(1, bench.commandsOf(() -> bench.dsp.set(GAIN, "-30")).size());
        assertEquals(-30, bench.unit.gain("output-1"));
        assertEquals(Map.of("writes", "V1 was not taken; V2 is used"), bench.driver.findings());
    }

    @Test
    void aUnitThatComesBackBetweenTheTwoKindsOfReadKeepsV1() {
        for (int phase = 0; phase < 20; phase++) {
            B3Rig bench = new B3Rig(Medium.UDP, Map.of());
            bench.wire().setFaults(Faults.SILENT);
            bench.rig.advance(Duration.ofMillis(12_000 + 200L * phase));
            bench.wire().setFaults(Faults.NONE);

            assertTrue(bench.rig.advanceUntil(() -> bench.dsp.status().isOnline(), Duration.ofSeconds(6)));
            assertEquals("[]", bench.statusText());
            assertEquals(Value.of(0), bench.dsp.get("output-1#peq-1-gain"));
        }
    }

    @Test
    void aUnitThatAnswersNoReadIsNotCalledSilent() {
        B3Rig bench = new B3Rig(Medium.UDP, B3Firmware.V1_ONLY, Map.of(), B3Variant.NO_V1_READS);

        assertTrue(bench.statusText().contains("answers, but to no kind of read"), bench.statusText());
    }

    @Test
    void aUnitThatAnswersInTextIsNotCalledSilent() {
        DatagramDevice talker = (request, sender) -> sender.reply("error#".getBytes(StandardCharsets.US_ASCII));
        RiggedDevice dsp = new DeviceRig()
                .line(talker, Medium.UDP)
                .attach(new B3Driver(new Settings(Map.of()), Medium.UDP, 0), Map.of());

        assertTrue(dsp.status().details().toString().contains("sends something"));
    }

    @Test
    void afterAnIgnoredStepLevelsAreWritten() {
        B3Rig bench = new B3Rig(Medium.UDP, B3Firmware.REV_4, Map.of(), B3Variant.NO_STEPS_DOWN);

        assertEquals(Value.of(-21), decrease(bench));
        assertEquals(Value.of(-22), decrease(bench));

        assertEquals(1, bench.unit.audit().steps());
    }

    @Test
    void aStepThatGoesTheWrongWayIsCorrectedAndIsTheLast() {
        B3Rig bench = new B3Rig(Medium.UDP, B3Firmware.REV_4, Map.of(), B3Variant.UNSIGNED_STEPS);

        assertEquals(Value.of(-21), decrease(bench));
        assertEquals(Value.of(-22), decrease(bench));

        assertEquals(-22, bench.unit.gain("output-1"));
        assertEquals(1, bench.unit.audit().steps());
    }

    @ParameterizedTest
    @EnumSource(Medium.class)
    void aLevelAfterASlowSceneIsNotOverwritten(Medium medium) {
        B3Rig bench = new B3Rig(medium, B3Firmware.REV_4, Map.of(), B3Variant.SLOW_LOAD);
        bench.dsp.watch(GAIN);
        bench.dsp.set(GAIN, "-30");

        bench.dsp.device().set("device#preset", "2");
        bench.dsp.set(GAIN, "-50");
        bench.rig.advance(Duration.ofSeconds(3));

        assertEquals(2, bench.unit.preset());
        assertEquals(-50, bench.unit.gain("output-1"));
    }

    @Test
    void aUnitThatHoldsFloatsConfirmsEveryLevel() {
        B3Rig bench = new B3Rig(Medium.UDP, B3Firmware.REV_4, Map.of(), B3Variant.FLOAT_GAINS);
        assertEquals(Value.of(-19.99), bench.dsp.get(GAIN));

        for (int level = -60; level <= 0; level += 2) {
            assertEquals(Value.of(level), bench.dsp.set(GAIN, Value.of(level)));
            assertEquals(Value.of(level - 1), decrease(bench));
            assertEquals(level - 1, bench.unit.gain("output-1"));
        }
    }

    @Test
    void aUnitThatEchoesNothingWorks() {
        B3Rig bench = new B3Rig(Medium.UDP, B3Firmware.REV_4, Map.of(), B3Variant.NO_ECHOES);

        assertEquals(Value.of(3), bench.dsp.set("device#preset", "3"));
        assertEquals(Value.of(-30), bench.dsp.set(GAIN, "-30"));
        assertEquals(1, bench.unit.audit().recalls());
    }

    @ParameterizedTest(name = "V1 reads: {0}")
    @ValueSource(booleans = {true, false})
    void danteChannelsThatDoNotFollowTheOthersCostOnlyThemselves(boolean readsV1) {
        B3Variant other = readsV1 ? B3Variant.DANTE_APART : B3Variant.NO_V1_READS;
        B3Rig bench = new B3Rig(Medium.UDP, B3Firmware.REV_4, Map.of(), B3Variant.DANTE_APART, other);
        bench.dsp.watch("output-*#gain");
        bench.rig.advance(Duration.ofSeconds(60));

        bench.unit.setGain("output-4", -44);
        bench.rig.advance(Duration.ofSeconds(10));

        assertEquals(Value.of(-44), bench.dsp.value("output-4#gain"));
        assertEquals(Value.UNDEFINED, bench.dsp.value("output-5#gain"));
        assertTrue(bench.dsp.status().isOnline());
    }

    private static Value decrease(B3Rig bench) {
        return bench.rig.await(bench.dsp.device().adjust(GAIN, -1));
    }
}
