/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport.tcp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.openhab.binding.proaudio.internal.transport.Recorder.bytes;
import static org.openhab.binding.proaudio.internal.transport.Recorder.eventually;
import static org.openhab.binding.proaudio.internal.transport.Recorder.opening;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.internal.transport.Connection;
import org.openhab.binding.proaudio.internal.transport.Recorder;
import org.openhab.binding.proaudio.internal.transport.TestLoop;
import org.openhab.binding.proaudio.sim.Loopback;
import org.openhab.binding.proaudio.sim.TcpServer;
import org.openhab.binding.proaudio.testing.EchoDevice;

class TcpConnectionIT {
    @RegisterExtension
    final TestLoop test = new TestLoop();

    private TcpServer device;
    private Connection connection;

    @BeforeEach
    void serve() throws IOException {
        device = test.closing(new TcpServer(new EchoDevice()));
        connection = connect(device.host(), device.port());
    }

    @Test
    void noticesACloseAndAResetAndComesBackFromEach() {
        Recorder heard = opening(connection).expect("opened");
        connection.send(bytes("a"));
        heard.expectText("a");
        device.closeSessions();
        heard.expect("opened", 2);
        connection.send(bytes("b"));
        heard.expectText("ab");
        device.resetSessions();
        heard.expect("opened", 3);
        connection.send(bytes("c"));
        heard.expectText("abc");
        assertEquals("link.closed", heard.events.get(1));
        // A blocked reader makes some JDKs send an orderly close before the reset.
        assertTrue(Set.of("link.lost", "link.closed").contains(heard.events.get(3)));
    }

    @Test
    void namesAReset() throws IOException {
        ServerSocket server = listen();
        Recorder heard = opening(connect("127.0.0.1", server.getLocalPort())).expect("opened");
        try (Socket accepted = server.accept()) {
            accepted.setSoLinger(true, 0);
        }
        heard.expect("link.lost");
    }

    @Test
    void dropsWhatIsSentWhileDown() {
        device.unplug();
        Recorder heard = opening(connection).expect("link.refused");
        assertTrue(heard.cause.toString().startsWith("127.0.0.1:" + device.port() + " refused"));
        connection.send(bytes("stale"));
        device.plugIn();
        heard.expect("opened");
        connection.send(bytes("fresh"));
        heard.expectText("fresh");
    }

    @Test
    void resetReplacesASilentSessionOnce() {
        Recorder heard = opening(connection).expect("opened");
        connection.reset();
        connection.reset();
        heard.expect("opened", 2);
        eventually(() -> device.acceptedSessions() == 2 && device.openSessions() == 1);
        assertEquals(List.of("opened", "link.silent", "opened"), heard.events);
    }

    @Test
    void looksTheHostUpForEachSession() throws IOException {
        TcpServer moved =
                test.closing(new TcpServer(new EchoDevice(), new InetSocketAddress("127.0.0.2", device.port())));
        Recorder heard = opening(connect("esp.test", device.port())).expect("link.unknown-host");
        test.hosts.put("esp.test", device.host());
        heard.expect("opened");
        test.hosts.put("esp.test", moved.host());
        device.unplug();
        eventually(() -> moved.openSessions() == 1);
    }

    @Test
    void givesUpAnAttemptThatGetsNoAnswer() throws IOException {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "only Linux ignores clients beyond the backlog");
        ServerSocket server = listen();
        opening(connect("127.0.0.1", server.getLocalPort())).expect("opened");
        opening(connect("127.0.0.1", server.getLocalPort())).expect("opened");
        opening(connect("127.0.0.1", server.getLocalPort())).expect("link.no-answer");
    }

    @Test
    void givesUpOnAPeerThatTakesNothing() throws IOException {
        Connection stalled = connect("127.0.0.1", listen().getLocalPort());
        Recorder heard = opening(stalled).expect("opened");
        IntStream.range(0, 1000).forEach(count -> stalled.send(new byte[1024]));
        heard.expect("link.stalled");
    }

    @Test
    void keepsTheOrderOfWhatHadToWaitForRoom() throws IOException {
        ServerSocket server = listen();
        int capacity = bytesTakenUnread(server);
        Connection slow = connect("127.0.0.1", server.getLocalPort());
        Recorder heard = opening(slow).expect("opened");
        byte[] all = new byte[capacity + 16_000];
        new Random(1).nextBytes(all);
        for (int start = 0; start < all.length; start += 1000) {
            slow.send(Arrays.copyOfRange(all, start, Math.min(all.length, start + 1000)));
        }
        try (Socket accepted = server.accept()) {
            assertArrayEquals(all, accepted.getInputStream().readNBytes(all.length));
            assertEquals(List.of("opened"), heard.events);
        }
    }

    @Test
    void closingDeliversTheLastFrameAndEndsTheSessionUnheard() {
        Recorder heard = opening(connection).expect("opened");
        device.wire().loseNextReplies(1);
        connection.send(bytes("mute"));
        connection.close();
        eventually(() -> device.wire().arrivalCount() == 1 && device.openSessions() == 0);
        assertEquals(List.of("opened"), heard.events);
    }

    @Test
    void closingDuringALookupMakesNoSession() {
        test.hosts.put("slow.test", device.host());
        Connection closed = connect("slow.test", device.port());
        Recorder deaf = opening(closed);
        Connection kept = connect("slow.test", device.port());
        Recorder heard = opening(kept);
        Recorder.settle(test.loop);
        closed.close();
        test.slowNameServer.complete(null);
        heard.expect("opened");
        kept.send(bytes("a"));
        heard.expectText("a");
        assertEquals(1, device.acceptedSessions());
        assertEquals(List.of(), deaf.events);
    }

    private Connection connect(String host, int port) {
        return test.using(new TcpConnection(test.loop, host, port));
    }

    private ServerSocket listen() throws IOException {
        ServerSocket server = test.closing(new ServerSocket());
        server.setReceiveBufferSize(2048);
        server.bind(Loopback.anyPort(), 1);
        return server;
    }

    private static int bytesTakenUnread(ServerSocket server) throws IOException {
        try (SocketChannel channel = SocketChannel.open()) {
            channel.setOption(StandardSocketOptions.SO_SNDBUF, 32 * 1024)
                    .setOption(StandardSocketOptions.TCP_NODELAY, true);
            channel.connect(server.getLocalSocketAddress());
            channel.configureBlocking(false);
            int total = 0;
            for (int count = 1; count > 0; total += count) {
                count = channel.write(ByteBuffer.allocate(1000));
            }
            server.accept().close();
            return total;
        }
    }
}
