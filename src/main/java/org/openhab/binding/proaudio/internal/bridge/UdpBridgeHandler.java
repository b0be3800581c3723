/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.bridge;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.internal.thing.StatusTexts;
import org.openhab.binding.proaudio.internal.transport.IoLoop;
import org.openhab.binding.proaudio.internal.transport.udp.UdpSocket;
import org.openhab.core.thing.Bridge;

/** The {@code udp} bridge: one socket for any number of devices of any family. */
@NonNullByDefault
public final class UdpBridgeHandler extends LineBridgeHandler {
    public UdpBridgeHandler(Bridge bridge, IoLoop loop, StatusTexts texts) {
        super(bridge, loop, texts);
    }

    @Override
    protected LineSource createLines(Settings settings, IoLoop loop, Line.Listener status) {
        String address = settings.text("localAddress").isPresent() ? settings.host("localAddress") : "";
        int port = settings.integer("localPort", 0, 65_535).orElse(0);
        return new UdpLines(new UdpSocket(loop, address, port), loop, status);
    }
}
