/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.channel;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.common.registry.RegistryChangeListener;
import org.openhab.core.items.GroupItem;
import org.openhab.core.items.Item;
import org.openhab.core.items.ItemRegistry;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.link.ItemChannelLink;
import org.openhab.core.thing.link.ItemChannelLinkRegistry;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Asks openHAB which of a channel's items have a dimension, such as {@code Number:Dimensionless}. */
@Component(service = DimensionedItems.class)
@NonNullByDefault
public final class DimensionedItems {
    private record OnChange<E>(Consumer<E> changed) implements RegistryChangeListener<E> {
        @Override
        public void added(E element) {
            changed.accept(element);
        }

        @Override
        public void removed(E element) {
            changed.accept(element);
        }

        @Override
        public void updated(E oldElement, E element) {
            changed.accept(element);
        }
    }

    private final ItemRegistry items;
    private final ItemChannelLinkRegistry links;
    private final Map<ThingUID, Runnable> watchers = new ConcurrentHashMap<>();
    private final OnChange<Item> onItem;
    private final OnChange<ItemChannelLink> onLink;

    @Activate
    public DimensionedItems(@Reference ItemRegistry items, @Reference ItemChannelLinkRegistry links) {
        this.items = items;
        this.links = links;
        onItem = new OnChange<>(item -> links.getBoundChannels(item.getName()).forEach(this::tell));
        onLink = new OnChange<>(link -> tell(link.getLinkedUID()));
        items.addRegistryChangeListener(onItem);
        links.addRegistryChangeListener(onLink);
    }

    @Deactivate
    public void deactivate() {
        items.removeRegistryChangeListener(onItem);
        links.removeRegistryChangeListener(onLink);
    }

    /** A handler is not told when an item changes its type, nor when one of a channel's several links goes. */
    public void watch(ThingUID thing, Runnable onChange) {
        watchers.put(thing, onChange);
    }

    public void unwatch(ThingUID thing) {
        watchers.remove(thing);
    }

    List<String> namesLinkedTo(ChannelUID channel) {
        return links.getLinkedItems(channel).stream()
                .filter(DimensionedItems::hasDimension)
                .map(Item::getName)
                .sorted()
                .toList();
    }

    private void tell(ChannelUID channel) {
        Optional.ofNullable(watchers.get(channel.getThingUID())).ifPresent(Runnable::run);
    }

    private static boolean hasDimension(Item item) {
        Item typed = item instanceof GroupItem group ? group.getBaseItem() : item;
        return typed != null && typed.getType().startsWith("Number:");
    }
}
