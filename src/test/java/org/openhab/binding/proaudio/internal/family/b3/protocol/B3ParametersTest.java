/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Access;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Scale;
import org.openhab.binding.proaudio.internal.model.Toggle;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.ValueGrid;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.b3.B3Firmware;

class B3ParametersTest {
    private static final Map<String, Object> EVERYTHING = Map.of("extraChannels", "*", "maxGain", 12);

    private final B3Rig bench = new B3Rig(Medium.UDP, EVERYTHING);

    /** The vendor's examples and WorkPro-Integra's captures; after them, frames put together from the appendices. */
    @ParameterizedTest(name = "{0} = {1}")
    @CsvSource({
        "input-1#expander-threshold, -40, b32100000100020060f00000",
        "input-1#compressor-threshold, -40, b32100002100020060f00000",
        "output-3#delay, 500, b3210000e9000200f4010000",
        "input-1#gain, -36, b32100002b0101000000f0f1",
        "input-1#peq-3-frequency, 450, b3210000610003000200c201",
        "input-5#automixer-mute, ON, b3210000a100060004000100",
        "matrix#in-3-out-4-enabled, ON, b3210000a600010002030100",
        "matrix#in-1-out-2-enabled, ON, b3210000a600010000010100",
        "device#preset, 10, b31300000900000000000000",
        "input-4#mute, ON, b32100002b01020003000100",
        "output-1#gain, -72, b3210000270101000000e0e3",
        "output-1#gain, 12, b3210000270101000000b004",
        "input-1#peq-1-gain, 6, b32100006100040000005802",
        "input-1#peq-1-q, 4, b32100006100050000009001",
        "input-1#eq-bypass, ON, b32100006100010001000000",
        "output-1#peq-1-gain, -3, b3210000c70004000000d4fe",
        "input-1#compressor-ratio, 1.5, b32100002100030096000000",
        "input-1#compressor-attack, 15, b3210000210004000f000000",
        "input-1#compressor-release, 1500, b321000021000500dc050000",
        "output-1#hpf-frequency, 80, b3210000a700040050000000",
        "output-1#hpf-slope, 18, b3210000a700030012000000",
        "output-1#lpf-frequency, 300, b3210000a70014002c010000",
        "output-2#gain, -4.9, b321000027010100010016fe",
        "output-2#peq-1-gain, 12.15, b3210000c80004000000bf04",
        "output-2#mute, ON, b32100002701020001000100",
        "output-2#polarity, ON, b32100002701040001000100",
        "output-2#sensitivity, 3, b32100002701050001000300",
        "output-2#link, ON, b32100002701070001000100",
        "output-2#delay-bypass, ON, b3210000e800010001000000",
        "output-2#delay-microseconds, 20, b3210000e800030014000000",
        "output-2#peq-8-switch, ON, b3210000c800020007000100",
        "input-2#sensitivity, 3, b32100002b01030001000300",
        "input-2#phantom-power, ON, b32100002b01040001000100",
        "input-2#generator-type, 1, b32100002b01050001000100",
        "input-2#generator-frequency, 450, b32100002b0106000100c201",
        "input-2#generator-level, -36, b32100002b0107000100f0f1",
        "input-2#polarity, ON, b32100002b01090001000100",
        "input-2#link, ON, b32100002b010b0001000100",
        "input-2#compressor-makeup, 6, b32100002200060058020000",
        "input-2#agc-target, -40, b32100004200030060f00000",
        "input-2#agc-release, 500, b321000042000600f4010000",
        "input-2#feedback-panic-threshold, -40, b32100008200080060f00000",
        "input-2#feedback-threshold, -40, b321000082000a0060f00000",
        "tracking#enabled, ON, b3210201060000070100",
        "input-2#tracking-preset-point, 9, b32102010601010c0900",
        "gpio-3#output, ON, b374080101000000010202ff"
    })
    void writes(String id, String value, String frame) {
        assertEquals(List.of(frame), bench.commandsOf(() -> bench.dsp.set(id, value)));
        assertEquals(value, bench.dsp.value(id).toString());
    }

    @ParameterizedTest
    @MethodSource
    void everyParameterHoldsAValueOfItsOwn(B3Firmware firmware) {
        B3Rig other = new B3Rig(Medium.UDP, firmware, EVERYTHING);
        Map<String, Value> written = new HashMap<>();
        for (Parameter<?> parameter : other.dsp.device().catalog().parameters()) {
            if (parameter.access() == Access.READ_WRITE && !parameter.name().equals("link")) {
                Value value = sample(parameter.scale(), written.size());
                assertEquals(value, other.dsp.set(parameter.id(), value), parameter.id());
                written.put(parameter.id(), value);
            }
        }
        other.dsp.watch("*");
        other.rig.advance(ofSeconds(10));

        assertTrue(written.size() > 900);
        written.forEach((id, value) -> assertEquals(value, other.dsp.value(id), id));
    }

    static Stream<B3Firmware> everyParameterHoldsAValueOfItsOwn() {
        return Stream.of(B3Firmware.REV_4, B3Firmware.UNMARKED, B3Firmware.OF_THE_MANUALS);
    }

    @ParameterizedTest
    @CsvSource({"15, b3210000270101000000b004", "-700, b3210000270101000000e0e3"})
    void clampsALevelThatWouldWrapAround(String decibels, String frame) {
        bench.dsp.set("output-1#gain", "10");
        assertEquals(List.of(frame), bench.commandsOf(() -> bench.dsp.set("output-1#gain", decibels)));
    }

    @ParameterizedTest
    @CsvSource({
        "output-1#gain, 700, Is a minus sign missing?",
        "output-1#delay, 66036, 0 to 2000 ms",
        "input-1#peq-1-frequency, 40000, 20 to 20000 Hz",
        "input-1#peq-1-gain, 400, -24 to 24 dB",
        "device#preset, 17, 1 to 16",
        "device#preset, 0, 1 to 16",
        "input-1#peq-1-type, 1, read-only"
    })
    void refusesAnythingElseWithItsRange(String id, String value, String expected) {
        String text = bench.refusal(() -> bench.dsp.set(id, value));
        assertTrue(text.endsWith(expected), text);
    }

    @Test
    void phantomPowerNeedsPermission() {
        B3Rig plain = new B3Rig(Medium.UDP, Map.of());
        assertTrue(plain.refusal(() -> plain.dsp.set("input-1#phantom-power", "ON"))
                .contains("extraChannels"));
    }

    @Test
    void stepsDownWithTheStepCommandAndUpWithALevel() {
        assertEquals(
                List.of("b32100002b010a0000009cff"), bench.commandsOf(() -> bench.dsp.set("input-1#gain", "DECREASE")));
        assertEquals(
                List.of("b32100002701060001009cff"),
                bench.commandsOf(() -> bench.dsp.set("output-2#gain", "DECREASE")));
        assertEquals(
                List.of("b321000027010100010030f8"),
                bench.commandsOf(() -> bench.dsp.set("output-2#gain", "INCREASE")));
        assertEquals(-11, bench.unit.gain("input-1"));
    }

    @Test
    void linkedChannelsThatStepTogetherStayUnderTheCap() {
        bench.dsp.set("output-1#link", "ON");
        bench.unit.setGain("output-1", 11);
        bench.dsp.device().set("output-1#gain", "INCREASE");
        bench.rig.await(bench.dsp.device().set("output-2#gain", "INCREASE"));

        assertEquals(12, bench.unit.audit().loudestGain());
    }

    @Test
    void aLinkedNeighbourIsReadAtOnce() {
        bench.dsp.set("output-3#link", "ON");
        bench.dsp.watch("output-3#gain");
        bench.rig.advance(ofMillis(100));
        bench.dsp.set("output-4#gain", "-33");
        bench.rig.advance(ofMillis(100));

        assertEquals(Value.of(-33), bench.dsp.value("output-3#gain"));
    }

    @Test
    void aRecallIsFollowedByAFullRead() {
        bench.unit.setGain("output-1", -41);
        bench.unit.storePreset(16);
        bench.unit.setGain("output-1", -5);
        bench.dsp.watch("output-1#gain");
        bench.dsp.set("device#preset", "16");
        bench.rig.advance(ofMillis(100));

        assertEquals(Value.of(-41), bench.dsp.value("output-1#gain"));
    }

    @Test
    void aUnitNeedNotEchoARecall() {
        bench.wire().loseNextReplies(1);
        assertEquals(Value.of(2), bench.dsp.set("device#preset", "2"));
        assertEquals(1, bench.unit.audit().recalls());
    }

    @Test
    void aRecallToASilentUnitFails() {
        bench.wire().setFaults(Faults.SILENT);
        assertThrows(ControlException.class, () -> bench.dsp.set("device#preset", "2"));
    }

    @Test
    void aLostRecallIsNeitherResentNorShown() {
        bench.dsp.set("device#preset", "1");
        bench.wire().loseNextRequests(1);
        List<String> frames =
                bench.commandsOf(() -> assertThrows(ControlException.class, () -> bench.dsp.set("device#preset", "2")));

        assertEquals(List.of("b31300000100000000000000"), frames);
        assertEquals(Value.of(1), bench.dsp.value("device#preset"));
    }

    @Test
    void showsLevelsFarBelowTheFadersRange() {
        bench.unit.setMuted("input-1", true);
        assertEquals(Value.of(-108), bench.dsp.get("input-1#level"));
    }

    @ParameterizedTest
    @MethodSource("everyParameterHoldsAValueOfItsOwn")
    void readsAndDrivesPins(B3Firmware firmware) {
        B3Rig other = new B3Rig(Medium.UDP, firmware, EVERYTHING);
        other.unit.ports().applyLevels(0b1000_0000);
        other.dsp.set("gpio-2#output", "ON");

        assertEquals(0b10, other.unit.ports().outputPins());
        assertEquals(0b1000_0010, other.unit.ports().pinLevels());
        assertEquals(Value.ON, other.dsp.get("gpio-8#input"));
        assertEquals(Value.OFF, other.dsp.get("gpio-1#input"));
    }

    private static Value sample(Scale scale, int serial) {
        if (scale instanceof Toggle) {
            return Value.of(Integer.bitCount(serial) % 2 == 0);
        }
        ValueGrid steps = scale instanceof Fader fader ? fader.steps() : ((Numeric) scale).steps();
        return Value.of(steps.at(serial * 37 % steps.count()));
    }
}
