/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport.tcp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.openhab.binding.proaudio.internal.transport.Recorder.bytes;
import static org.openhab.binding.proaudio.internal.transport.Recorder.eventually;
import static org.openhab.binding.proaudio.internal.transport.Recorder.opening;

import java.io.IOException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.transport.Connection;
import org.openhab.binding.proaudio.internal.transport.Recorder;
import org.openhab.binding.proaudio.internal.transport.TestLoop;
import org.openhab.binding.proaudio.sim.StreamDevice;
import org.openhab.binding.proaudio.sim.TcpServer;
import org.openhab.binding.proaudio.sim.Wire;

/** Scripted servers. Their codes are those of RFC 2217, from 101 (0x65) for the speed to 109 (0x6d) for RESUME. */
class Rfc2217AnswersIT {
    private static final String SPEED = "6500002580";
    private static final String SUSPEND = "6c";
    private static final String RESUME = "6d";

    @RegisterExtension
    final TestLoop test = new TestLoop();

    private volatile StreamDevice.Peer client;
    private TcpServer server;
    private Connection connection;

    @ParameterizedTest
    @ValueSource(strings = {"6607 6703", "6607", "6702", "6802", "6902", "6903", "690f", "6902 6908"})
    void anotherFormatKeepsThePortClosed(String answers) throws IOException {
        assertFalse(
                open(answers + " " + SPEED).expect("link.rfc2217-format").events.contains("opened"));
    }

    /** All as asked; with signals and the modem's state; with the old format first. */
    @ParameterizedTest
    @ValueSource(strings = {"6608 6701 6801 6901", "6901 6908 690b 690e 6bb0", "6607 6703 6608 6701"})
    void theFormatThatWasAskedForOpensIt(String answers) throws IOException {
        open(answers + " " + SPEED).expect("opened");
    }

    @Test
    void aFormatThatChangesLaterClosesIt() throws IOException {
        Recorder heard = open(SPEED).expect("opened");
        client.send(blocks("6703"));
        heard.expect("link.rfc2217-format");
    }

    @Test
    void framesWaitFromSuspendToResumeAndKeepTheirOrder() throws IOException {
        suspend(open(SPEED).expect("opened"));
        connection.send(bytes("one "));
        connection.send(bytes("two "));
        eventually(() -> connection.lag().compareTo(Duration.ofMillis(200)) > 0);
        assertFalse(arrived().contains("one"));

        client.send(blocks(RESUME));
        eventually(() -> arrived().endsWith("one two "));
        connection.send(bytes("three"));
        eventually(() -> arrived().endsWith("one two three"));
        assertEquals(Duration.ZERO, connection.lag());
    }

    @Test
    void framesThatWaitTooLongAreNeverSent() throws IOException {
        Recorder heard = open(SPEED).expect("opened");
        suspend(heard);
        connection.send(bytes("stale"));
        heard.expect("link.stalled").expect("opened", 2);
        connection.send(bytes("fresh"));
        eventually(() -> arrived().endsWith("fresh"));
        assertFalse(arrived().contains("stale"), arrived());
    }

    /** The data behind the command shows that it has been read. */
    private void suspend(Recorder heard) {
        client.send(blocks(SUSPEND));
        client.send(bytes("full"));
        heard.expectText("full");
    }

    private Recorder open(String answers) throws IOException {
        server = test.closing(new TcpServer(peer -> {
            client = peer;
            peer.send(HexFormat.of().parseHex("fffd2c"));
            peer.send(blocks(answers));
            return bytes -> {};
        }));
        connection = test.using(new Rfc2217Connection(test.loop, server.host(), server.port(), 9600));
        return opening(connection);
    }

    private static byte[] blocks(String answers) {
        return HexFormat.of().parseHex(answers.replaceAll("(\\w+) ?", "fffa2c$1fff0"));
    }

    private String arrived() {
        return server.wire().arrivals().stream().map(Wire.Arrival::text).collect(Collectors.joining());
    }
}
