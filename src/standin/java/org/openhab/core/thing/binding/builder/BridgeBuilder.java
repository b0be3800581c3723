/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing.binding.builder;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.thing.Bridge;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.internal.BridgeImpl;

/** Builds a {@link Bridge}. */
@NonNullByDefault
public class BridgeBuilder extends ThingBuilder {
    private BridgeBuilder(ThingTypeUID type, ThingUID uid) {
        super(type, uid);
    }

    public static BridgeBuilder create(ThingTypeUID type, ThingUID uid) {
        return new BridgeBuilder(type, uid);
    }

    public static BridgeBuilder create(Bridge bridge) {
        BridgeBuilder builder = create(bridge.getThingTypeUID(), bridge.getUID());
        builder.copy(bridge);
        return builder;
    }

    @Override
    public Bridge build() {
        return build(BridgeImpl::new);
    }
}
