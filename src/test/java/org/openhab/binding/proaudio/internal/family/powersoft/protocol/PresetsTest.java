/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.sim.powersoft.Variant;

class PresetsTest extends PowersoftRig {
    private static final List<String> STORED = List.of("0 Default", "1 Speech", "3 Evening");

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "DEFAULT_PORT_ONLY")
    void listsEveryPageWithNames(Variant variant) {
        simulator.follow(variant);
        simulator.savePreset(55, "");
        simulator.savePreset(56, "Second page");
        simulator.savePreset(200, "x".repeat(31));
        connect();
        assertEquals(
                List.of(
                        "0 Default",
                        "1 Speech",
                        "3 Evening",
                        "55 Preset 55",
                        "56 Second page",
                        "200 " + "x".repeat(31)),
                options());
    }

    @Test
    void showsNumbersWhereAModelTellsNoNamesAndGivesUpAsking() {
        simulator.ignore(12);
        connect();
        pass(120);
        assertEquals(List.of("0 Preset 0", "1 Preset 1", "3 Preset 3"), options());
        wire().clearArrivals();
        pass(600);
        assertEquals(List.of(), sent(12));
    }

    @Test
    void asksAgainForAListThatWasLost() {
        simulator.ignore(6);
        connect();
        pass(3);
        simulator.ignore();
        pass(30);
        assertEquals(STORED, options());
    }

    @ParameterizedTest
    @CsvSource({"true, 26", "false, 7"})
    void loadsWithAndWithoutKeepingGroups(boolean keepGroups, int command) {
        connect(Map.of("keepGroups", keepGroups));
        amp.watch("output-1#gain", "device#preset");
        amp.set("device#preset", "3");
        rig.advance(Duration.ofMillis(100));
        assertEquals(List.of("03000000"), sent(command));
        assertEquals(keepGroups, simulator.keptGroups());
        assertEquals("3", shown("device#preset"));
        assertEquals("-30", shown("output-1#gain"));
    }

    @Test
    void loadsASlotThatTheListLacks() {
        connect();
        simulator.savePreset(7, "New");
        amp.set("device#preset", "7");
        pass(1);
        assertEquals(7, simulator.preset());
        assertTrue(options().contains("7 New"));
    }

    @Test
    void anEmptySlotIsRefusedAndTheLastPresetStays() {
        connect();
        amp.set("device#preset", "1");
        assertEquals(
                "The amplifier refused to load preset 2; the slot may be empty",
                failure(() -> amp.set("device#preset", "2")));
        assertEquals("1", shown("device#preset"));
    }

    @Test
    void anUnansweredLoadIsNotRepeatedByEitherCommand() {
        connect(answering(26, request -> new byte[0]), Map.of());
        assertEquals("The device did not answer", failure(() -> amp.set("device#preset", "1")));
        pass(30);
        assertEquals(1, sent(26).size());
        assertEquals(List.of(), sent(7));
        assertTrue(amp.status().toString().contains("keepGroups"), amp.status().toString());
    }

    @Test
    void savesAndRemoves() {
        connect();
        amp.run(exchange -> driver.savePreset(exchange, 4));
        amp.run(exchange -> driver.savePresetAs(exchange, 200, "Choir"));
        amp.run(exchange -> driver.removePreset(exchange, 1));
        pass(1);
        assertEquals(List.of("04000000"), sent(10));
        assertEquals(List.of("c800000043686f6972" + "00".repeat(27)), sent(16));
        assertEquals(List.of("01000000"), sent(9));
        assertEquals(List.of("0 Default", "3 Evening", "4 Preset 4", "200 Choir"), options());
    }

    @Test
    void aSaveNeverRemovesWhatIsInItsSlot() {
        connect();
        assertTrue(failure(() -> amp.run(exchange -> driver.savePresetAs(exchange, 1, "Other")))
                .contains("remove its preset first"));
        assertEquals(Optional.of("Speech"), simulator.presetName(1));
        assertEquals(List.of(), sent(9));
    }

    @Test
    void anUnansweredSaveIsNotRepeated() {
        simulator.ignore(10);
        connect();
        failure(() -> amp.run(exchange -> driver.savePreset(exchange, 4)));
        pass(30);
        assertEquals(1, sent(10).size());
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 201, 257})
    void aSlotOutOfRangeIsNeverSent(int slot) {
        connect();
        assertTrue(failure(() -> amp.run(exchange -> driver.removePreset(exchange, slot)))
                .contains("0 to 200"));
        assertTrue(failure(() -> amp.run(exchange -> driver.savePreset(exchange, slot)))
                .contains("0 to 200"));
        assertTrue(failure(() -> amp.set("device#preset", String.valueOf(slot))).contains("0 to 200"));
        assertEquals(
                List.of(),
                Stream.of(9, 10, 26).map(this::sent).flatMap(List::stream).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"A name that is 32 characters ...", "Zw\u00f6lf", "cut\0short"})
    void aNameThatCannotBeStoredIsNeverSent(String name) {
        connect();
        assertTrue(failure(() -> amp.run(exchange -> driver.savePresetAs(exchange, 4, name)))
                .contains("up to 31 characters"));
        assertEquals(List.of(), sent(16));
    }

    private static String failure(Runnable action) {
        return assertThrows(ControlException.class, action::run).text();
    }

    private List<String> options() {
        return amp.device().options(amp.view("device#preset").parameter()).stream()
                .map(option -> option.value() + " " + option.label())
                .toList();
    }
}
