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
import org.openhab.binding.proaudio.internal.model.Message;

/** Notes what a connection or socket reports. */
class Recorder implements Connection.Listener, UdpSocket.Listener {
    static final Duration PATIENCE = Duration.ofSeconds(20);

    final List<String> events = new CopyOnWriteArrayList<>();
    final BlockingQueue<byte[]> pieces = new LinkedBlockingQueue<>();
    volatile Message cause;

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    static void eventually(BooleanSupplier condition) {
        await().atMost(PATIENCE).pollInterval(Duration.ofMillis(5)).until(condition::getAsBoolean);
    }

    /** Returns once the loop has run all that was handed to it before. */
    static void settle(IoLoop loop) {
        CompletableFuture.runAsync(() -> {}, loop)
                .orTimeout(20, TimeUnit.SECONDS)
                .join();
    }

    static Recorder opening(Connection connection) {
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

    Recorder expect(String event) {
        return expect(event, 1);
    }

    Recorder expect(String event, int times) {
        await().atMost(PATIENCE)
                .pollInterval(Duration.ofMillis(5))
                .untilAsserted(() -> assertTrue(Collections.frequency(events, event) >= times, events::toString));
        return this;
    }

    String text() {
        return pieces.stream()
                .map(piece -> new String(piece, StandardCharsets.ISO_8859_1))
                .collect(Collectors.joining());
    }

    void expectText(String expected) {
        eventually(() -> text().length() >= expected.length());
        assertEquals(expected, text());
    }
}
