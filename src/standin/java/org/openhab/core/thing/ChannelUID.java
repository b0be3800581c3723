/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A thing's UID and one more segment, {@code id} or {@code group#id}. */
@NonNullByDefault
public class ChannelUID extends UID {
    private static final Pattern ID = Pattern.compile("[\\w-]*(#[\\w-]*)?");

    public ChannelUID(ThingUID thing, String id) {
        super(Stream.concat(thing.getAllSegments().stream(), Stream.of(id)).toList());
    }

    public String getId() {
        return lastSegment();
    }

    public ThingUID getThingUID() {
        String uid = getAsString();
        return new ThingUID(uid.substring(0, uid.lastIndexOf(':')));
    }

    @Override
    protected int getMinimalNumberOfSegments() {
        return 4;
    }

    @Override
    protected void validateSegment(String segment, int index, int length) {
        if (index < length - 1 || !ID.matcher(segment).matches()) {
            super.validateSegment(segment, index, length);
        }
    }
}
