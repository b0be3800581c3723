/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.common.registry;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Keeps a provider's listeners. */
@NonNullByDefault
public abstract class AbstractProvider<E> implements Provider<E> {
    private final List<ProviderChangeListener<E>> followers = new CopyOnWriteArrayList<>();

    @Override
    public void addProviderChangeListener(ProviderChangeListener<E> listener) {
        followers.add(listener);
    }

    @Override
    public void removeProviderChangeListener(ProviderChangeListener<E> listener) {
        followers.remove(listener);
    }

    protected void notifyListenersAboutRemovedElement(E element) {
        followers.forEach(follower -> follower.removed(this, element));
    }
}
