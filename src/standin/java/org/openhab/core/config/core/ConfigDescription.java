/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.config.core;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The settings that a thing type or channel type declares. */
@NonNullByDefault
public class ConfigDescription {
    private final List<ConfigDescriptionParameter> parameters;

    ConfigDescription(List<ConfigDescriptionParameter> parameters) {
        this.parameters = List.copyOf(parameters);
    }

    public List<ConfigDescriptionParameter> getParameters() {
        return parameters;
    }
}
