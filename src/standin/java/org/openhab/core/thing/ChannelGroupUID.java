/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Appears only in {@code ThingHandlerCallback}. */
@NonNullByDefault
public class ChannelGroupUID {
    private ChannelGroupUID() {}
}
