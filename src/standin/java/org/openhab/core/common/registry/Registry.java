/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.common.registry;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** All elements of one kind, whoever provides them. */
@NonNullByDefault
public interface Registry<E, K> {
    void addRegistryChangeListener(RegistryChangeListener<E> listener);

    void removeRegistryChangeListener(RegistryChangeListener<E> listener);
}
