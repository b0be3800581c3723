/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing;

import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** A status with its reason and a text for the user. */
@NonNullByDefault
public class ThingStatusInfo {
    private final ThingStatus status;
    private final ThingStatusDetail detail;
    private final @Nullable String description;

    public ThingStatusInfo(ThingStatus status, ThingStatusDetail detail, @Nullable String description) {
        this.status = status;
        this.detail = detail;
        this.description = description;
    }

    public ThingStatus getStatus() {
        return status;
    }

    public ThingStatusDetail getStatusDetail() {
        return detail;
    }

    public @Nullable String getDescription() {
        return description;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ThingStatusInfo info
                && status == info.status
                && detail == info.detail
                && Objects.equals(description, info.description);
    }

    @Override
    public int hashCode() {
        return Objects.hash(status, detail, description);
    }

    @Override
    public String toString() {
        return status
                + (detail == ThingStatusDetail.NONE ? "" : " (" + detail + ")")
                + (description == null ? "" : ": " + description);
    }
}
