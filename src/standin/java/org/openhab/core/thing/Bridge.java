/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.thing.binding.BridgeHandler;

/** A thing through which other things are reached. */
@NonNullByDefault
public interface Bridge extends Thing {

    @Override
    @Nullable
    BridgeHandler getHandler();
}
