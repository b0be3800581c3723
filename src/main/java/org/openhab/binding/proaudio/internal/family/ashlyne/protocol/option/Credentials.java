/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The login that every write carries. Both parts are case sensitive. */
@NonNullByDefault
public record Credentials(String username, String password) {
    public static final Credentials DEFAULT = new Credentials("default", "");
    public static final int LENGTH = 8;

    public Credentials {
        if (!fits(username) || !fits(password)) {
            throw new IllegalArgumentException("A user name and a password have at most 8 ASCII characters each");
        }
    }

    public static boolean fits(String text) {
        return text.length() <= LENGTH && text.chars().allMatch(character -> character >= ' ' && character <= '~');
    }

    public byte[] bytes() {
        return ByteBuffer.allocate(2 * LENGTH)
                .put(0, username.getBytes(StandardCharsets.US_ASCII))
                .put(LENGTH, password.getBytes(StandardCharsets.US_ASCII))
                .array();
    }

    @Override
    public String toString() {
        return username;
    }
}
