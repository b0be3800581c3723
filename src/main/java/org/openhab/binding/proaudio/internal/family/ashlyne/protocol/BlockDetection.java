/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Requester;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Inventory;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.OptionId;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Product;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.UnitLayouts;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.WireOption;

/** Finds out which channels and blocks a unit has. It only reads. */
@NonNullByDefault
final class BlockDetection {
    /** Every product with DSP has presets. The ne24.24M, which the document gives no names or count, has this many. */
    private static final int UNNAMED_PRESETS = 35;

    private final Requester requester;
    private final Servers servers;
    private final TableSettings tableSettings;

    BlockDetection(Requester requester, Servers servers, TableSettings tableSettings) {
        this.requester = requester;
        this.servers = servers;
        this.tableSettings = tableSettings;
    }

    /**
     * @param presets 0 if the unit tells neither their names nor their count
     * @param earlier keeps the channels of options whose replies cannot be read now
     */
    CompletableFuture<Inventory> take(Product product, int presets, Inventory earlier) {
        return product.size()
                .map(CompletableFuture::completedFuture)
                .orElseGet(this::countMutes)
                .thenCompose(size -> {
                    int inputs = tableSettings.inputs().orElse(size.inputs());
                    int outputs = tableSettings.outputs().orElse(size.outputs());
                    Map<WireOption, Integer> longest = new LinkedHashMap<>();
                    PossibleBlocks.of(product, inputs, outputs, tableSettings)
                            .forEach(alternatives -> alternatives
                                    .blocks()
                                    .forEach(block -> longest.put(
                                            block.option(), block.layout().longest())));
                    return servers.splittingReader()
                            .readAll(requester, longest.keySet(), address -> longest.getOrDefault(address, 0))
                            .thenApply(replies -> {
                                Map<WireOption, Integer> lengths = new HashMap<>();
                                replies.forEach((address, reply) -> lengths.put(address, reply.length()));
                                servers.splittingReader().dropped().stream()
                                        .filter(earlier.lengths()::containsKey)
                                        .forEach(address -> lengths.put(address, earlier.length(address)));
                                lengths.keySet().retainAll(longest.keySet());
                                boolean hasDsp = lengths.keySet().stream()
                                        .anyMatch(address -> address.id() == OptionId.DSP_PARAMETERS);
                                return new Inventory(
                                        product,
                                        inputs,
                                        outputs,
                                        presets == 0 && hasDsp ? UNNAMED_PRESETS : presets,
                                        lengths);
                            });
                });
    }

    /** For products newer than the document. It counts mutes, as a unit may give a temperature for any channel. */
    private CompletableFuture<Product.Size> countMutes() {
        Set<WireOption> mutes = new LinkedHashSet<>();
        for (int index = 0; index < Inventory.MOST_CHANNELS; index++) {
            mutes.add(WireOption.of(OptionId.MUTE, PossibleBlocks.OUTPUT, index));
            mutes.add(WireOption.of(OptionId.MUTE, PossibleBlocks.INPUT, index));
        }
        return servers.splittingReader()
                .readAll(requester, mutes, mute -> UnitLayouts.MUTE.longest())
                .thenApply(replies -> new Product.Size(
                        count(replies.values(), PossibleBlocks.INPUT), count(replies.values(), PossibleBlocks.OUTPUT)));
    }

    private static int count(Collection<WireOption> replies, int type) {
        return replies.stream()
                .filter(reply ->
                        reply.id() == OptionId.MUTE && UnitLayouts.MUTE.accepts(reply.length()) && reply.at(0) == type)
                .mapToInt(mute -> mute.at(1) + 1)
                .max()
                .orElse(0);
    }
}
