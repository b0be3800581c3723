/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web.names;

import java.util.Collection;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.thing.Thing;

/** Names for the page's messages, which must stay short. */
@NonNullByDefault
public final class ShortNames {
    private static final int MAX_NAMES = 4;

    private ShortNames() {}

    public static String label(Thing thing) {
        return Objects.requireNonNullElse(thing.getLabel(), thing.getUID().getId());
    }

    /** Such as "A, B, C and 5 more". */
    public static String few(Collection<String> names) {
        int listed = names.size() <= MAX_NAMES ? names.size() : MAX_NAMES - 1;
        return names.stream().limit(listed).collect(Collectors.joining(", "))
                + (listed < names.size() ? " and " + (names.size() - listed) + " more" : "");
    }
}
