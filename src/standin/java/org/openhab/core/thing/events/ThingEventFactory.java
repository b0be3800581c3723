/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing.events;

import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.types.StateOption;

/** Makes the events about things. */
@NonNullByDefault
public class ThingEventFactory {

    public static ChannelDescriptionChangedEvent createChannelDescriptionStateOptionsChangedEvent(
            ChannelUID channel,
            Set<String> linkedItemNames,
            List<StateOption> options,
            @Nullable List<StateOption> oldOptions) {
        return new ChannelDescriptionChangedEvent();
    }
}
