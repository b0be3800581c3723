/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.config.core;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** The settings of a thing or channel. As in openHAB, every number is held as a {@link BigDecimal}. */
@NonNullByDefault
public class Configuration {
    private final Map<String, Object> properties = new ConcurrentHashMap<>();

    public Configuration() {}

    public Configuration(Map<String, Object> properties) {
        properties.forEach(this::put);
    }

    public @Nullable Object get(String key) {
        return properties.get(key);
    }

    public @Nullable Object put(String key, @Nullable Object value) {
        return value == null ? properties.remove(key) : properties.put(key, normalize(value));
    }

    public Map<String, Object> getProperties() {
        return Collections.unmodifiableMap(new HashMap<>(properties));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Configuration configuration && properties.equals(configuration.properties);
    }

    @Override
    public int hashCode() {
        return properties.hashCode();
    }

    private static Object normalize(Object value) {
        if (value instanceof Number) {
            return new BigDecimal(value.toString());
        }
        if (value instanceof Collection<?> values) {
            return values.stream().map(Configuration::normalize).toList();
        }
        if (value instanceof String || value instanceof Boolean) {
            return value;
        }
        throw new IllegalArgumentException(
                "A setting cannot be a " + value.getClass().getName());
    }
}
