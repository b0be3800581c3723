/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.common;

import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** An identifier made of segments with colons between them. */
@NonNullByDefault
public abstract class AbstractUID {
    private static final Pattern SEGMENT = Pattern.compile("[\\w-]*");

    private final List<String> segments;

    protected AbstractUID(List<String> segments) {
        this.segments = List.copyOf(segments);
        if (segments.size() < getMinimalNumberOfSegments()) {
            throw new IllegalArgumentException("Too few segments in " + segments);
        }
        for (int i = 0; i < segments.size(); i++) {
            validateSegment(segments.get(i), i, segments.size());
        }
    }

    protected abstract int getMinimalNumberOfSegments();

    protected void validateSegment(String segment, int index, int length) {
        if (!SEGMENT.matcher(segment).matches()) {
            throw new IllegalArgumentException("'" + segment + "' has a character that an id cannot have");
        }
    }

    protected List<String> getAllSegments() {
        return segments;
    }

    protected String getSegment(int index) {
        return segments.get(index);
    }

    public String getAsString() {
        return String.join(":", segments);
    }

    @Override
    public String toString() {
        return getAsString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AbstractUID uid && getClass() == uid.getClass() && segments.equals(uid.segments);
    }

    @Override
    public int hashCode() {
        return segments.hashCode();
    }
}
