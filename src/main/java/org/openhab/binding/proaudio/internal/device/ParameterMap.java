/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.device;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.model.Catalog;

/**
 * One device's entries by parameter id. The keys are in the catalog, which equal devices share, so a device needs only
 * an array. One thread may add entries, and any may read them.
 */
@NonNullByDefault
final class ParameterMap<V> {
    private final Catalog<?> catalog;
    /** Of parameters that only an earlier or a later catalog has. */
    private final Map<String, V> others = new ConcurrentHashMap<>();

    private volatile AtomicReferenceArray<@Nullable V> bySlot = new AtomicReferenceArray<>(0);

    ParameterMap(Catalog<?> catalog) {
        this.catalog = catalog;
    }

    /** The same entries, for another catalog. */
    ParameterMap<V> copyFor(Catalog<?> next) {
        ParameterMap<V> copy = new ParameterMap<>(next);
        forEach(copy::put);
        return copy;
    }

    @Nullable
    V get(String id) {
        int slot = catalog.slotOf(id);
        if (slot < 0) {
            return others.get(id);
        }
        AtomicReferenceArray<@Nullable V> entries = bySlot;
        return slot < entries.length() ? entries.get(slot) : null;
    }

    void put(String id, V entry) {
        int slot = catalog.slotOf(id);
        if (slot < 0) {
            others.put(id, entry);
            return;
        }
        if (slot >= bySlot.length()) {
            growTo(Math.min(2 * slot + 1, catalog.parameters().size()));
        }
        bySlot.set(slot, entry);
    }

    void forEach(BiConsumer<String, V> action) {
        for (int slot = 0; slot < bySlot.length(); slot++) {
            V entry = bySlot.get(slot);
            if (entry != null) {
                action.accept(catalog.idInSlot(slot), entry);
            }
        }
        others.forEach(action);
    }

    private void growTo(int length) {
        AtomicReferenceArray<@Nullable V> longer = new AtomicReferenceArray<>(length);
        for (int slot = 0; slot < bySlot.length(); slot++) {
            longer.set(slot, bySlot.get(slot));
        }
        bySlot = longer;
    }
}
