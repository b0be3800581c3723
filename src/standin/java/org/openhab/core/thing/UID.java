/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.common.AbstractUID;

/** An identifier whose first segment names a binding. */
@NonNullByDefault
public abstract class UID extends AbstractUID {
    public UID(String uid) {
        this(List.of(uid.split(":")));
    }

    protected UID(List<String> segments) {
        super(segments);
    }

    public String getBindingId() {
        return getSegment(0);
    }

    @Override
    protected List<String> getAllSegments() {
        return super.getAllSegments();
    }

    String lastSegment() {
        return getSegment(getAllSegments().size() - 1);
    }
}
