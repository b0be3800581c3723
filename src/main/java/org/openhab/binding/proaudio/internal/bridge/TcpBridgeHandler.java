/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.bridge;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.internal.thing.StatusTexts;
import org.openhab.binding.proaudio.internal.transport.Connection;
import org.openhab.binding.proaudio.internal.transport.IoLoop;
import org.openhab.binding.proaudio.internal.transport.tcp.TcpConnection;
import org.openhab.core.thing.Bridge;

/** The {@code tcp} bridge: one session with a device or a raw serial server. */
@NonNullByDefault
public final class TcpBridgeHandler extends LineBridgeHandler {
    private static final int DEFAULT_PORT = 10_055;

    public TcpBridgeHandler(Bridge bridge, IoLoop loop, StatusTexts texts) {
        super(bridge, loop, texts);
    }

    @Override
    protected LineSource createLines(Settings settings, IoLoop loop, Line.Listener status) {
        Connection session = new TcpConnection(loop, settings.host("host"), settings.port("port", DEFAULT_PORT));
        return new SharedLine(new Line(session, loop, status), 0);
    }
}
