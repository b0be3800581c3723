/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.testing.RuleActions;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.RuleAction;

class GeneratedTextsTest {
    private static final String SOURCE = ProjectFiles.under(Path.of("src/main/java"), ".java").stream()
            .map(ProjectFiles::read)
            .collect(Collectors.joining());

    @Test
    void theFileRepeatsTheXmlAndTheFamiliesTexts() throws IOException {
        ProjectFiles.assertGenerated(DefaultTexts.FILE, DefaultTexts.fromXml() + DefaultTexts.ownPart());
    }

    @Test
    void thereIsOneFileOfDefaultTexts() {
        assertEquals(List.of(DefaultTexts.FILE), ProjectFiles.under(ProjectFiles.OH_INF, ".properties"));
    }

    @Test
    void everyKeyInTheCodeHasAText() {
        assertEquals(List.of(), without(usedKeys(), DefaultTexts.ownTexts().keySet()));
    }

    @Test
    void everyTextIsUsed() {
        assertEquals(List.of(), without(DefaultTexts.ownTexts().keySet(), usedKeys()));
    }

    @Test
    void noKeyHasTwoTexts() {
        List<String> keys = ProjectFiles.matches("^([^#\\s]+) =", ProjectFiles.read(DefaultTexts.FILE));
        assertEquals(
                List.of(),
                keys.stream()
                        .filter(key -> keys.indexOf(key) != keys.lastIndexOf(key))
                        .toList());
    }

    @Test
    void everyLabelAndDescriptionOfAnActionCanBeTranslated() {
        List<String> texts = actionTexts();
        assertFalse(texts.isEmpty());
        assertEquals(
                List.of(),
                texts.stream().filter(text -> !text.startsWith("@text/")).toList());
    }

    /** In a {@link MessageFormat} a lone apostrophe vanishes, and takes the arguments after it along. */
    @Test
    void messagesDoubleTheirApostrophes() {
        DefaultTexts.messages()
                .forEach((key, text) -> assertFalse(text.replace("''", "").contains("'"), key));
    }

    /** Only a name in braces is given its label, as in "maxGain (Maximum Gain)". */
    @Test
    void messagesPutTheFirstMentionOfASettingInBraces() {
        Set<String> settings = Set.copyOf(
                ProjectFiles.matches("^[a-z-]+\\.config\\..+\\.(\\w+)\\.label", ProjectFiles.read(DefaultTexts.FILE)));
        DefaultTexts.messages().forEach((key, text) -> {
            List<String> marked = ProjectFiles.matches("\\{([a-z]\\w*)}", text);
            List<String> mentioned = ProjectFiles.matches("\\b([a-z]+[A-Z]\\w*)", text).stream()
                    .filter(settings::contains)
                    .distinct()
                    .toList();
            assertEquals(mentioned, marked, key);
        });
    }

    /** Some keys reach {@code Message.of} through a variable, so any literal with a known prefix counts. */
    private static Set<String> usedKeys() {
        String prefixes = DefaultTexts.messages().keySet().stream()
                .map(key -> key.substring(0, key.indexOf('.')))
                .distinct()
                .collect(Collectors.joining("|"));
        String start = "(?:Message\\.of\\(\\s*\"|(?<!KEY \\+ )\"(?=(?:" + prefixes + ")\\.))";
        Set<String> keys = new HashSet<>(ProjectFiles.matches(start + "([\\w.-]+)\"", SOURCE));
        actionTexts().forEach(text -> keys.add(text.replace("@text/", "")));
        return keys;
    }

    /** The texts of all actions, their inputs and their outputs. */
    private static List<String> actionTexts() {
        List<String> texts = new ArrayList<>();
        for (Method action : RuleActions.ALL) {
            RuleAction declared = action.getAnnotation(RuleAction.class);
            texts.addAll(List.of(declared.label(), declared.description()));
            for (Parameter parameter : action.getParameters()) {
                ActionInput input = parameter.getAnnotation(ActionInput.class);
                texts.addAll(List.of(input.label(), input.description()));
            }
            for (ActionOutput output : action.getAnnotationsByType(ActionOutput.class)) {
                texts.add(output.label());
            }
        }
        texts.removeIf(String::isEmpty);
        return texts;
    }

    private static List<String> without(Collection<String> keys, Collection<String> others) {
        return keys.stream().filter(key -> !others.contains(key)).sorted().toList();
    }
}
