/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.bridge;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.internal.thing.StatusTexts;
import org.openhab.binding.proaudio.internal.transport.Connection;
import org.openhab.binding.proaudio.internal.transport.IoLoop;
import org.openhab.binding.proaudio.internal.transport.serial.SerialConnection;
import org.openhab.binding.proaudio.internal.transport.tcp.Rfc2217Connection;
import org.openhab.core.thing.Bridge;

/** The {@code serial} bridge: one port, 8N1, of this computer or of a serial server. */
@NonNullByDefault
public final class SerialBridgeHandler extends LineBridgeHandler {
    static final String SERIAL_PORT = "serialPort";

    private static final String BAUD_RATE = "baudRate";
    private static final Pattern SERVER = Pattern.compile("rfc2217://(.+):(\\d+)/?");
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
        Connection connection = port.contains("://") || Texts.normalize(port).startsWith("rfc2217")
                ? server(loop, port, baudRate)
                : new SerialConnection(loop, port, baudRate);
        return new SharedLine(new Line(connection, loop, status), baudRate);
    }

    private static Connection server(IoLoop loop, String address, int baudRate) {
        Matcher parts = SERVER.matcher(Texts.normalize(address));
        Settings server =
                new Settings(parts.matches() ? Map.of("host", parts.group(1), "port", parts.group(2)) : Map.of());
        try {
            return new Rfc2217Connection(loop, server.host("host"), server.port("port", 0), baudRate);
        } catch (SettingException e) {
            throw new SettingException(SERIAL_PORT, address, Message.of("link.expected-serial-server"));
        }
    }
}
