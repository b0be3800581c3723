/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.driver;

import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.text.Numbers;

/**
 * What a device told about itself. Both maps are stored, so their keys must keep their meaning in later releases.
 *
 * @param properties shown to the user
 * @param facts whatever else its {@link Catalog} depends on, such as the number of outputs
 */
@NonNullByDefault
public record Identity(Map<String, String> properties, Map<String, String> facts) {
    public static final Identity UNKNOWN = new Identity(Map.of(), Map.of());

    public static final String VENDOR = "vendor";
    public static final String MODEL = "modelId";
    public static final String SERIAL_NUMBER = "serialNumber";
    public static final String FIRMWARE = "firmwareVersion";
    public static final String MAC_ADDRESS = "macAddress";

    public Identity {
        properties = Map.copyOf(properties);
        facts = Map.copyOf(facts);
    }

    public Optional<Integer> count(String fact) {
        return Optional.ofNullable(facts.get(fact)).flatMap(Numbers::parse).map(Double::intValue);
    }
}
