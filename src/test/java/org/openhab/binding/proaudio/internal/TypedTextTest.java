/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.docs.Drivers;
import org.openhab.binding.proaudio.internal.action.Snapshot;
import org.openhab.binding.proaudio.internal.device.DeviceSettings;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.MacAddress;
import org.openhab.binding.proaudio.internal.family.b3.protocol.Payload;
import org.openhab.binding.proaudio.internal.family.bose.protocol.EspDriver;
import org.openhab.binding.proaudio.internal.model.Choice;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.ValueException;
import org.openhab.binding.proaudio.internal.settings.IdPattern;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;

/** Text as it comes from manuals, word processors and other tools. */
class TypedTextTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\u201120 dB | DECIBEL | -20",
                "\u201420\u202fdB | DECIBEL | -20",
                "4 dB | DBU | 4",
                "1.1 kHz | HERTZ | 1100",
                "12,5k | HERTZ | 12500",
                "1.5 s | MILLISECOND | 1500",
                "20ms | MILLISECOND | 20",
                "250 ms | SECOND | 0.25"
            })
    void numbers(String typed, Measure measure, double number) {
        assertEquals(Value.of(number), Numeric.of(-100, 20_000, 1, measure).parse(typed));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,250 kHz | HERTZ", "1 k | DECIBEL", "5 us | MILLISECOND", "3 Hz | SECOND"})
    void ambiguousNumbersAndForeignUnitsAreRefused(String typed, Measure measure) {
        assertThrows(ValueException.class, () -> Numeric.of(0, 1, 1, measure).parse(typed));
    }

    @ParameterizedTest
    @ValueSource(strings = {"LINKWITZ_RILEY_24", "Linkwitz\u2013Riley\u00a024"})
    void choices(String typed) {
        assertEquals(
                Value.of("linkwitz-riley-24"),
                Choice.of(0, "Bessel 24", "Linkwitz-Riley 24").parse(typed));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 2 3 7", "1\u20143 7", "1\u00a0\u2212\u00a03;7"})
    void listsOfNumbers(String typed) {
        assertEquals(List.of(1, 2, 3, 7), new Settings(Map.of("x", typed)).numbers("x", 1, 16));
    }

    @Test
    void aBlankSeparatesAddressesButNoPatternFromItsStar() {
        assertEquals(
                List.of("192.0.2.1", "192.0.2.8 / 30", "output-1#gain *"),
                new Settings(Map.of("x", "192.0.2.1 192.0.2.8 / 30, output-1#gain *")).list("x"));
    }

    @Test
    void patterns() {
        assertTrue(new IdPattern("Output\u20111#*").matches("output-1#gain"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0014.aa01.0203",
                "00 14 AA 01 02 03",
                "0:14:aa:1:2:3",
                "00\u201114\u2011AA\u201101\u201102\u201103"
            })
    void macAddresses(String typed) {
        assertEquals(Optional.of(new MacAddress(0x0014AA010203L)), MacAddress.parse(typed));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0:14:aa:1:2", "0014AA01020", "0:14AA010203:4", "192.168.1.20"})
    void whatIsNoMacAddress(String typed) {
        assertEquals(Optional.empty(), MacAddress.parse(typed));
    }

    @Test
    void hexadecimalData() {
        assertArrayEquals(new byte[] {0x12, 0x01}, Payload.of("12\u00a001", true));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gain=Bar, Patio, speaker-peq=Top,hall:matrix/2x2=Hall",
                "gain=Bar, Patio; Speaker PEQ = Top; hall: matrix/2\u00a0x\u00a02=Hall",
                "gain=Bar, Patio, speaker-peq=Top, matrix/2x2=Hall,",
                ", gain=Bar, Patio,, speaker-peq=Top,\n\n matrix/2x2=Hall ; ",
                "gain=Bar, Patio\uff0cspeaker-peq=Top\uff1bmatrix/2x2=Hall",
                "gain=Bar, Patio\r\nspeaker-peq=Top\r\nmatrix/2x2=Hall\r\n"
            })
    void severalModulesInOneText(String typed) {
        assertEquals(List.of("", "Bar, Patio", "Top", "Hall"), espGroups("modules", typed));
    }

    @Test
    void aLabelKeepsItsCommaAndEqualsSign() {
        assertEquals(List.of("", "Bar, level=low"), espGroups("modules", "gain=Bar, level=low"));
    }

    @Test
    void aCommaAfterAnEntryOfAListIsNoPartOfItsLabel() {
        assertEquals(
                List.of("Left, rear", "", "Sub"),
                new Settings(Map.of("x", List.of("Left, rear,", ",", "Sub ;"))).labels("x"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"7", " ", ",", ", ", "\n", "a:", "=", "1=", "gain=", "1 ", " - ", "/", "["})
    @Timeout(10)
    void aFloodOfOneThingIsRefusedQuicklyAndBriefly(String piece) {
        String flood = "x" + piece.repeat(99_990 / piece.length()) + "x";
        for (String setting : List.of("modules", "groups", "rooms", "slots", "model", "requestGap")) {
            assertBriefRefusal(() -> espGroups(setting, flood));
        }
        assertBriefRefusal(() -> DeviceSettings.read(
                new Settings(Map.of()),
                Map.of("device#preset", new Settings(Map.of("names", flood))),
                Drivers.of("powersoft", Map.of())));
    }

    private static void assertBriefRefusal(Executable read) {
        String text = assertThrows(SettingException.class, read).getMessage();
        assertTrue(text.length() < 500, text);
    }

    @Test
    void espModelsAndCards() {
        assertEquals(espGroups("model", "ESP-880"), espGroups("model", "ControlSpace ESP\u2011880"));
        assertEquals(List.of("", "Input 1", "Output 1"), espGroups("slots", "1 = Input/1, 2\u00a0=\u00a0outputs/1"));
    }

    @Test
    void aSnapshotWithACommaLeftOverNamesThePlace() {
        String edited = "{\"version\":1,\"thingType\":\"powersoft\",\n\"values\":{\"output-1#gain\":-20,}}";
        String error = assertThrows(ControlException.class, () -> Snapshot.parse(edited))
                .text();
        assertTrue(error.contains("near line 2 column 3"), error);
    }

    private static List<String> espGroups(String setting, String typed) {
        return new EspDriver(new Settings(Map.of(setting, typed)))
                .largestCatalog().parameters().stream()
                        .map(parameter -> parameter.group().label())
                        .distinct()
                        .toList();
    }
}
