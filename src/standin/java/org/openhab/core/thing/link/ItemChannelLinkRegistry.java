/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing.link;

import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.common.registry.Registry;
import org.openhab.core.common.registry.RegistryChangeListener;
import org.openhab.core.items.Item;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.UID;

/** The links between items and channels. The stand-in has no items. */
@NonNullByDefault
public class ItemChannelLinkRegistry implements Registry<ItemChannelLink, String> {
    // openHAB 4.3 and 5.x have no constructor in common.
    ItemChannelLinkRegistry() {}

    public Set<String> getLinkedItemNames(UID channel) {
        return Set.of();
    }

    public Set<Item> getLinkedItems(UID channel) {
        return Set.of();
    }

    public Set<ChannelUID> getBoundChannels(String itemName) {
        return Set.of();
    }

    @Override
    public void addRegistryChangeListener(RegistryChangeListener<ItemChannelLink> listener) {}

    @Override
    public void removeRegistryChangeListener(RegistryChangeListener<ItemChannelLink> listener) {}
}
