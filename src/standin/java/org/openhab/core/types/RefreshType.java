/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.types;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Asks a handler to publish a state again. */
@NonNullByDefault
public enum RefreshType implements Command {
    REFRESH;

    @Override
    public String toFullString() {
        return name();
    }
}
