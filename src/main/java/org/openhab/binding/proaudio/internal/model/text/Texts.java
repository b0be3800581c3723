/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Text as people type and paste it. */
@NonNullByDefault
public final class Texts {
    private static final Pattern OUTER_BLANKS =
            Pattern.compile("^[\\h\\v\\uFEFF\\u200B]++|(?<![\\h\\v\\uFEFF\\u200B])[\\h\\v\\uFEFF\\u200B]++$");
    private static final Pattern DASH = Pattern.compile("[\\u2010-\\u2014\\u2212]");
    private static final Pattern BLANK = Pattern.compile("\\h");
    private static final int LONGEST_QUOTE = 120;
    private static final int MOST_NAMED = 6;

    private Texts() {}

    /** Also removes the no-break spaces and byte order marks that come with pasted text. */
    public static String strip(String text) {
        return isVisibleAscii(text) ? text : OUTER_BLANKS.matcher(text).replaceAll("");
    }

    /** The form in which ids and names are compared: lower case, with composed accents, plain hyphens and blanks. */
    public static String normalize(String text) {
        if (isVisibleAscii(text)) {
            return text.toLowerCase(Locale.ROOT);
        }
        String plain = DASH.matcher(Normalizer.normalize(strip(text), Normalizer.Form.NFC))
                .replaceAll("-");
        return BLANK.matcher(plain).replaceAll(" ").toLowerCase(Locale.ROOT);
    }

    /** What a message repeats of a user's input: all of it, or the start of a long one. */
    public static String shorten(Object input) {
        String text = input.toString();
        return text.codePointCount(0, text.length()) <= LONGEST_QUOTE
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...";
    }

    /** A list for a status text: all of it, or the start of a long one. */
    public static String firstFew(List<String> names) {
        return names.size() <= MOST_NAMED
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST_NAMED)) + ", …";
    }

    public static Optional<Boolean> parseSwitch(String text) {
        return switch (normalize(text)) {
            case "on", "true", "yes", "1" -> Optional.of(true);
            case "off", "false", "no", "0" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    /** Spares the patterns for ids, which come with every command. */
    private static boolean isVisibleAscii(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) <= ' ' || text.charAt(index) > '~') {
                return false;
            }
        }
        return true;
    }
}
