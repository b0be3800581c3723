/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the jar brings to Main UI. What its controls do with each of these settings was seen in a browser. */
class WidgetsAndTemplatesTest {
    private static final Path WIDGETS = Path.of("src/main/resources/widgets");

    static List<Path> widgets() {
        return ProjectFiles.under(WIDGETS, ".json");
    }

    static List<Path> templates() {
        return ProjectFiles.under(Path.of("src/main/resources/OH-INF/automation/templates"), ".json");
    }

    @ParameterizedTest
    @MethodSource("widgets")
    void aWidgetSendsNothingByItselfAndNoTapJumpsUp(Path file) {
        String widget = ProjectFiles.read(file);
        assertEquals(List.of(), ProjectFiles.matches("(\"item\", \"default|releaseOnly|oh-toggle)", widget));
        assertEquals(List.of("false"), ProjectFiles.matches("\"draggableBar\": (\\w+)", widget));
        for (String property : ProjectFiles.matches("\"(?:item|actionItem)\": \"=(.*)\"", widget)) {
            assertTrue(widget.contains("\"visible\": \"=!!" + property), property);
        }
        JsonObject props = JsonParser.parseString(widget).getAsJsonObject().getAsJsonObject("props");
        assertEquals(names(props.get("parameters")), Set.copyOf(ProjectFiles.matches("props\\.(\\w+)", widget)));
    }

    /** A slider sends its own bound when the state lies beyond it, and takes a new range only with a new key. */
    @Test
    void theRangeOfTheStripsSliderFollowsTheState() {
        String widget = ProjectFiles.read(WIDGETS.resolve("strip.json"));
        List<String> bounds = ProjectFiles.matches("\"(?:min|max)\": \"=(.*)\"", widget);
        assertTrue(bounds.stream().allMatch(bound -> bound.contains("items[props.gain].state")), bounds.toString());
        assertEquals(List.of(String.join(" + ':' + ", bounds)), ProjectFiles.matches("\"key\": \"=(.*)\"", widget));
    }

    @ParameterizedTest
    @MethodSource("templates")
    void aTemplateUsesWhatItAsksForAndNeedsNoAddon(Path file) {
        String template = ProjectFiles.read(file);
        assertEquals(
                names(JsonParser.parseString(template).getAsJsonObject().get("configDescriptions")),
                Set.copyOf(ProjectFiles.matches("\\{\\{(\\w+)}}", template)));
        assertTrue(Set.of("core", "timer").containsAll(ProjectFiles.matches("\"type\": \"(\\w+)\\.", template)));
    }

    private static Set<String> names(JsonElement parameters) {
        return parameters.getAsJsonArray().asList().stream()
                .map(parameter -> parameter.getAsJsonObject().get("name").getAsString())
                .collect(Collectors.toSet());
    }
}
