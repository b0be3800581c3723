/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing.events;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.events.Event;

/** Tells user interfaces to read a channel's description again. */
@NonNullByDefault
public class ChannelDescriptionChangedEvent implements Event {

    ChannelDescriptionChangedEvent() {}
}
