/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeModel;

/**
 * Each value of each option against the document's byte tables. Byte numbers are the document's: 1 is the identifier.
 */
class ParametersTest {
    @ParameterizedTest
    @org.junit.jupiter.params.provider.CsvFileSource(resources = "/ashly-ne/settings.csv", delimiter = '|')
    void aSettingLandsInItsBytes(
            AshlyNeModel model, String id, String value, String key, int byteNumber, String bytes) {
        AshlyNeRig bench = AshlyNeRig.unlocked(model);

        if (bench.device.view(id).parameter().access().writable()) {
            bench.device.set(id, value);
        } else {
            bench.operate(unit -> unit.configure(id, value));
        }

        assertEquals(
                bytes, bench.unit.option(key).substring(place(key, byteNumber)).substring(0, bytes.length()));
        assertEquals(List.of(), bench.unit.violations());
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.CsvFileSource(resources = "/ashly-ne/readings.csv", delimiter = '|')
    void aReadingComesFromItsBytes(
            AshlyNeModel model, String id, String value, String key, int byteNumber, String bytes) {
        AshlyNeRig bench = AshlyNeRig.unlocked(model);

        bench.unit.setOption(key, bench.unit.option(key).substring(0, place(key, byteNumber)) + bytes);
        bench.advance(0.1);

        assertEquals(value, bench.device.get(id).toString());
    }

    @ParameterizedTest
    @EnumSource(AshlyNeModel.class)
    void everyParameterOfEveryModelCanBeRead(AshlyNeModel model) {
        AshlyNeRig bench = AshlyNeRig.unlocked(model);

        bench.device.watch("*");
        bench.advance(1);

        List<String> undefined = bench.device.device().catalog().views().stream()
                .map(View::id)
                .filter(id -> !bench.device.value(id).isDefined())
                .filter(id ->
                        !Set.of("device#preset", "remote#password").contains(id) && !id.matches("device#aes-1-rate"))
                .toList();
        assertEquals(List.of(), undefined);
        assertEquals(List.of(), bench.unit.violations());
        assertEquals(List.of(), bench.writes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            output-1#name | A name of 21 letters! | The text has 21 characters
            output-1#name | Café | U+00E9
            output-1#name | {Bar} | U+007B
            output-1#limiter-threshold | 21 | -20 to 20 dBu
            output-1#hpf-frequency | 19 | is not allowed
            output-1#delay | 22 | 21.3125 ms
            device#preset | 32 | 1 to 31
            """)
    void refusesWithTheReason(String id, String value, String reason) {
        AshlyNeRig bench = AshlyNeRig.unlocked(AshlyNeModel.NE8250);

        String refusal = AshlyNeRig.refusal(() -> bench.device.set(id, value));

        assertTrue(refusal.contains(reason), refusal);
        assertEquals(List.of(), bench.writes());
    }

    @Test
    void aShelfCutsLessThanABell() {
        AshlyNeRig bench = AshlyNeRig.unlocked(AshlyNeModel.NE8250);
        bench.device.set("output-1#peq-1-gain", "-30");
        bench.device.set("output-1#peq-2-type", "high-shelf-2");

        assertTrue(AshlyNeRig.refusal(() -> bench.device.set("output-1#peq-1-type", "low-shelf-1"))
                .contains("at most 15 dB"));
        assertTrue(AshlyNeRig.refusal(() -> bench.device.set("output-1#peq-2-gain", "-15.1"))
                .contains("at most 15 dB"));
        assertEquals(2, bench.writes().size());
    }

    @Test
    void delaysFollowTheSampleRate() {
        AshlyNeRig bench =
                new AshlyNeRig(AshlyNeModel.PE_DSP).start(Map.of("extraChannels", "*#delay", "sampleRate", 96_000));

        bench.device.set("input-1#delay", "10");

        assertEquals("00 03 C0", bench.unit.option("81 01 00 11"));
    }

    @Test
    void logicPinsAreWrittenOnlyOnceTheirNumberingIsSet() {
        assertFalse(AshlyNeRig.unlocked(AshlyNeModel.NE8800)
                .device
                .view("logic#pin-5")
                .parameter()
                .access()
                .writable());
        AshlyNeRig bench =
                new AshlyNeRig(AshlyNeModel.NE8800).start(Map.of("extraChannels", "logic#*", "firstLogicPin", 1));

        assertEquals(Value.ON, bench.device.set("logic#pin-5", "ON"));

        assertEquals(List.of("1C 02 05 01"), bench.written());
    }

    @Test
    void rearLevelsWithAnUnplaceableNinthByteAreIgnored() {
        AshlyNeRig bench = AshlyNeRig.unlocked(AshlyNeModel.NE8800);

        bench.inject(Hex.REPLY + "53 09 01 02 03 04 05 06 07 08 09 FF");

        assertEquals(Value.UNDEFINED, bench.device.value("device#rear-level-1"));
    }

    @Test
    void stepsDownAreRelativeAndStepsUpAbsolute() {
        AshlyNeRig bench = AshlyNeRig.unlocked(AshlyNeModel.NE8250);
        bench.unit.setGain("output-2", -6.3);

        assertEquals(Value.of(-7.3), bench.device.set("output-2#gain", "DECREASE"));
        assertEquals(Value.of(-6.3), bench.device.set("output-2#gain", "INCREASE"));

        assertEquals(List.of("0A 04 00 01 00 01", "81 06 00 01 17 1F C1 00"), bench.written());
    }

    @Test
    void aPeGainBlockIsNotSteppedBecauseThatMovesTheAttenuator() {
        AshlyNeRig bench = AshlyNeRig.unlocked(AshlyNeModel.PE_DSP);

        bench.device.set("output-1#gain", "DECREASE");

        assertEquals(List.of("81 06 00 00 17 1F F6 00"), bench.written());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"output-1#gain", "input-8#gain", "group-4#gain", "matrix#in-2-out-3-gain", "output-1#wr5-gain"})
    void maxGainCapsEveryFader(String id) {
        AshlyNeRig bench = new AshlyNeRig(AshlyNeModel.NE8800).start(Map.of("extraChannels", "*", "maxGain", -10));

        assertEquals(Value.of(-10), bench.device.set(id, "0"));
        assertEquals(Value.of(-10), bench.device.set(id, "12"));

        assertEquals(-10, bench.unit.audit().loudestGain());
    }

    /** Where a byte is in the simulator's text, which starts after the selector bytes. */
    private static int place(String key, int byteNumber) {
        return 3 * (byteNumber - 2 - key.split(" ").length);
    }
}
