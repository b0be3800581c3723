/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.model.Measure;

class SettingsTest {
    private static Settings with(Object value) {
        return new Settings(Map.of("x", value));
    }

    @ParameterizedTest
    @CsvSource({"' Amp.Local ', amp.local", "'\u00a0192.0.2.1\t', 192.0.2.1", "[::1], ::1", "4k4, 4k4"})
    void readsHostsAsTyped(String typed, String host) {
        assertEquals(host, with(typed).host("x"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"192.0.2", "192.0.2.256", "amp:1234", "http://amp", "my amp", "1234"})
    void namesABadHost(String typed) {
        assertEquals(
                "The setting x cannot be \"" + typed + "\"; expected a host name or an IP address, without a port",
                assertThrows(SettingException.class, () -> with(typed).host("x"))
                        .getMessage());
    }

    @Test
    void namesAMissingHost() {
        assertEquals(
                "The setting x is missing; expected a host name or an IP address, without a port",
                assertThrows(SettingException.class, () -> with(" ").host("x")).getMessage());
    }

    @ParameterizedTest
    @ValueSource(strings = {"-20.5", " -20,5 ", "\u221220.5 dB", "-20.5DB", "-2.05E+1"})
    void readsLevelsAsTyped(String typed) {
        assertEquals(Optional.of(-20.5), with(typed).number("x", -60, 0, Measure.DECIBEL));
    }

    @Test
    void readsTheNumbersThatOpenhabStores() {
        assertEquals(1234, with(new BigDecimal("1234.0")).port("x", 1));
        assertEquals(50_000, with(new BigDecimal("5E+4")).port("x", 1));
        assertEquals(7, with("").port("x", 7));
        assertThrows(SettingException.class, () -> with(1.5).port("x", 1));
        assertThrows(SettingException.class, () -> with(65_536).port("x", 1));
    }

    @Test
    void readsListsFromListsAndFromText() {
        assertEquals(List.of("a", "b", "c"), with(List.of("a, b", " ", "c")).list("x"));
        assertEquals(List.of("a", "b"), with("a,\r\nb,").list("x"));
        assertEquals(List.of("a, b", "", "c"), with(List.of("a, b", " ", "c")).labels("x"));
    }

    @Test
    void readsRangesInTheOrderGiven() {
        assertEquals(List.of(7, 1, 2, 3), with(" 7, 1 - 3,2").numbers("x", 1, 16));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "17", "4-1", "1-", "a", "1-99999999999"})
    void namesABadRange(String typed) {
        assertEquals(
                "The setting x cannot be \"" + typed + "\"; expected numbers from 1 to 16, such as 1-4 or 1,2,5",
                assertThrows(SettingException.class, () -> with("2," + typed).numbers("x", 1, 16))
                        .getMessage());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "771204.0 | 771204",
                "1.2345678E7 | 12345678",
                "1.0E10 | 10000000000",
                "[771204.0] | 771204",
                "[amp.local] | amp.local",
                "0771204 | 0771204",
                "12E4 | 12E4",
                "5.10 | 5.10",
                "[::1], [::2] | [::1], [::2]"
            })
    void readsWhatOpenhabMakesOfANumberOrAListAsThePlainText(String stored, String text) {
        assertEquals(Optional.of(text), with(stored).text("x"));
    }

    @Test
    void readsAListThatOpenhabHasTurnedIntoText() {
        assertEquals(List.of(1, 2, 5, 6), with("[1.0, 2.0, 5-6]").numbers("x", 1, 16));
        assertEquals(List.of(), with("[]").list("x"));
    }

    @Test
    void leavesLabelsAndSecretsAsTheyAre() {
        assertEquals(List.of("2.0", "[Bar]"), with(List.of("2.0", "[Bar]")).labels("x"));
        assertEquals(Optional.of("[1.0]"), with(" [1.0] ").secret("x"));
    }

    @ParameterizedTest
    @CsvSource({"2 s, SECOND, 2", "1 min, SECOND, 60", "'1,1 s', MILLISECOND, 1100", "44.1 kHz, HERTZ, 44100"})
    void readsWholeNumbersWithTheirUnit(String typed, Measure measure, int number) {
        assertEquals(Optional.of(number), with(typed).integer("x", 1, 96_000, measure));
    }

    @Test
    void takesEntriesUpToTheLimits() {
        assertEquals(2000, with("a,".repeat(2000)).list("x").size());
        assertEquals(List.of("a".repeat(500), "b"), with("a".repeat(500) + "+b").entries("x", Pattern.compile("\\+")));
    }

    @Test
    void refusesWhatIsPastTheLimitsWithoutRepeatingIt() {
        String tooLong = "The setting x cannot be \"" + "7".repeat(120) + "...\"; expected at most 500 characters";
        assertEquals(tooLong, refusal(() -> with("7".repeat(100_000)).list("x")));
        assertEquals(tooLong, refusal(() -> with(List.of("7".repeat(501))).labels("x")));
        assertEquals(tooLong, refusal(() -> with("7".repeat(1_000_000)).host("x")));
        assertEquals(
                "The setting x has 2001 entries; expected at most 2000",
                refusal(() -> with(Collections.nCopies(2001, "a")).list("x")));
        assertEquals(
                "The setting x is longer than 100000 characters",
                refusal(() -> with("7".repeat(100_001)).list("x")));
    }

    private static String refusal(Runnable read) {
        return assertThrows(SettingException.class, read::run).getMessage();
    }
}
