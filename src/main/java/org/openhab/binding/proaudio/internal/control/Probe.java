/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.control;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;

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
    CompletableFuture<Optional<Found>> identify(Conversation conversation);

    void received(byte[] bytes, Replies replies);
}
