/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.thing;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.core.i18n.LocaleProvider;
import org.openhab.core.i18n.TranslationProvider;
import org.osgi.framework.Bundle;

/** Puts messages into the user's language. */
@NonNullByDefault
public final class StatusTexts {
    private final SettingLabels labels = new SettingLabels();
    private final Bundle bundle;
    private final TranslationProvider translations;
    private final LocaleProvider locale;

    public StatusTexts(Bundle bundle, TranslationProvider translations, LocaleProvider locale) {
        this.bundle = bundle;
        this.translations = translations;
        this.locale = locale;
    }

    public String translate(Message message) {
        return message.render(this::pattern, name -> labels.withLabel(name, this::pattern));
    }

    /** A thing's status text, which is HTML; null if there is nothing to say. */
    public @Nullable String statusText(Stream<Message> messages) {
        String text = messages.map(this::translate).collect(Collectors.joining("; "));
        return text.isEmpty() ? null : StatusMarkup.escape(text);
    }

    private String pattern(String key, String english) {
        return Objects.requireNonNullElse(translations.getText(bundle, key, english, locale.getLocale()), english);
    }
}
