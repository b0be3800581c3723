/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.controlspace;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A signal processing module of a simulated design: its settings by their indices, such as {@code 2>5}. */
@NonNullByDefault
public final class Block {
    final Map<String, Setting> settings = new LinkedHashMap<>();

    Block() {}

    public Set<String> indices() {
        return Set.copyOf(settings.keySet());
    }

    Block with(Object indices, Setting setting) {
        settings.put(indices.toString(), setting);
        return this;
    }

    Block withToggles(Object... indices) {
        for (Object index : indices) {
            with(index, Setting.toggle());
        }
        return this;
    }

    Block without(String... indices) {
        settings.keySet().removeAll(List.of(indices));
        return this;
    }

    Setting at(String indices) {
        Setting setting = settings.get(indices);
        if (setting == null) {
            throw new IllegalArgumentException("The module has no index " + indices);
        }
        return setting;
    }
}
