/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.library.types;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;

/** The state of a switch. */
@NonNullByDefault
public enum OnOffType implements State, Command {
    ON,
    OFF;

    public static OnOffType from(boolean on) {
        return on ? ON : OFF;
    }

    @Override
    public String toFullString() {
        return name();
    }
}
