/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport;

import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.transport.udp.UdpSocket;

/** Notes what a connection or socket reports. */
public class Recorder implements Connection.Listener, UdpSocket.Listener {
    public static final Duration PATIENCE = Duration.ofSeconds(20);

    public final List<String> events = new CopyOnWriteArrayList<>();
    public final BlockingQueue<byte[]> pieces = new LinkedBlockingQueue<>();
    public volatile Message cause;

    public static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    public static void eventually(BooleanSupplier condition) {
        await().atMost(PATIENCE).pollInterval(Duration.ofMillis(5)).until(condition::getAsBoolean);
    }

    /** Returns once the loop has run all that was handed to it before. */
    public static void settle(IoLoop loop) {
        CompletableFuture.runAsync(() -> {}, loop)
                .orTimeout(20, TimeUnit.SECONDS)
                .join();
    }

    public static Recorder opening(Connection connection) {
        Recorder recorder = new Recorder();
        connection.open(recorder);
        return recorder;
    }

    @Override
    public void opened() {
        events.add("opened");
    }

    @Override
    public void received(byte[] bytes) {
        pieces.add(bytes);
    }

    @Override
    public void closed(Message newCause) {
        cause = newCause;
        events.add(newCause.key());
    }

    public Recorder expect(String event) {
        return expect(event, 1);
    }

    public Recorder expect(String event, int times) {
        await().atMost(PATIENCE)
                .pollInterval(Duration.ofMillis(5))
                .untilAsserted(() -> assertTrue(Collections.frequency(events, event) >= times, events::toString));
        return this;
    }

    public String text() {
        return pieces.stream()
                .map(piece -> new String(piece, StandardCharsets.ISO_8859_1))
                .collect(Collectors.joining());
    }

    public void expectText(String expected) {
        eventually(() -> text().length() >= expected.length());
        assertEquals(expected, text());
    }
}
