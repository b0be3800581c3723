/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Inventory;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.WireOption;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeModel;
import org.openhab.binding.proaudio.sim.ashlyne.Quirks;

/** Units that cut long replies short, or answer one option in a way that spoils the whole read. */
class SpoiltRepliesTest {
    private final AshlyNeRig bench = new AshlyNeRig(AshlyNeModel.NE8250);

    @ParameterizedTest(name = "{0} at {1} bytes")
    @CsvSource({"NE8250, 1024", "NE8800, 1024", "NE24_24M, 1024", "NE8250, 576"})
    void aUnitThatCutsItsRepliesLosesNothing(AshlyNeModel model, int bytes) {
        AshlyNeRig cutting = new AshlyNeRig(model);
        cutting.unit.quirks().cutRepliesAt(bytes);
        cutting.start(AshlyNeRig.UNLOCKED);
        assertTrue(cutting.device.status().isOnline());
        AshlyNeRig whole = AshlyNeRig.unlocked(model);
        assertEquals(whole.device.identity(), cutting.device.identity());

        cutting.device.watch("*");
        whole.device.watch("*");
        cutting.advance(10);
        whole.advance(10);

        for (View view : whole.device.device().catalog().views()) {
            assertEquals(whole.device.value(view.id()), cutting.device.value(view.id()), view.id());
        }
        assertEquals(List.of(), cutting.device.status().details());
        assertTrue(cutting.driver.findings().containsKey("long replies"));
    }

    @Test
    void theLogAndTheEventsOfSuchAUnitCanBeRead() {
        bench.unit.quirks().cutRepliesAt(1024);
        for (int entry = 0; entry < 40; entry++) {
            bench.unit.setFault("fuse", true);
        }
        bench.start(Map.of());

        assertEquals(
                40,
                JsonParser.parseString(bench.operate(Operations::readFaultLog))
                        .getAsJsonArray()
                        .size());
        assertEquals("[]", bench.operate(Operations::readEvents));
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(textBlock = """
            4B,          NO_REPLY,        device#gain-switch,        4B (device#gain-switch)
            4B,          LENGTH_TOO_HIGH, device#gain-switch,        4B (device#gain-switch)
            45 .*,       NO_REPLY,        output-8#attenuator-front, 45 00 00 (output-1#attenuator-front)
            45 .*,       LENGTH_TOO_HIGH, output-8#attenuator-front, 45 00 00 (output-1#attenuator-front)
            81 00 02 05, PADDED,          output-3#limiter-ratio,    81 00 02 05 (output-3#limiter-bypass)
            82 .* 05,    NO_REPLY,        output-5#limiter-level,    82 00 00 05 (output-1#limiter-level)
            6E,          NO_REPLY,        device#name,               6E (device#name)
            """)
    void anOddOptionIsDroppedAndNamed(String key, Quirks.Oddity oddity, String lost, String named) {
        bench.unit.quirks().answer(key, oddity);
        bench.start(Map.of());

        assertTrue(bench.device.status().isOnline());
        assertTrue(status().contains("left out: " + named), status());
        assertFalse(bench.has(lost));
        assertTrue(bench.has("output-4#limiter-ratio") && bench.has("group-4#name"));
        assertEquals(Value.of(-12), bench.device.set("output-8#gain", "-12"));
    }

    @ParameterizedTest
    @EnumSource(names = {"NO_REPLY", "LENGTH_TOO_HIGH", "LENGTH_TOO_LOW", "PADDED"})
    void noOptionCostsMoreThanItsOwnChannels(Quirks.Oddity oddity) {
        Map<WireOption, Integer> all = Inventory.of(new AshlyNeRig(AshlyNeModel.PE_DSP)
                        .start(Map.of())
                        .device
                        .identity())
                .lengths();
        for (int id : all.keySet().stream().map(WireOption::id).distinct().toList()) {
            String key = "%02X( 00 00| 00|)( 00| 05)?".formatted(id);
            AshlyNeRig odd = new AshlyNeRig(AshlyNeModel.PE_DSP);
            odd.unit.quirks().answer(key, oddity);
            odd.start(Map.of());

            assertTrue(odd.device.status().isOnline(), key);
            Map<WireOption, Integer> kept = Inventory.of(odd.device.identity()).lengths();
            all.forEach((option, length) -> assertTrue(
                    option.toString().matches(key) || length.equals(kept.get(option)), key + " cost " + option));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"34", "30 .."})
    void presetsWorkWhereTheirCountOrNamesGetNoReply(String key) {
        bench.unit.quirks().answer(key, Quirks.Oddity.NO_REPLY);
        bench.start(Map.of());

        assertEquals(Value.of(31), bench.device.set("device#preset", "31"));
        assertEquals(31, bench.unit.preset());
    }

    @Test
    void anOptionThatTurnsOddKeepsItsChannelAndComesBack() {
        bench.start(Map.of()).device.watch("*#gain", "*#temperature");
        bench.unit.quirks().answer("42 00 03", Quirks.Oddity.LENGTH_TOO_HIGH);
        bench.advance(12);
        bench.unit.recallPreset(2);
        bench.advance(5);

        assertEquals(Value.UNDEFINED, bench.device.value("output-4#temperature"));
        assertEquals(Value.of(35), bench.device.value("output-5#temperature"));
        assertTrue(status().contains("output-4#temperature"), status());

        bench.unit.quirks().answerAllAsDocumented();
        bench.advance(35);
        assertEquals(Value.of(35), bench.device.value("output-4#temperature"));
        assertEquals("[]", status());
    }

    @Test
    void suchAUnitIsBackWithinSixSeconds() {
        bench.unit.quirks().cutRepliesAt(1024);
        bench.unit.quirks().answer("45 .*", Quirks.Oddity.NO_REPLY);
        bench.start(Map.of()).advance(20);
        bench.line.connection().unplug();
        bench.advance(20);

        bench.line.connection().plugIn();

        assertTrue(bench.rig.advanceUntil(() -> bench.device.status().isOnline(), Duration.ofSeconds(6)));
    }

    @Test
    void lossAloneDropsNothing() {
        bench.line.connection().wire().setFaults(Faults.NONE.losing(0.2, 0.2));
        bench.start(Map.of()).advance(30);
        bench.device.watch("*#gain", "*#mute", "*#level");

        for (int second = 0; second < 300; second++) {
            bench.advance(1);
            assertFalse(status().contains("left out"), status());
        }
    }

    @Test
    void aLengthThatFitsNoLayoutIsNamed() {
        AshlyNeRig rackmount = new AshlyNeRig(AshlyNeModel.NE8800);
        rackmount.unit.quirks().answer("53", Quirks.Oddity.ONE_BYTE_MORE);
        rackmount.start(Map.of());

        assertFalse(rackmount.has("device#rear-level-1"));
        assertTrue(rackmount.device.status().details().toString().contains("53 (device#rear-level-1)"));
    }

    @Test
    void aUnitWithoutDeviceInformationIsNotCalledSilent() {
        bench.unit.quirks().answer("71", Quirks.Oddity.LEFT_OUT);
        bench.start(Map.of());

        assertTrue(status().contains("answers, but cannot be used: It does not tell its device information"), status());
    }

    @Test
    void aUnitWhoseAnswerToTheMacQueryIsOtherIsNotCalledSilent() {
        bench.unit.quirks().tellMacElsewhere();
        bench.start(Map.of());
        assertTrue(status().contains("but does not answer to that"), status());

        assertTrue(bench.start(Map.of("macAddress", "00:14:AA:00:00:01"))
                .device
                .status()
                .isOnline());
    }

    private String status() {
        return bench.device.status().details().toString();
    }
}
