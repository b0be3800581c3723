/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.thing;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.thing.Thing;

/** How the inbox marks a bridge. It sorts by label, so the mark also puts bridges on top. */
@NonNullByDefault
public final class InboxLabels {
    private static final String ADD_FIRST = "Add first: ";

    private InboxLabels() {}

    public static String ofBridge(String name) {
        return ADD_FIRST + name + " Bridge";
    }

    /** An approved entry's label becomes the thing's, where the mark makes no sense. Absent if there is no mark. */
    public static Optional<String> withoutMark(Thing bridge) {
        return Optional.ofNullable(bridge.getLabel())
                .filter(label -> label.startsWith(ADD_FIRST))
                .map(label -> label.substring(ADD_FIRST.length()));
    }
}
