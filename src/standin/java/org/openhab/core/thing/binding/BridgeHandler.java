/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing.binding;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.thing.Thing;

/** The handler of a bridge. */
@NonNullByDefault
public interface BridgeHandler extends ThingHandler {
    void childHandlerInitialized(ThingHandler handler, Thing child);

    void childHandlerDisposed(ThingHandler handler, Thing child);
}
