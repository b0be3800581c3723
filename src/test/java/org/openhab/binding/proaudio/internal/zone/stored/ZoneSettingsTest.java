/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.stored;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;

class ZoneSettingsTest {
    @ParameterizedTest
    @ValueSource(strings = {"30", "30.0", "30 min", "30min", " 30\u00a0Minutes ", "30 mins", "0,5 h", "1800 s"})
    void standbyAfterTakesAUnit(String typed) {
        assertEquals(
                Optional.of(Duration.ofMinutes(30)), read("standbyAfter", typed).standbyAfter());
    }

    @ParameterizedTest
    @ValueSource(strings = {"never", " Never", "0", "0 min", ""})
    void standbyAfterMayBeNever(String typed) {
        assertEquals(Optional.empty(), read("standbyAfter", typed).standbyAfter());
    }

    @ParameterizedTest
    @ValueSource(strings = {"10 m", "10 dB", "-5 min", "min", "200 h"})
    void anUnclearTimeIsRefused(String typed) {
        assertThrows(SettingException.class, () -> read("standbyAfter", typed));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,5", "1.5s", "1.5 sec", "1.5 Seconds", "1500 ms", "1500 msec", "0.025 min"})
    void fadeTimeTakesAUnit(String typed) {
        assertEquals(Duration.ofMillis(1500), read("fadeTime", typed).fadeTime());
    }

    private static ZoneSettings read(String name, String typed) {
        return ZoneSettings.read(new Settings(Map.of("members", "main/output-1", name, typed)));
    }
}
