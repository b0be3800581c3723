/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport.tcp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.internal.transport.Connection;
import org.openhab.binding.proaudio.internal.transport.Recorder;
import org.openhab.binding.proaudio.internal.transport.TestLoop;

class TelnetGreetingIT {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ");

    /** WILL and DO SUPPRESS-GO-AHEAD (RFC 858). */
    private static final byte[] GREETING = HEX.parseHex("ff fb 03 ff fd 03");

    @RegisterExtension
    final TestLoop test = new TestLoop();

    @ParameterizedTest
    @CsvSource({
        "ff fb 01, true, WILL ECHO",
        "ff fc 01, true, WONT ECHO",
        "ff fd 2c, true, DO COM-PORT-OPTION",
        "ff fe 22, true, DONT LINEMODE",
        "48 69 0d 0a ff fd 00, true, after a banner",
        "b3 21 ff fb 01, false, a negative level in a B3 frame",
        "f0 00 01 2a, false, MIDI",
        "47 59 20 4e 0d, false, a Bose reply",
        "ff ff fb 01, false, noise",
        "ff fe b3, false, the end of a frame and the start of the next"
    })
    void isToldFromADeviceHoweverItIsSplit(String stream, boolean telnet, String what) {
        byte[] bytes = HEX.parseHex(stream);
        TelnetGreeting byteByByte = new TelnetGreeting();
        boolean seen = false;
        for (byte next : bytes) {
            seen = byteByByte.isSeenAfter(new byte[] {next});
        }
        assertEquals(telnet, seen, what);
        assertEquals(telnet, new TelnetGreeting().isSeenAfter(bytes), what);
    }

    @Test
    void nothingIsSentUntilTheServerIsRaw() throws IOException {
        ServerSocket server = test.closing(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
        server.setSoTimeout((int) Recorder.PATIENCE.toMillis());
        Connection connection = test.using(new TcpConnection(test.loop, "127.0.0.1", server.getLocalPort()));
        Recorder heard = Recorder.opening(connection);

        test.closing(server.accept()).getOutputStream().write(GREETING);
        heard.expect("link.telnet");
        assertTrue(heard.cause.toString().contains("raw TCP"));
        test.closing(server.accept()).getOutputStream().write(GREETING);
        heard.expect("link.telnet", 2);
        assertEquals(List.of("opened", "link.telnet", "link.telnet"), heard.events);
        assertEquals("", heard.text());

        Socket raw = test.closing(server.accept());
        connection.send(Recorder.bytes("too early"));
        heard.expect("opened", 2);
        connection.send(Recorder.bytes("!"));
        assertEquals('!', raw.getInputStream().read());
    }
}
