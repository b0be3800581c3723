/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.thing;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.device.DeviceStatus;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.ThingStatusInfo;

/** How a device's state shows as the status of its thing. */
@NonNullByDefault
public final class ThingStatuses {
    private ThingStatuses() {}

    public static ThingStatus status(DeviceStatus.State state) {
        return switch (state) {
            case CONNECTING -> ThingStatus.UNKNOWN;
            case ONLINE -> ThingStatus.ONLINE;
            case UNREACHABLE, LINE_DOWN, MISCONFIGURED -> ThingStatus.OFFLINE;
        };
    }

    /** Under an open {@code udp} bridge a line can still be down, when its host name is unknown. */
    public static ThingStatusDetail detail(DeviceStatus.State state, boolean bridgeIsOpen) {
        return switch (state) {
            case CONNECTING, ONLINE -> ThingStatusDetail.NONE;
            case UNREACHABLE -> ThingStatusDetail.COMMUNICATION_ERROR;
            case LINE_DOWN -> bridgeIsOpen ? ThingStatusDetail.COMMUNICATION_ERROR : ThingStatusDetail.BRIDGE_OFFLINE;
            case MISCONFIGURED -> ThingStatusDetail.CONFIGURATION_ERROR;
        };
    }

    /** openHAB marks a thing uninitialized before it disposes of the handler, and no update may undo that. */
    public static boolean isStopping(Thing thing) {
        return thing.getStatus() == ThingStatus.UNINITIALIZED;
    }

    public static boolean isNews(Thing thing, ThingStatus status, ThingStatusDetail detail, @Nullable String text) {
        return !isStopping(thing) && !thing.getStatusInfo().equals(new ThingStatusInfo(status, detail, text));
    }
}
