/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.internal.family.bose.protocol.BoseRig.assertMentions;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Point;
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
            modules | matrix=Mix              | matrix with its inputs and outputs
            modules | volume=Main             | agc, amm, area, array-eq
            modules | matrix/33x2=Mix         | 1 to 32
            modules | peq/17=EQ               | 1-16
            modules | selector/33=Bar         | 1-32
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
            groups  | 3=source                | 3=selector
            groups  | =selector               | 3=selector
            groups  | 3=selector/33           | 4=selector/8
            groups  | 65=selector             | 1 to 64
            rooms   | 1                       | 1=3,2=2
            rooms   | 7=2                     | from 1 to 6
            rooms   | 1=2,1=3                 | each group once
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

    @ParameterizedTest
    @CsvSource({
        "ESP-880A, 8, 8", "esp 880ad, 8, 8", "ControlSpace ESP-1240A, 12, 4", "1240AD, 12, 4", "EX-1280, 0, 0",
        "Bose ControlSpace EX-1280C, 0, 0", "ex440c, 0, 0", "EX\u201312AEC, 0, 0", "CSP-428, 0, 0", "csp 1248, 0, 0"
    })
    void theModelsOnSaleAreKnown(String model, long inputs, long outputs) {
        List<String> ids =
                catalog("model", model).parameters().stream().map(Parameter::id).toList();
        assertEquals(
                inputs, ids.stream().filter(id -> id.matches("input-.*#gain")).count());
        assertEquals(
                outputs, ids.stream().filter(id -> id.matches("output-.*#gain")).count());
    }

    @Test
    void anExTakesNoSlots() {
        assertMentions("by label only", error("model", "EX-440C", "slots", "1=in"));
    }

    @Test
    void anAreaClaimsTheLabelsOfItsModules() {
        assertMentions("each label only once", error("modules", "area=Bar, level:gain=Bar Gain"));
        assertMentions("1 to 55 characters", error("modules", "area=" + "x".repeat(56)));
        assertTrue(catalog("modules", "area=Bar, other:gain=Bar")
                .view("other#gain")
                .isPresent());
    }

    @Test
    void aGroupThatIsNamedAsASelectorHasNoLevel() {
        assertEquals(
                List.of("device#preset", "group-1#gain", "group-1#mute", "group-2#source", "group-3#source"),
                catalog("groups", "1-3, 2 - 3 = Selector").parameters().stream()
                        .map(Parameter::id)
                        .toList());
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
        return new EspDriver(new Settings(BoseRig.settings(settings))).largestCatalog();
    }
}
