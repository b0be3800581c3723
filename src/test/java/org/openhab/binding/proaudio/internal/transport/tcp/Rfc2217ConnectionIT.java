/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport.tcp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.internal.transport.Recorder.bytes;
import static org.openhab.binding.proaudio.internal.transport.Recorder.opening;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.internal.transport.Connection;
import org.openhab.binding.proaudio.internal.transport.Recorder;
import org.openhab.binding.proaudio.internal.transport.TestLoop;
import org.openhab.binding.proaudio.sim.PtyServer;
import org.openhab.binding.proaudio.sim.TcpServer;
import org.openhab.binding.proaudio.testing.EchoDevice;
import org.openhab.binding.proaudio.testing.Tool;

class Rfc2217ConnectionIT {
    private static final String RFC2217 = "telnet(rfc2217),tcp";

    @RegisterExtension
    final TestLoop test = new TestLoop();

    @TempDir
    Path folder;

    private PtyServer device;

    @BeforeEach
    void plugIn() throws IOException {
        Tool.SOCAT.require();
        device = test.closing(new PtyServer(new EchoDevice(), 9600));
    }

    @Test
    void setsTheSpeedAndCarriesEveryByteBothWays() throws IOException {
        Connection connection = connect(RFC2217, 38_400);
        Recorder heard = opening(connection).expect("opened");
        Process stty = new ProcessBuilder(Tool.STTY.require(), "-F", device.path(), "speed").start();
        assertEquals("38400", stty.inputReader().readLine());

        String all = IntStream.range(0, 256).mapToObj(Character::toString).collect(Collectors.joining())
                + "\u00ff\u00ff\u00fb\u002c\r\0\r\n\rx\u00ff";
        connection.send(bytes(all));
        heard.expectText(all);
        assertEquals(HexFormat.of().formatHex(bytes(all)), arrived());
    }

    @Test
    void aResetNegotiatesANewSessionAndReplaysNothing() throws IOException {
        Connection connection = connect(RFC2217, 9600);
        Recorder heard = opening(connection).expect("opened");
        connection.reset();
        connection.send(bytes("stale"));
        heard.expect("link.silent").expect("opened", 2);
        connection.send(bytes("fresh"));
        heard.expectText("fresh");
    }

    @Test
    void aRawServerIsNamedAndItsDeviceHearsNoFrame() throws IOException {
        device = test.closing(new PtyServer(peer -> bytes -> {}, 9600));
        Connection connection = connect("tcp", 9600);
        Recorder heard = opening(connection);
        Recorder.eventually(() -> !arrived().isEmpty());
        connection.send(bytes("frame"));
        assertFalse(heard.expect("link.not-rfc2217").events.contains("opened"));
        assertTrue(arrived().matches("(fff1fffb2c)+"), arrived());
    }

    @Test
    void plainTelnetIsNamed() throws IOException {
        assertFalse(opening(connect("telnet,tcp", 9600))
                .expect("link.not-rfc2217")
                .events
                .contains("opened"));
    }

    /** DO COM-PORT, then an answer of 9600 baud to any speed, or none; or a refusal of binary mode. */
    @ParameterizedTest
    @CsvSource({
        "fffd2cfffa2c6500002580fff0,link.rfc2217-speed",
        "fffd2c,link.rfc2217-speed",
        "fffd2cfffe00fffa2c6500007a12fff0,link.not-rfc2217"
    })
    void aServerThatFallsShortIsNamed(String script, String cause) throws IOException {
        TcpServer server = test.closing(new TcpServer(peer -> {
            peer.send(HexFormat.of().parseHex(script));
            return bytes -> {};
        }));
        Recorder heard = opening(test.using(new Rfc2217Connection(test.loop, server.host(), server.port(), 31_250)));
        assertFalse(heard.expect(cause).events.contains("opened"));
    }

    private Connection connect(String accepter, int baudRate) throws IOException {
        Ser2net server = test.closing(new Ser2net(accepter, device.path(), folder));
        return test.using(new Rfc2217Connection(test.loop, "127.0.0.1", server.port(), baudRate));
    }

    private String arrived() {
        return device.wire().arrivals().stream()
                .map(arrival -> HexFormat.of().formatHex(arrival.bytes()))
                .collect(Collectors.joining());
    }
}
