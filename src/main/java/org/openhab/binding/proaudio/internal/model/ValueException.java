/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.text.Texts;

/** A value that a parameter cannot take. The message says what it can. */
@NonNullByDefault
public final class ValueException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public ValueException(String message) {
        super(message);
    }

    static ValueException of(Object value, Scale scale) {
        return new ValueException("'" + Texts.shorten(value) + "' is not allowed; expected " + scale.describe());
    }
}
