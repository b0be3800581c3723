/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** {@code binding:type}. */
@NonNullByDefault
public class ThingTypeUID extends UID {

    public ThingTypeUID(String bindingId, String id) {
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
