/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.library.types;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.types.Command;

/** One step of a dimmer. */
@NonNullByDefault
public enum IncreaseDecreaseType implements Command {
    INCREASE,
    DECREASE;

    @Override
    public String toFullString() {
        return name();
    }
}
