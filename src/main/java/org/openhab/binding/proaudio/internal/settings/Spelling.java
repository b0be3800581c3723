/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.settings;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Tells which name a mistyped one was meant to be. */
@NonNullByDefault
public final class Spelling {
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})");
    /** Shorter names are too like other words to allow for more than one slip. */
    private static final int LONG_NAME = 7;

    private static final int SHORTEST_ABBREVIATION = 3;

    private Spelling() {}

    /** The nearest name that differs in case or punctuation, by a slip or two, or in the order or length of words. */
    public static Optional<String> meant(String typed, Collection<String> names) {
        return names.stream()
                .filter(name -> resembles(typed, name))
                .min(Comparator.comparingInt((String name) -> slips(letters(typed), letters(name)))
                        .thenComparing(Comparator.naturalOrder()));
    }

    private static boolean resembles(String typed, String name) {
        boolean isLong = name.length() >= LONG_NAME;
        return slips(letters(typed), letters(name)) <= (isLong ? 2 : 1)
                || isLong && letters(typed).contains(letters(name))
                || hasSameWords(words(typed), words(name));
    }

    private static boolean hasSameWords(List<String> typed, List<String> name) {
        return name.size() > 1
                && typed.size() == name.size()
                && name.stream()
                        .allMatch(word -> typed.stream()
                                .anyMatch(other ->
                                        word.equals(other) || abbreviates(word, other) || abbreviates(other, word)));
    }

    private static boolean abbreviates(String start, String word) {
        return start.length() >= SHORTEST_ABBREVIATION && word.startsWith(start);
    }

    private static List<String> words(String name) {
        return WORD_BREAK
                .splitAsStream(name)
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    private static String letters(String name) {
        return String.join("", words(name));
    }

    /** How many letters must be added, dropped, changed or swapped with their neighbour. */
    private static int slips(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1;
                cost[i][j] = Math.min(cost[i - 1][j - 1] + change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
