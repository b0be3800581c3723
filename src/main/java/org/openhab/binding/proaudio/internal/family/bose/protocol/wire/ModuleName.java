/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.wire;

import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.text.Message;

/**
 * The label that ControlSpace Designer gave a module. Only text that cannot break out of its quotes is accepted.
 *
 * @param device the label of the ESP that holds the module; empty for the connected unit
 */
@NonNullByDefault
public record ModuleName(String label, String device) {
    public static final int MAX_LENGTH = 64;
    public static final Message ALLOWED = Message.of("bose.label", MAX_LENGTH);

    /** Whether a unit minds quotes when it splits a line at semicolons is unknown, so none may precede a command. */
    private static final Pattern UNSAFE = Pattern.compile(
            "[\"\\p{Cc}\\p{Zl}\\p{Zp}]|; *(?i:S[AFGHIMNRSVY]|G[ACFGHLMNRSVY]|C[FH]|[IN]P|MA|RESET|SUB|UNS)");

    public ModuleName {
        if (!isSafe(label) || !(device.isEmpty() || isSafe(device))) {
            throw new IllegalArgumentException("Not a usable label: " + label);
        }
    }

    public ModuleName(String label) {
        this(label, "");
    }

    public static boolean isSafe(String text) {
        return !text.isEmpty()
                && text.length() <= MAX_LENGTH
                && !UNSAFE.matcher(text).find();
    }

    String onWire() {
        return (device.isEmpty() ? "" : " @ \"" + device + "\" ") + "\"" + label + "\"";
    }

    @Override
    public String toString() {
        return device.isEmpty() ? label : label + " @ " + device;
    }
}
