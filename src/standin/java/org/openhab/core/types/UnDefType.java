/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.types;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The states that stand for no value. */
@NonNullByDefault
public enum UnDefType implements State {
    UNDEF,
    NULL;

    @Override
    public String toFullString() {
        return name();
    }
}
