/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.storage;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Hands out storages by name. */
@NonNullByDefault
public interface StorageService {
    <T> Storage<T> getStorage(String name);

    <T> Storage<T> getStorage(String name, @Nullable ClassLoader classLoader);
}
