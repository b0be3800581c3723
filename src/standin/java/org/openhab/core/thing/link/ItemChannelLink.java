/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing.link;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.thing.ChannelUID;

/** The link of one item to one channel. */
@NonNullByDefault
public class ItemChannelLink {
    private final ChannelUID channel;

    public ItemChannelLink(String itemName, ChannelUID channel) {
        this.channel = channel;
    }

    public ChannelUID getLinkedUID() {
        return channel;
    }
}
