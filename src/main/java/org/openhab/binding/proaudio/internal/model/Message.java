/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model;

import java.text.MessageFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.function.BiFunction;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A translatable text for a thing's status. Its English pattern is in {@code OH-INF/i18n/proaudio.properties}.
 *
 * @param arguments shown as they print, so that a port stays 10055 in every locale; nested messages are translated
 */
@NonNullByDefault
public record Message(String key, List<Object> arguments) {
    private static final String TEXTS = "OH-INF.i18n.proaudio";

    public static Message of(String key, Object... arguments) {
        return new Message(key, Arrays.asList(arguments));
    }

    /** Fills in the pattern that {@code translator} gives for the key and its English pattern. */
    public String render(BiFunction<String, String, String> translator) {
        String english = ResourceBundle.getBundle(TEXTS, Locale.ROOT).getString(key);
        Object[] texts = arguments.stream()
                .map(argument -> argument instanceof Message nested ? nested.render(translator) : argument.toString())
                .toArray();
        return MessageFormat.format(translator.apply(key, english), texts);
    }

    @Override
    public String toString() {
        return render((name, english) -> english);
    }
}
