/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.config.core;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** One declared setting, of which only the name is kept. */
@NonNullByDefault
public class ConfigDescriptionParameter {
    public enum Type {
        TEXT,
        INTEGER,
        DECIMAL,
        BOOLEAN
    }

    private final String name;

    ConfigDescriptionParameter(String name) {
        this.name = name;
    }

    public String getName() {
        return name;
    }
}
