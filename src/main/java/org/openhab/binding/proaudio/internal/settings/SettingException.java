/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.settings;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.model.text.Texts;

/** A setting that cannot be used. Its text names the setting, the value and what is allowed. */
@NonNullByDefault
public final class SettingException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final transient Message text;

    /** The text {@code allowed} completes "expected ...". */
    public SettingException(String setting, Object value, Message allowed) {
        this(
                value.toString().isEmpty()
                        ? Message.of("setting.missing", new Message.Setting(setting), allowed)
                        : Message.of("setting.invalid", new Message.Setting(setting), Texts.shorten(value), allowed));
    }

    public SettingException(Message text) {
        super(text.toString());
        this.text = text;
    }

    /** Reads a channel's settings, and names the channel in any refusal. */
    public static void inChannel(String id, Runnable read) {
        try {
            read.run();
        } catch (SettingException e) {
            throw new SettingException(Message.of("setting.channel", id, e.text()));
        }
    }

    public Message text() {
        return text;
    }
}
