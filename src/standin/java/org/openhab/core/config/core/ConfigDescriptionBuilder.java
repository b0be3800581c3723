/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.config.core;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Makes a description. Its URI is not kept. */
@NonNullByDefault
public class ConfigDescriptionBuilder {
    private final List<ConfigDescriptionParameter> parameters = new ArrayList<>();

    private ConfigDescriptionBuilder() {}

    public static ConfigDescriptionBuilder create(URI uri) {
        return new ConfigDescriptionBuilder();
    }

    public ConfigDescriptionBuilder withParameter(ConfigDescriptionParameter parameter) {
        parameters.add(parameter);
        return this;
    }

    public ConfigDescription build() {
        return new ConfigDescription(parameters);
    }
}
