/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.driver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.settings.Settings;

/** Asks one peer, by reading only, whether it belongs to a family. Made afresh for each peer. */
@NonNullByDefault
public interface Probe extends Protocol {
    /**
     * A device that answered.
     *
     * @param properties under the keys of {@link Identity}
     * @param settings the thing's, apart from {@code host} and {@code port}
     */
    record Found(String thingType, String label, Map<String, String> properties, Map<String, Object> settings) {}

    /** Empty if something answered that cannot be used; fails with a timeout if nothing did. */
    CompletableFuture<Optional<Found>> identify(Requester requester);

    void received(byte[] bytes, Replies replies);

    /**
     * The serial speeds of a family that would take other families' probes for commands. Such a family is asked first,
     * any byte in return ends the scan, and no other probe is sent at these speeds.
     */
    default Set<Integer> unsafeBaudRates() {
        return Set.of();
    }

    /** The part of a found device that the line's existing things, with these settings, do not control yet. */
    default Optional<Found> unclaimed(Found found, List<Settings> thingsOnTheLine) {
        return thingsOnTheLine.isEmpty() ? Optional.of(found) : Optional.empty();
    }
}
