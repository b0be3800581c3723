/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.thing;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.Thing;

/** openHAB turns a stored number into text such as "1234.0" where text is declared, and its forms would show that. */
@NonNullByDefault
public final class StoredNumbers {
    private static final Pattern WHOLE = Pattern.compile("^(-?\\d+)\\.0$");

    private StoredNumbers() {}

    /** The thing's settings with whole numbers as people write them, if any is not. A password stays as it is. */
    public static Optional<Configuration> tidied(Thing thing) {
        Map<String, Object> typed = Configured.typedSettingsOf(thing).given();
        Map<String, Object> settings = new HashMap<>(typed);
        settings.replaceAll((name, value) -> value instanceof String text && !"password".equals(name)
                ? WHOLE.matcher(text).replaceFirst("$1")
                : value);
        return settings.equals(typed) ? Optional.empty() : Optional.of(new Configuration(settings));
    }
}
