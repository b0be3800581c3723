/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.stored;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.settings.SettingException;

/** Keeps the first bad setting, while the others are still read. */
@NonNullByDefault
final class Mistakes {
    private Optional<Message> first;

    Mistakes(Optional<Message> known) {
        first = known;
    }

    <T> Optional<T> orEmpty(Supplier<Optional<T>> read) {
        try {
            return read.get();
        } catch (SettingException e) {
            add(e);
            return Optional.empty();
        }
    }

    void add(SettingException mistake) {
        first = first.or(() -> Optional.of(mistake.text()));
    }

    Optional<Message> first() {
        return first;
    }
}
