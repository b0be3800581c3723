/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.common.registry;

import java.util.Collection;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A source of a registry's elements. */
@NonNullByDefault
public interface Provider<E> {
    Collection<E> getAll();

    void addProviderChangeListener(ProviderChangeListener<E> listener);

    void removeProviderChangeListener(ProviderChangeListener<E> listener);
}
