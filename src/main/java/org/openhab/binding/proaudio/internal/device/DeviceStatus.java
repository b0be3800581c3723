/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.device;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.text.Message;

/**
 * Whether a device can be controlled.
 *
 * @param details why it cannot, or else what it warns of
 */
@NonNullByDefault
public record DeviceStatus(State state, List<Message> details) {
    public static final DeviceStatus CONNECTING = new DeviceStatus(State.CONNECTING, List.of());

    public enum State {
        CONNECTING,
        ONLINE,
        /** The line is open, but the device gives no usable answer. */
        UNREACHABLE,
        LINE_DOWN,
        MISCONFIGURED
    }

    public boolean isOnline() {
        return state == State.ONLINE;
    }
}
