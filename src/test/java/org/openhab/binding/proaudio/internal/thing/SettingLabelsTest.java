/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.thing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.endsWith;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.core.i18n.TranslationProvider;

class SettingLabelsTest {
    private final TranslationProvider translations = mock(TranslationProvider.class);
    private final StatusTexts texts = new StatusTexts(null, translations, () -> Locale.GERMAN);

    @ParameterizedTest
    @CsvSource({
        "maxGain,maxGain (Maximum Gain)",
        "slots,slots (Cards)",
        "host,host",
        "scanAddresses,scanAddresses (Scan Addresses)"
    })
    void aBadSettingHasItsLabelAndItsValueHasNone(String setting, String named) {
        assertEquals(
                "The setting " + named + " cannot be \"minGain\"; expected true or false",
                texts.translate(new SettingException(setting, "minGain", Message.of("setting.flag")).text()));
    }

    @Test
    void aTextLabelsEachSettingOnceInTheUsersLanguage() {
        when(translations.getText(any(), endsWith(".enforceMaxGain.label"), any(), any()))
                .thenReturn("Grenze {d'office}");
        assertEquals(
                "Above maxGain (Maximum Gain): output-1#gain. Lower it, raise maxGain, or turn on enforceMaxGain (Grenze {d'office}).",
                texts.translate(Message.of("device.above-max-gain", "output-1#gain")));
    }
}
