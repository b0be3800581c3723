/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport.udp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.internal.transport.Recorder.bytes;
import static org.openhab.binding.proaudio.internal.transport.Recorder.eventually;
import static org.openhab.binding.proaudio.internal.transport.Recorder.opening;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.internal.transport.Connection;
import org.openhab.binding.proaudio.internal.transport.Recorder;
import org.openhab.binding.proaudio.internal.transport.TestLoop;
import org.openhab.binding.proaudio.sim.UdpServer;
import org.openhab.binding.proaudio.testing.EchoDevice;

class UdpSocketIT {
    @RegisterExtension
    final TestLoop test = new TestLoop();

    private final UdpSocket socket = new UdpSocket(test.loop, "127.0.0.1", 0);

    @BeforeEach
    void open() {
        open(socket).expect("opened");
    }

    @Test
    void servesFiveHundredDevicesOnOneThread() throws IOException {
        Map<Connection, Recorder> devices = new HashMap<>();
        for (int count = 0; count < 500; count++) {
            Connection connection =
                    socket.connect("127.0.0.1", echo("127.0.0.1", 0).port());
            devices.put(connection, opening(connection));
        }
        Recorder.settle(test.loop);
        devices.keySet().forEach(connection -> connection.send(bytes(connection.peer())));
        eventually(() -> devices.values().stream().noneMatch(heard -> heard.pieces.isEmpty()));
        devices.forEach((connection, heard) -> assertEquals(connection.peer(), heard.text()));
        assertEquals(1, test.liveThreads());
    }

    @Test
    void aReplyFromAnotherPortReachesTheDevicesOfThatHostOnly() throws IOException {
        Recorder first = opening(socket.connect("127.0.0.1", 1)).expect("opened");
        Recorder second = opening(socket.connect("127.0.0.1", 2)).expect("opened");
        Recorder elsewhere = opening(socket.connect("127.0.0.2", 1)).expect("opened");
        send(peer("127.0.0.1"), bytes("reply"));
        first.expectText("reply");
        second.expectText("reply");
        assertNotSame(first.pieces.peek(), second.pieces.peek());
        assertEquals("", elsewhere.text());
    }

    @Test
    void dropsStrangersAndOversizedDatagrams() throws IOException {
        DatagramSocket device = peer("127.0.0.1");
        Recorder heard =
                opening(socket.connect("127.0.0.1", device.getLocalPort())).expect("opened");
        send(peer("127.0.0.2"), bytes("stranger"));
        send(device, new byte[4097]);
        send(device, new byte[60_000]);
        send(device, bytes("x".repeat(4096)));
        heard.expectText("x".repeat(4096));
    }

    @Test
    void sendsWhileTheLoopIsBusyAndFromAnInterruptedThread() throws IOException {
        UdpServer device = echo("127.0.0.1", 0);
        Connection connection = socket.connect(device.host(), device.port());
        Recorder heard = opening(connection).expect("opened");
        CompletableFuture<Void> busy = new CompletableFuture<>();
        test.loop.execute(busy::join);
        Thread.currentThread().interrupt();
        connection.send(bytes("now"));
        assertTrue(Thread.interrupted());
        eventually(() -> device.wire().arrivalCount() == 1);
        busy.complete(null);
        heard.expectText("now");
    }

    @Test
    void anEndlessFloodLeavesTimeForTimers() throws IOException {
        UdpServer device = echo("127.0.0.1", 0);
        DatagramSocket flooder = peer("127.0.0.1");
        AtomicInteger count = new AtomicInteger();
        Recorder refilling = new Recorder() {
            @Override
            public void received(byte[] bytes) {
                count.incrementAndGet();
                send(flooder, bytes);
            }
        };
        Connection connection = test.using(socket.connect(device.host(), device.port()));
        connection.open(refilling);
        refilling.expect("opened");
        IntStream.range(0, 10).forEach(number -> send(flooder, bytes("flood")));
        eventually(() -> count.get() > 1000);
        AtomicBoolean ran = new AtomicBoolean();
        test.loop.schedule(Duration.ofMillis(5), () -> ran.set(true));
        eventually(ran::get);
    }

    @Test
    void aFailingListenerKeepsItsConnection() throws IOException {
        UdpServer device = echo("127.0.0.1", 0);
        Recorder failing = new Recorder() {
            @Override
            public void received(byte[] bytes) {
                super.received(bytes);
                throw new IllegalStateException("expected by the test");
            }
        };
        Connection connection = socket.connect(device.host(), device.port());
        connection.open(failing);
        failing.expect("opened");
        connection.send(bytes("a"));
        connection.send(bytes("b"));
        failing.expectText("ab");
    }

    @Test
    void aSlowLookupDelaysNoOtherDeviceAndIsSharedByItsAskers() {
        test.hosts.putAll(Map.of("slow.test", "127.0.0.1", "quick.test", "127.0.0.1"));
        List<Recorder> slow = IntStream.rangeClosed(1, 20)
                .mapToObj(port -> opening(socket.connect("slow.test", port)))
                .toList();
        opening(socket.connect("quick.test", 21)).expect("opened");
        assertEquals(List.of(), slow.get(0).events);
        test.slowNameServer.complete(null);
        slow.forEach(recorder -> recorder.expect("opened"));
        assertEquals(1, Collections.frequency(test.lookups, "slow.test"));
    }

    @Test
    void keepsLookingForAnUnknownHostAndFollowsItWhenItMoves() throws IOException {
        UdpServer before = echo("127.0.0.2", 0);
        UdpServer after = echo("127.0.0.3", before.port());
        Connection connection = socket.connect("amp.test", before.port());
        Recorder heard = opening(connection).expect("link.unknown-host");
        assertTrue(heard.cause.toString().contains("amp.test"));
        test.hosts.put("amp.test", before.host());
        heard.expect("opened");
        connection.send(bytes("a"));
        heard.expectText("a");

        test.hosts.put("amp.test", after.host());
        connection.reset();
        eventually(() -> {
            connection.send(bytes("b"));
            return after.wire().arrivalCount() > 0;
        });
    }

    @ParameterizedTest
    @CsvSource({"0.0.0.0,link.not-one-device", "224.0.0.1,link.not-one-device", "'',link.unknown-host"})
    void doesNotOpenToWhatIsNotOneDevice(String host, String cause) {
        assertFalse(opening(socket.connect(host, 1234)).expect(cause).events.contains("opened"));
    }

    @Test
    void waitsForATakenPortAndThenOpensItsConnections() throws IOException {
        DatagramSocket squatter = peer("127.0.0.1");
        int port = squatter.getLocalPort();
        UdpSocket second = new UdpSocket(test.loop, "127.0.0.1", port);
        Connection connection = second.connect("127.0.0.1", 1);
        Recorder device = opening(connection);
        Recorder bridge = open(second).expect("link.port-in-use");
        assertTrue(bridge.cause.toString().startsWith("UDP port " + port + " is in use"));
        squatter.close();
        device.expect("opened");
        assertEquals(port, connection.localPort());
    }

    @Test
    void namesALocalAddressThatIsNotOurs() {
        open(new UdpSocket(test.loop, "192.0.2.1", 1234)).expect("link.foreign-address");
    }

    @Test
    void aSuccessorGetsThePortAtItsFirstAttempt() {
        Recorder device = opening(socket.connect("127.0.0.1", 1)).expect("opened");
        int port = socket.localPort();
        CompletableFuture<Recorder> successor = CompletableFuture.supplyAsync(
                () -> {
                    socket.close();
                    return open(new UdpSocket(test.loop, "127.0.0.1", port));
                },
                test.loop);
        assertEquals(List.of("opened"), successor.join().expect("opened").events);
        assertEquals(List.of("opened", "link.socket-closed"), device.events);
    }

    @Test
    void aClosedConnectionNeitherSendsNorHears() throws IOException {
        UdpServer device = echo("127.0.0.1", 0);
        Connection closed = socket.connect(device.host(), device.port());
        Connection kept = socket.connect(device.host(), device.port());
        Recorder deaf = opening(closed).expect("opened");
        Recorder heard = opening(kept).expect("opened");
        closed.close();
        closed.send(bytes("a"));
        kept.send(bytes("b"));
        heard.expectText("b");
        assertEquals("", deaf.text());
    }

    private static Recorder open(UdpSocket target) {
        Recorder recorder = new Recorder();
        target.open(recorder);
        return recorder;
    }

    private UdpServer echo(String host, int port) throws IOException {
        return test.closing(new UdpServer(new EchoDevice(), new InetSocketAddress(host, port)));
    }

    private DatagramSocket peer(String host) throws IOException {
        return test.closing(new DatagramSocket(new InetSocketAddress(host, 0)));
    }

    private void send(DatagramSocket from, byte[] bytes) {
        try {
            from.send(new DatagramPacket(bytes, bytes.length, new InetSocketAddress("127.0.0.1", socket.localPort())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
