/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.internal.family.bose.protocol.Bench.assertMentions;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.Point;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;

class EspSettingsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gain=#Bar & Patio            | bar-patio#gain          | GA"#Bar & Patio">1
            ' GAIN = Main Volume '       | main-volume#volume      | GA"Main Volume">1
            selector=Bar                 | bar#source              | GA"Bar">1
            Matrix / 8 X 8=Matrix 1      | matrix-1#in-2-out-1-gain| GA"Matrix 1">2>9
            Speaker PEQ=Left             | left#eq-gain            | GA"Left">0>3
            gain=a=b: c/d @e, f;g        | a-b-c-d-e-f-g#mute      | GA"a=b: c/d @e, f;g">2
            hall:gain=Зал                | hall#gain               | GA"Зал">1
            gain@ESP 2=Gain 1            | gain-1#gain             | GA @ "ESP 2" "Gain 1">1
            far:peq/3@ESP 2=Gain 1       | far#peq-3-q             | GA @ "ESP 2" "Gain 1">3>2
            """)
    void anEntryGivesItsIds(String entry, String id, String query) {
        Point point = (Point)
                catalog("modules", entry).view(id).orElseThrow().parameter().address();
        assertEquals(query, point.address().query());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            modules | Main Volume             | kind=label or kind/size=label
            modules | volume=Main             | agc, amm, array-eq
            modules | matrix=Mix              | matrix with its inputs and outputs
            modules | matrix/33x2=Mix         | 1 to 32
            modules | peq/4=EQ                | 3, 5, 7, 9
            modules | selector/17=Bar         | 1-16
            modules | gain/2=Main             | gain without a size
            modules | gain=                   | a label of 1 to 64
            modules | gain@=Main              | a label of 1 to 64
            modules | gain=A">1=12;SA"B       | without quotes
            modules | gain=A;RESET            | a command after a semicolon
            modules | gain@A" "B=C            | without quotes
            modules | gain=Зал                | "my-id:gain=Зал"
            modules | gain=Device             | "my-id:gain=Device"
            modules | device:gain=Hall        | "my-id:gain=Hall"
            model   | ESP-999                 | ESP-880
            groups  | 1-65                    | 1 to 64
            slots   | 9=in                    | 1=in,2=out/8
            slots   | 1=in,1=out              | at most once
            """)
    void aBadSettingSaysWhatIsAllowed(String setting, String value, String allowed) {
        assertMentions(allowed, error(setting, value));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r", "\n", "\u0000", "\u0006", "\u0085", "\u2028"})
    void aLabelCannotEndALine(String character) {
        assertMentions("line breaks", error("modules", "gain=A" + character + "RESET"));
    }

    @Test
    void labelsThatCollideAreToldHowToDiffer() {
        assertMentions("id bar-1, which is taken", error("modules", List.of("gain=Bar 1", "selector=#bar/1")));
        assertMentions("\"my-id:output=Output 1\"", error("model", "ESP-880", "modules", "output=Output 1"));
        assertMentions("each label only once", error("modules", List.of("a:gain=Bar", "b:selector=Bar")));
        assertTrue(catalog("modules", List.of("gain=Bar 1", "", "two:selector=#bar/1"))
                .view("two#source")
                .isPresent());
    }

    @Test
    void aModelWithFixedSlotsTakesNoCards() {
        assertMentions("ESP-880 are fixed", error("model", "ESP-880", "slots", "1=in"));
    }

    @Test
    void onlyLevelsMutesAndSourcesAreEveryday() {
        Catalog<Point> catalog = catalog("modules", List.of("input=Mic", "selector=Bar", "sine=Test", "peq=EQ"));
        assertEquals(
                List.of("device#preset", "mic#gain", "mic#mute", "bar#source"),
                catalog.parameters().stream()
                        .filter(Parameter::everyday)
                        .map(Parameter::id)
                        .toList());
    }

    private static String error(Object... settings) {
        return assertThrows(SettingException.class, () -> catalog(settings)).getMessage();
    }

    private static Catalog<Point> catalog(Object... settings) {
        return new EspDriver(new Settings(Bench.settings(settings))).largestCatalog();
    }
}
