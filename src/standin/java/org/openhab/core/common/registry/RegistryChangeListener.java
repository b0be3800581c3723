/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.common.registry;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Hears of each change in a registry. */
@NonNullByDefault
public interface RegistryChangeListener<E> {
    void added(E element);

    void removed(E element);

    void updated(E oldElement, E element);
}
