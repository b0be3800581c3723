/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.protocol.ashlyne;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.control.Conversation;

/** Finds out which channels and blocks a unit has. It only reads. */
@NonNullByDefault
final class Survey {
    private final Conversation conversation;
    private final Servers servers;
    private final Preferences preferences;

    Survey(Conversation conversation, Servers servers, Preferences preferences) {
        this.conversation = conversation;
        this.servers = servers;
        this.preferences = preferences;
    }

    CompletableFuture<Inventory> take(Product product, int presets) {
        return product.size()
                .map(CompletableFuture::completedFuture)
                .orElseGet(this::countMutes)
                .thenCompose(size -> {
                    int inputs = preferences.inputs().orElse(size.inputs());
                    int outputs = preferences.outputs().orElse(size.outputs());
                    Map<Option, Integer> longest = new LinkedHashMap<>();
                    Blocks.of(product, inputs, outputs, preferences)
                            .forEach(rivals -> rivals.blocks()
                                    .forEach(block -> longest.put(
                                            block.option(), block.layout().longest())));
                    return servers.readAll(conversation, longest.keySet(), address -> longest.getOrDefault(address, 0))
                            .thenApply(replies -> {
                                Map<Option, Integer> lengths = new HashMap<>();
                                replies.forEach((address, reply) -> lengths.put(address, reply.length()));
                                lengths.keySet().retainAll(longest.keySet());
                                return new Inventory(product, inputs, outputs, presets, lengths);
                            });
                });
    }

    /** For products newer than the document. It counts mutes, as a unit may give a temperature for any channel. */
    private CompletableFuture<Product.Size> countMutes() {
        Set<Option> mutes = new LinkedHashSet<>();
        for (int index = 0; index < Inventory.MOST_CHANNELS; index++) {
            mutes.add(Option.of(OptionId.MUTE, Blocks.OUTPUT, index));
            mutes.add(Option.of(OptionId.MUTE, Blocks.INPUT, index));
        }
        return servers.read(conversation, mutes)
                .thenApply(replies -> new Product.Size(
                        count(replies.values(), Blocks.INPUT), count(replies.values(), Blocks.OUTPUT)));
    }

    private static int count(Collection<Option> replies, int type) {
        return replies.stream()
                .filter(reply ->
                        reply.id() == OptionId.MUTE && UnitLayouts.MUTE.accepts(reply.length()) && reply.at(0) == type)
                .mapToInt(mute -> mute.at(1) + 1)
                .max()
                .orElse(0);
    }
}
