/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A simulator made reachable on loopback or a pseudo-terminal. */
@NonNullByDefault
public interface Server extends AutoCloseable {
    BridgeType bridgeType();

    /** Where the device is: the settings of its bridge, or under {@code udp} those of the device itself. */
    Map<String, Object> location();

    Wire wire();

    /** Takes the device away: UDP goes unanswered, TCP is reset and refused, a serial port vanishes. */
    void unplug();

    /** Brings the device back at the same place. */
    void plugIn();

    @Override
    void close();
}
