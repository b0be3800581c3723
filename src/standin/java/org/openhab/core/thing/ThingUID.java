/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** {@code binding:type:id}, with the ids of any bridges before the last segment. */
@NonNullByDefault
public class ThingUID extends UID {
    public ThingUID(String uid) {
        super(uid);
    }

    public ThingUID(ThingTypeUID type, String id) {
        super(List.of(type.getBindingId(), type.getId(), id));
    }

    public ThingUID(ThingTypeUID type, ThingUID bridge, String id) {
        super(Stream.of(
                        type.getAllSegments(),
                        bridge.getAllSegments()
                                .subList(2, bridge.getAllSegments().size()),
                        List.of(id))
                .flatMap(List::stream)
                .toList());
    }

    public String getId() {
        return lastSegment();
    }

    @Override
    protected int getMinimalNumberOfSegments() {
        return 3;
    }
}
