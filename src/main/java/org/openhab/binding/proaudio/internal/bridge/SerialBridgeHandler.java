/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.bridge;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.model.Message;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.internal.thing.StatusTexts;
import org.openhab.binding.proaudio.internal.transport.IoLoop;
import org.openhab.binding.proaudio.internal.transport.SerialConnection;
import org.openhab.core.thing.Bridge;

/** The {@code serial} bridge: one port, 8N1. */
@NonNullByDefault
public final class SerialBridgeHandler extends LineBridgeHandler {
    static final String SERIAL_PORT = "serialPort";

    private static final String BAUD_RATE = "baudRate";
    private static final int SLOWEST = 300;
    private static final int FASTEST = 921_600;

    public SerialBridgeHandler(Bridge bridge, IoLoop loop, StatusTexts texts) {
        super(bridge, loop, texts);
    }

    @Override
    protected LineSource createLines(Settings settings, IoLoop loop, Line.Listener status) {
        String port = settings.text(SERIAL_PORT)
                .orElseThrow(() -> new SettingException(SERIAL_PORT, "", Message.of("link.expected-serial-port")));
        int baudRate = settings.integer(BAUD_RATE, SLOWEST, FASTEST)
                .orElseThrow(() -> new SettingException(BAUD_RATE, "", Message.of("link.expected-baud-rate")));
        return new SharedLine(new Line(new SerialConnection(loop, port, baudRate), loop, status), baudRate);
    }
}
