/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing;

import java.util.Collection;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.common.registry.AbstractProvider;
import org.openhab.core.storage.StorageService;

/** The things that were made in the user interface. */
@NonNullByDefault
public class ManagedThingProvider extends AbstractProvider<Thing> {
    public ManagedThingProvider(StorageService storage) {}

    @Override
    public Collection<Thing> getAll() {
        return List.of();
    }
}
