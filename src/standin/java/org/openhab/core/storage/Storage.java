/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.storage;

import java.util.Collection;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** A map that outlives a restart. */
@NonNullByDefault
public interface Storage<T> {
    @Nullable
    T get(String key);

    @Nullable
    T put(String key, @Nullable T value);

    @Nullable
    T remove(String key);

    boolean containsKey(String key);

    Collection<String> getKeys();

    Collection<@Nullable T> getValues();
}
