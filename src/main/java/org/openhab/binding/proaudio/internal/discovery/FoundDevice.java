/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.discovery;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.driver.Probe;
import org.openhab.binding.proaudio.internal.model.Medium;

/** A device that answered at an IP address. */
@NonNullByDefault
record FoundDevice(Probe.Found device, Medium medium, String host, int port) {
    /** The property that tells this unit from every other, if it has one. */
    Optional<String> identifyingProperty() {
        return Stream.of(Identity.SERIAL_NUMBER, Identity.MAC_ADDRESS)
                .filter(name ->
                        !idFrom(device.properties().getOrDefault(name, "")).isEmpty())
                .findFirst();
    }

    /** The last part of the thing's UID. */
    String id() {
        return identifyingProperty()
                .map(name -> idFrom(device.properties().getOrDefault(name, "")))
                .orElseGet(() -> host.replaceAll("[^0-9a-z]", "-"));
    }

    /** The same however a serial number or MAC is written; empty for one that a factory left at zero. */
    static String idFrom(String text) {
        String id = text.toLowerCase(Locale.ROOT).replaceAll("[^0-9a-z]", "");
        return id.matches("0*") ? "" : id;
    }
}
