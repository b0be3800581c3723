/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.device;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.docs.Drivers;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;

class GainSettingsTest {
    private static DeviceSettings read(String type, Map<String, ?> thing, String channel, Map<String, ?> own) {
        return DeviceSettings.read(
                new Settings(thing), Map.of(channel, new Settings(own)), Drivers.of(type, Map.of("model", "ESP-880")));
    }

    private static DeviceSettings read(String type, Map<String, ?> thing) {
        return read(type, thing, "device#preset", Map.of());
    }

    private static String refusal(Executable read) {
        return assertThrows(SettingException.class, read).getMessage();
    }

    @ParameterizedTest
    @CsvSource({
        "powersoft, 15",
        "powersoft-mezzo, 15",
        "ashly-ne, 12",
        "ashly-protea, 6",
        "bose-esp, 12",
        "bose-powermatch, 12",
        "bose-powershare, 0",
        "b3-dsp, 12"
    })
    void aLevelThatNoFaderReachesHasLostItsMinus(String type, int top) {
        assertEquals(top, read(type, Map.of("maxGain", top)).gainRange().max());
        for (String name : new String[] {"maxGain", "onGain", "minGain"}) {
            for (int level : new int[] {top + 1, 25, 60}) {
                assertEquals(
                        "The setting %s cannot be \"%d\"; expected a level that a fader can reach, up to %d dB."
                                        .formatted(name, level, top)
                                + " Is a minus sign missing?",
                        refusal(() -> read(type, Map.of(name, level + " dB"))));
            }
        }
    }

    @Test
    void aZoneNamesNoTopBeforeItKnowsItsFaders() {
        assertEquals(
                "The setting maxGain cannot be \"200\"; expected a level that a fader can reach. Is a minus sign missing?",
                refusal(() -> DeviceSettings.gainRange(new Settings(Map.of("maxGain", 200)))));
    }

    @Test
    void aChannelsLevelMustBeWithinItsOwnFadersReach() {
        assertEquals(
                "Channel matrix#in-1-out-1-gain: The setting maxGain cannot be \"6\"; expected a level that a fader"
                        + " can reach, up to 0 dB. Is a minus sign missing?",
                refusal(() -> read("powersoft-mezzo", Map.of(), "matrix#in-1-out-1-gain", Map.of("maxGain", 6))));
    }

    @Test
    void aPositiveOnGainAboveTheCapHasLostItsMinus() {
        String text = "The setting onGain cannot be \"10\"; expected a level up to maxGain, which is 0 dB."
                + " Is a minus sign missing?";
        assertEquals(text, refusal(() -> read("powersoft", Map.of("onGain", 10))));
        assertEquals(
                "Channel output-1#volume: " + text,
                refusal(() -> read("powersoft", Map.of(), "output-1#volume", Map.of("onGain", 10))));
    }

    @Test
    void anOnGainThatWasMeantIsLeftToTheCap() {
        assertEquals(
                Optional.of(-10.0),
                read("powersoft", Map.of("onGain", -10, "maxGain", -20))
                        .gainRange()
                        .on());
        assertEquals(
                Map.of("output-1#gain", new GainRange(-60, -10, 1, Optional.of(3.0))),
                read("powersoft", Map.of("onGain", 3, "maxGain", 6), "output-1#gain", Map.of("maxGain", -10))
                        .faderRanges());
    }
}
