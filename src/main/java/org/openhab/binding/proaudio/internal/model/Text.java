/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model;

import java.util.Locale;
import java.util.OptionalInt;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Text of limited length, from one range of characters. */
@NonNullByDefault
public record Text(int maxLength, char first, char last) implements Scale {
    /** For what is only ever read. */
    public static final Text ANY = new Text(Integer.MAX_VALUE, ' ', Character.MAX_VALUE);

    public static Text ascii(int maxLength) {
        return new Text(maxLength, ' ', '~');
    }

    @Override
    public Value accept(Value value) {
        if (!(value instanceof Value.Words words)) {
            throw ValueException.of(value, this);
        }
        String text = words.text();
        if (text.length() > maxLength) {
            throw new ValueException("The text has " + text.length() + " characters; expected " + describe());
        }
        OptionalInt foreign = text.codePoints()
                .filter(character -> character < first || character > last)
                .findFirst();
        if (foreign.isPresent()) {
            throw new ValueException(String.format(
                    Locale.ROOT, "The device has no character U+%04X; expected %s", foreign.getAsInt(), describe()));
        }
        return value;
    }

    @Override
    public Value parse(String text) {
        return Value.of(text);
    }

    @Override
    public String describe() {
        return equals(ANY) ? "text" : "up to " + maxLength + " characters from '" + first + "' to '" + last + "'";
    }

    /** Devices pad names with blanks. */
    @Override
    public boolean confirms(Value written, Value held) {
        return held instanceof Value.Words words
                && words.text().strip().equals(written.asText().strip());
    }
}
