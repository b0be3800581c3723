/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing.link;

import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.thing.UID;

/** The links between items and channels. The stand-in has no items. */
@NonNullByDefault
public class ItemChannelLinkRegistry {
    // openHAB 4.3 and 5.x have no constructor in common.
    ItemChannelLinkRegistry() {}

    public Set<String> getLinkedItemNames(UID channel) {
        return Set.of();
    }
}
