/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.io.console;

import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Completes from a fixed set of words; as in openHAB, each candidate ends with a blank. */
@NonNullByDefault
public class StringsCompleter implements ConsoleCommandCompleter {
    private final SortedSet<String> words;
    private final boolean caseSensitive;

    public StringsCompleter(Collection<String> words, boolean caseSensitive) {
        this.words = new TreeSet<>(words);
        this.caseSensitive = caseSensitive;
    }

    @Override
    public boolean complete(String[] arguments, int cursorArgumentIndex, int cursorPosition, List<String> candidates) {
        String typed = cursorArgumentIndex < arguments.length
                ? arguments[cursorArgumentIndex].substring(0, cursorPosition)
                : "";
        words.stream()
                .filter(word -> word.regionMatches(!caseSensitive, 0, typed, 0, typed.length()))
                .forEach(word -> candidates.add(word + " "));
        return !candidates.isEmpty();
    }
}
