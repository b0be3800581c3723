/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing.type;

import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.thing.Channel;
import org.openhab.core.types.StateDescription;

/** Describes a channel's state at run time. */
@NonNullByDefault
public interface DynamicStateDescriptionProvider {
    /** Returns null for a channel that is not this provider's. */
    @Nullable
    StateDescription getStateDescription(Channel channel, @Nullable StateDescription original, @Nullable Locale locale);
}
