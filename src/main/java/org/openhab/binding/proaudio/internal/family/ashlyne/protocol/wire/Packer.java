/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol.wire;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.WireOption;

/** Shares out options among as few datagrams as their replies fit in. A request is never longer than its reply. */
@NonNullByDefault
public final class Packer<T> {
    private final List<Load<T>> loads = new ArrayList<>();
    private final ToIntFunction<WireOption> replyLength;
    private final int capacity;

    /** What one request asks for, and on whose behalf. */
    public static final class Load<T> {
        private final List<T> items = new ArrayList<>();
        private final Set<WireOption> addresses = new LinkedHashSet<>();
        private int size;

        public List<T> items() {
            return items;
        }

        public Set<WireOption> addresses() {
            return addresses;
        }
    }

    private Packer(ToIntFunction<WireOption> replyLength, int capacity) {
        this.capacity = capacity;
        this.replyLength = replyLength;
    }

    /** The options that one item needs stay together, and one that several need is asked for once. */
    public static <T> List<Load<T>> pack(
            Collection<T> items,
            Function<T, Set<WireOption>> needs,
            ToIntFunction<WireOption> replyLength,
            int capacity) {
        Map<Set<WireOption>, List<T>> byNeeds =
                items.stream().collect(Collectors.groupingBy(needs, LinkedHashMap::new, Collectors.toList()));
        Packer<T> packer = new Packer<>(replyLength, capacity);
        byNeeds.forEach(packer::add);
        return packer.loads;
    }

    /** What an option takes of a request or its reply. */
    public static int size(WireOption address, ToIntFunction<WireOption> replyLength) {
        return WireOption.OVERHEAD + Math.max(address.length(), replyLength.applyAsInt(address));
    }

    private void add(Set<WireOption> addresses, List<T> items) {
        Load<T> load = loads.stream()
                .filter(open -> open.size + growth(open, addresses) <= capacity)
                .findFirst()
                .orElseGet(this::open);
        load.size += growth(load, addresses);
        load.addresses.addAll(addresses);
        load.items.addAll(items);
    }

    private Load<T> open() {
        Load<T> load = new Load<>();
        loads.add(load);
        return load;
    }

    private int growth(Load<T> load, Set<WireOption> addresses) {
        int bytes = 0;
        for (WireOption address : addresses) {
            if (!load.addresses.contains(address)) {
                bytes += size(address, replyLength);
            }
        }
        return bytes;
    }
}
