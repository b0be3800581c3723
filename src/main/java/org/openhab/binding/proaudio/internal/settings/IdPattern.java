/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.settings;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.text.Texts;

/** A channel id in which {@code *} stands for any run of characters. */
@NonNullByDefault
public record IdPattern(String text) {
    public IdPattern {
        text = Texts.normalize(text);
    }

    public boolean matches(String id) {
        String[] parts = text.split("\\*", -1);
        if (parts.length == 1) {
            return id.equals(text);
        }
        if (!id.startsWith(parts[0])) {
            return false;
        }
        int position = parts[0].length();
        for (int index = 1; index < parts.length - 1; index++) {
            int found = id.indexOf(parts[index], position);
            if (found < 0) {
                return false;
            }
            position = found + parts[index].length();
        }
        String last = parts[parts.length - 1];
        return id.length() - last.length() >= position && id.endsWith(last);
    }
}
