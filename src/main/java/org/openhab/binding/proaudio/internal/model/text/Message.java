/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model.text;

import java.text.MessageFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A translatable text for a thing's status. Its English pattern is in {@code OH-INF/i18n/proaudio.properties}.
 *
 * @param arguments shown as they print, so that a port stays 10055 in every locale; nested messages are translated
 */
@NonNullByDefault
public record Message(String key, List<Object> arguments) {
    private static final String TEXTS = "OH-INF.i18n.proaudio";
    private static final Pattern SETTING = Pattern.compile("\\{([a-z]\\w*)}");

    /** An argument that is the name of a setting. */
    public record Setting(String name) {}

    public static Message of(String key, Object... arguments) {
        return new Message(key, Arrays.asList(arguments));
    }

    public static ResourceBundle englishTexts() {
        return ResourceBundle.getBundle(TEXTS, Locale.ROOT);
    }

    /**
     * Fills in the pattern that {@code translator} gives for the key and its English pattern.
     *
     * @param naming rewrites each {@link Setting}, and each setting that the pattern names as in <code>{maxGain}</code>
     */
    public String render(BiFunction<String, String, String> translator, UnaryOperator<String> naming) {
        Object[] texts = arguments.stream()
                .map(argument -> argument instanceof Message nested
                        ? nested.render(translator, naming)
                        : argument instanceof Setting setting ? naming.apply(setting.name()) : argument.toString())
                .toArray();
        String pattern = SETTING.matcher(translator.apply(key, englishTexts().getString(key)))
                .replaceAll(name -> Matcher.quoteReplacement(
                        "'" + naming.apply(name.group(1)).replace("'", "''") + "'"));
        return MessageFormat.format(pattern, texts);
    }

    @Override
    public String toString() {
        return render((name, english) -> english, UnaryOperator.identity());
    }
}
