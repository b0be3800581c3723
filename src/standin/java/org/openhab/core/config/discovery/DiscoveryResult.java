/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.config.discovery;

import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;

/** An entry for the inbox. */
@NonNullByDefault
public interface DiscoveryResult {
    ThingUID getThingUID();

    ThingTypeUID getThingTypeUID();

    @Nullable
    ThingUID getBridgeUID();

    String getLabel();

    DiscoveryResultFlag getFlag();

    Map<String, Object> getProperties();

    @Nullable
    String getRepresentationProperty();
}
