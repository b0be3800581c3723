/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.demo.host;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.storage.Storage;
import org.openhab.core.storage.StorageService;

/** Storage that lasts as long as this object. */
@NonNullByDefault
public final class MemoryStorageService implements StorageService {
    private final Map<String, Storage<?>> storages = new ConcurrentHashMap<>();

    @Override
    @SuppressWarnings("unchecked")
    public <T> Storage<T> getStorage(String name) {
        return (Storage<T>) storages.computeIfAbsent(name, key -> new MemoryStorage<>());
    }

    @Override
    public <T> Storage<T> getStorage(String name, @Nullable ClassLoader classLoader) {
        return getStorage(name);
    }

    public void clear() {
        storages.clear();
    }

    private static final class MemoryStorage<T> implements Storage<T> {
        private final Map<String, T> entries = new ConcurrentHashMap<>();

        @Override
        public @Nullable T get(String key) {
            return entries.get(key);
        }

        @Override
        public @Nullable T put(String key, @Nullable T value) {
            return value == null ? remove(key) : entries.put(key, value);
        }

        @Override
        public @Nullable T remove(String key) {
            return entries.remove(key);
        }

        @Override
        public boolean containsKey(String key) {
            return entries.containsKey(key);
        }

        @Override
        public Collection<String> getKeys() {
            return List.copyOf(entries.keySet());
        }

        @Override
        public Collection<@Nullable T> getValues() {
            return new ArrayList<>(entries.values());
        }
    }
}
