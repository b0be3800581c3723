/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
}
