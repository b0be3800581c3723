/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing.type;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.thing.UID;

/** {@code binding:channel-type}. */
@NonNullByDefault
public class ChannelTypeUID extends UID {
    public ChannelTypeUID(String uid) {
        super(uid);
    }

    public ChannelTypeUID(String bindingId, String id) {
        super(List.of(bindingId, id));
    }

    public String getId() {
        return getSegment(1);
    }

    @Override
    protected int getMinimalNumberOfSegments() {
        return 2;
    }
}
