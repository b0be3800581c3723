/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.docs;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The file of English texts. Its first part repeats the XML, with the keys, order and headings of openHAB's
 * i18n-maven-plugin, which is not on Maven Central. The shared texts in the middle are edited there. The last part
 * repeats the {@code texts.properties} in each family's folder, since openHAB reads one file for each language.
 */
final class DefaultTexts {
    static final Path FILE = ProjectFiles.OH_INF.resolve("i18n/proaudio.properties");

    private static final String FIRST_OWN_HEADING = "# status texts";
    private static final String FAMILIES_HEADING = "# families: generated from each family's texts.properties\n";

    private DefaultTexts() {}

    static String ownPart() {
        String file = ProjectFiles.read(FILE);
        return file.substring(file.indexOf(FIRST_OWN_HEADING), file.indexOf(FAMILIES_HEADING))
                + FAMILIES_HEADING
                + ProjectFiles.under(Path.of("src/main/java"), "texts.properties").stream()
                        .map(texts -> "\n" + ProjectFiles.read(texts))
                        .collect(Collectors.joining());
    }

    static Map<String, String> ownTexts() {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(ownPart()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, String> texts = new TreeMap<>();
        properties.forEach((key, text) -> texts.put((String) key, (String) text));
        return texts;
    }

    /** The patterns of {@code Message}s. */
    static Map<String, String> messages() {
        Map<String, String> texts = ownTexts();
        texts.keySet().removeIf(key -> key.startsWith("action."));
        return texts;
    }

    static String fromXml() {
        Xml addon = Xml.addon();
        List<Xml> things = Xml.declared("thing-type", "bridge-type");
        List<Xml> channels = Xml.declared("channel-type");
        Stream<Xml> shared = Xml.declared("config-description").stream()
                .filter(description -> description.attribute("uri").startsWith("channel-type:"));
        return section("add-on", Stream.of(entries("addon.proaudio", addon, "name")))
                + section("add-on config", parameters("addon.config.proaudio", addon.parameters()))
                + section("thing types", things.stream().map(type -> type("thing-type", type)))
                + section(
                        "thing types config",
                        things.stream().flatMap(type -> settings("thing-type.config.proaudio." + type.id(), type)))
                + section("channel types", channels.stream().map(type -> type("channel-type", type)))
                + section(
                        "channel types config",
                        shared.flatMap(description -> parameters(
                                description
                                        .attribute("uri")
                                        .replaceFirst(":", ".config.")
                                        .replace(':', '.'),
                                description.all("parameter"))));
    }

    private static String section(String heading, Stream<List<String>> groups) {
        return groups.sorted(Comparator.comparing(group -> group.get(0)))
                .flatMap(List::stream)
                .collect(Collectors.joining("\n", "# " + heading + "\n\n", "\n\n"));
    }

    private static List<String> type(String kind, Xml type) {
        return entries(kind + ".proaudio." + type.id(), type, "label");
    }

    private static Stream<List<String>> settings(String prefix, Xml type) {
        return Stream.concat(
                parameters(prefix, type.parameters()),
                parameters(prefix + ".group", type.all("config-description/parameter-group")));
    }

    private static Stream<List<String>> parameters(String prefix, List<Xml> parameters) {
        return parameters.stream()
                .map(parameter -> entries(prefix + "." + parameter.attribute("name"), parameter, "label"));
    }

    private static List<String> entries(String prefix, Xml declaration, String title) {
        List<String> entries = new ArrayList<>();
        for (String tag : List.of(title, "description")) {
            declaration.text(tag).ifPresent(text -> entries.add(prefix + "." + tag + " = " + text));
        }
        for (Xml option : declaration.all("options/option")) {
            entries.add(prefix + ".option." + option.attribute("value") + " = " + option.text());
        }
        return entries;
    }
}
