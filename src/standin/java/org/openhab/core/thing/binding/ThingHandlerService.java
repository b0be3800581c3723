/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing.binding;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** A service that lives as long as one handler. */
@NonNullByDefault
public interface ThingHandlerService {
    void setThingHandler(ThingHandler handler);

    @Nullable
    ThingHandler getThingHandler();

    default void initialize() {}

    default void dispose() {}
}
