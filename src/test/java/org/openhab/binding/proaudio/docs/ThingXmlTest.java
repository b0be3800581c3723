/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.device.DeviceSettings;
import org.openhab.binding.proaudio.internal.device.GainRange;
import org.openhab.binding.proaudio.internal.family.Families;
import org.openhab.binding.proaudio.internal.handler.Family;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.internal.thing.ThingTypes;
import org.openhab.binding.proaudio.internal.zone.ZoneHandler;

class ThingXmlTest {
    private static final List<String> SHARED = List.of(
            "minGain",
            "maxGain",
            "stepSize",
            "onGain",
            "enforceMaxGain",
            "extraChannels",
            "refreshInterval",
            "meterInterval",
            "allowMaintenance");
    private static final Pattern RANGE = Pattern.compile("Takes (\\d+) (?:to|or) (\\d+)\\.$");
    private static final List<String> IN_DECIBELS = List.of("minGain", "maxGain", "stepSize", "onGain");

    static Stream<String> thingTypes() {
        return Families.ALL.stream().map(Family::thingType);
    }

    @Test
    void declaresTheFamiliesOfTheCode() {
        assertEquals(
                Stream.concat(thingTypes(), Stream.of(ZoneHandler.THING_TYPE.getId()))
                        .collect(Collectors.toSet()),
                Xml.declared("thing-type").stream().map(Xml::id).collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @MethodSource("thingTypes")
    void declaresTheSharedSettingsAlike(String id) {
        Xml model = type(Families.ALL.get(0).thingType());
        for (String name : SHARED) {
            assertTrue(
                    model.parameter(name)
                            .orElseThrow()
                            .element()
                            .isEqualNode(type(id).parameter(name).orElseThrow().element()),
                    name + " differs between " + id + " and " + model.id());
        }
    }

    @ParameterizedTest
    @MethodSource("thingTypes")
    void hasTheDefaultsOfTheCode(String id) {
        Map<String, String> defaults = new HashMap<>();
        for (Xml parameter : type(id).parameters()) {
            parameter.text("default").ifPresent(value -> defaults.put(parameter.attribute("name"), value));
        }
        assertEquals(read(id, Map.of()), read(id, defaults));
        assertEquals(Drivers.of(id, Map.of()).pacing(), Drivers.of(id, defaults).pacing());
        assertEquals(table(id, Map.of()), table(id, defaults));
        if (defaults.containsKey("port")) {
            assertEquals(Families.named(id).orElseThrow().port(), Integer.parseInt(defaults.get("port")));
        }
    }

    @ParameterizedTest
    @MethodSource("thingTypes")
    void hasTheRangesOfTheCode(String id) {
        List<String> checked = new ArrayList<>();
        for (Xml parameter : type(id).parameters()) {
            String name = parameter.attribute("name");
            Matcher range = RANGE.matcher(parameter.text("description").orElseThrow());
            // The link reads the port.
            if (range.find() && !name.equals("port")) {
                assertLimit(id, name, range.group(1), -1);
                assertLimit(id, name, range.group(2), 1);
                checked.add(name);
            }
        }
        assertTrue(checked.contains("refreshInterval"));
        assertLimit(id, "minGain", "-150", -1);
    }

    @ParameterizedTest
    @MethodSource("thingTypes")
    void takesEachDefaultWithBlanksAndTheUnitOfItsLabel(String id) {
        Map<String, String> typed = new HashMap<>();
        for (Xml parameter : type(id).parameters()) {
            String unit = parameter.text("label").orElseThrow().replaceFirst("^[^(]*(?:\\((.*)\\))?$", "$1");
            parameter
                    .text("default")
                    .ifPresent(value -> typed.put(parameter.attribute("name"), " " + value + " " + unit));
        }
        assertEquals(" 2 s", typed.get("refreshInterval"));
        assertEquals(read(id, Map.of()), read(id, typed));
        assertEquals(Drivers.of(id, Map.of()).pacing(), Drivers.of(id, typed).pacing());
        assertEquals(table(id, Map.of()), table(id, typed));
    }

    /** openHAB checks a number itself, and leaves a thing with "2 s" uninitialized and without a text. */
    @Test
    void everyNumberIsTextWithItsUnitInTheLabel() {
        List<Xml> parameters = Stream.concat(
                        Xml.declared("thing-type", "bridge-type").stream().flatMap(type -> type.parameters().stream()),
                        Xml.declared("config-description").stream().flatMap(shared -> shared.all("parameter").stream()))
                .toList();
        for (Xml parameter : parameters) {
            String name = parameter.attribute("name");
            assertNotEquals(Optional.of("dB"), parameter.text("unitLabel"), name);
            boolean labelled = parameter.text("label").orElseThrow().endsWith(" (dB)");
            assertTrue(labelled || !IN_DECIBELS.contains(name), name);
            assertTrue(parameter.attribute("type").matches(labelled ? "text" : "text|boolean"), name);
        }
    }

    @Test
    void aFaderHasEverySettingInDecibels() {
        assertTrue(Xml.declared("config-description").stream()
                .filter(shared -> shared.attribute("uri").equals("channel-type:proaudio:fader"))
                .flatMap(fader -> fader.all("parameter").stream())
                .map(parameter -> parameter.attribute("name"))
                .toList()
                .containsAll(IN_DECIBELS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-4.05E+01", "\uff0d\uff14\uff10\uff0e\uff15 dB"})
    void readsDecibelsFromSpreadsheetsAndWideKeyboards(String typed) {
        assertEquals(
                -40.5, read("powersoft", Map.of("maxGain", typed)).gainRange().max());
    }

    @ParameterizedTest
    @MethodSource("thingTypes")
    void readsDecibelsAsPeopleTypeThem(String id) {
        assertEquals(
                new GainRange(-40.5, -6, 1.5, Optional.of(-20.0)),
                read(
                                id,
                                Map.of(
                                        "minGain",
                                        "-40,5",
                                        "maxGain",
                                        "\u22126 dB",
                                        "stepSize",
                                        "1,5dB",
                                        "onGain",
                                        " \u201320\u00a0DB"))
                        .gainRange());
    }

    @ParameterizedTest
    @MethodSource("thingTypes")
    void hasTheBridgesOfTheCode(String id) {
        assertEquals(
                Families.named(id).orElseThrow().media().stream()
                        .map(medium -> ThingTypes.bridge(medium).getId())
                        .toList(),
                type(id).bridges());
    }

    @Test
    void labelsFitTheUserInterface() {
        for (Xml type : Xml.declared("thing-type", "bridge-type", "channel-type")) {
            Stream.concat(Stream.of(type), type.parameters().stream())
                    .map(declaration -> declaration.text("label").orElseThrow())
                    .forEach(label -> assertTrue(label.matches("[A-Z].{0,24}"), label));
        }
    }

    /** Main UI leaves out a setting whose group does not exist. */
    @Test
    void everyGroupOfSettingsIsDeclaredAndUsed() {
        for (Xml type : Xml.declared("thing-type")) {
            assertEquals(
                    type.all("config-description/parameter-group").stream()
                            .map(group -> group.attribute("name"))
                            .collect(Collectors.toSet()),
                    type.parameters().stream()
                            .map(parameter -> parameter.attribute("groupName"))
                            .filter(name -> !name.isEmpty())
                            .collect(Collectors.toSet()),
                    type.id());
        }
    }

    @Test
    void aZoneShowsOnlyItsEverydayChannelsByDefault() {
        Xml zone = type("zone");
        List<String> advanced = Xml.declared("channel-type").stream()
                .filter(type -> type.attribute("advanced").equals("true"))
                .map(Xml::id)
                .toList();
        assertEquals(
                List.of("power", "volume", "mute", "problems"),
                zone.all("channels/channel").stream()
                        .filter(channel -> !advanced.contains(channel.attribute("typeId")))
                        .map(Xml::id)
                        .toList());
        assertFalse(advanced.contains("zone-source") || advanced.contains("zone-named-source"));
        assertEquals(Optional.empty(), zone.parameter("onGain").orElseThrow().text("advanced"));
    }

    /** Maven leaves a misspelt key as it is. */
    @Test
    void hasEverySharedValueFilledIn() {
        for (Path file : Xml.files()) {
            assertEquals(List.of(), ProjectFiles.matches("\\$\\{(.*)", ProjectFiles.read(file)), file.toString());
        }
    }

    /** openHAB 4.3 drops a whole file that has this element of 5.x. */
    @Test
    void hasNoEquipmentTag() {
        for (Path file : Xml.files()) {
            assertFalse(ProjectFiles.read(file).contains("<semantic-equipment-tag"), file.toString());
        }
    }

    private static void assertLimit(String id, String name, String limit, int outwards) {
        read(id, Map.of(name, limit));
        BigDecimal beyond = new BigDecimal(limit).add(BigDecimal.valueOf(outwards));
        assertThrows(SettingException.class, () -> read(id, Map.of(name, beyond)), name + "=" + beyond);
    }

    private static Xml type(String id) {
        return Xml.thingType(id).orElseThrow();
    }

    private static DeviceSettings read(String id, Map<String, ?> settings) {
        return DeviceSettings.read(new Settings(settings), Map.of(), Drivers.of(id, settings));
    }

    private static List<String> table(String id, Map<String, ?> settings) {
        return Drivers.of(id, settings).largestCatalog().parameters().stream()
                .map(parameter ->
                        parameter.id() + parameter.access() + parameter.scale().describe())
                .toList();
    }
}
