/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.text.Texts;

/** On or off. */
@NonNullByDefault
public enum Toggle implements Scale {
    SWITCH;

    @Override
    public Value accept(Value value) {
        if (value instanceof Value.Flag) {
            return value;
        }
        throw ValueException.of(value, this);
    }

    @Override
    public Value parse(String text) {
        return Value.of(Texts.parseSwitch(text).orElseThrow(() -> ValueException.of(text, this)));
    }

    @Override
    public String describe() {
        return "ON or OFF";
    }
}
