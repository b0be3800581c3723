/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.thing.Bridge;
import org.openhab.core.thing.binding.BridgeHandler;

/** What {@code BridgeBuilder} builds. */
@NonNullByDefault
public class BridgeImpl extends ThingImpl implements Bridge {

    public BridgeImpl(Definition definition) {
        super(definition);
    }

    @Override
    public @Nullable BridgeHandler getHandler() {
        return (BridgeHandler) super.getHandler();
    }
}
