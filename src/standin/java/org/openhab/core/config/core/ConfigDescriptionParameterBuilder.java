/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.config.core;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Makes a declared setting. */
@NonNullByDefault
public class ConfigDescriptionParameterBuilder {
    private final String name;

    private ConfigDescriptionParameterBuilder(String name) {
        this.name = name;
    }

    public static ConfigDescriptionParameterBuilder create(String name, ConfigDescriptionParameter.Type type) {
        return new ConfigDescriptionParameterBuilder(name);
    }

    public ConfigDescriptionParameter build() {
        return new ConfigDescriptionParameter(name);
    }
}
