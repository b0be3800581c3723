/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.openhab.binding.proaudio.sim.Loopback;

/** Mutes and unmutes a Powersoft on a bare socket, each time that a datagram comes back. Times are in nanoseconds. */
final class BareToggler {
    private static final List<String> FRAMES =
            List.of("02030000040000000001000051c0fc03", "0203000004000000000000000000fc03");
    private static final int REPLY_PORT_OFFSET = 6;
    private static final int PATIENCE_MILLIS = 5000;

    private BareToggler() {}

    static long onOneThread(int port, int count) throws IOException {
        return toggle(port, count, Runnable::run);
    }

    /** One thread receives, and another sends. */
    static long onTwoThreads(int port, int count) throws IOException {
        ExecutorService sender = Executors.newSingleThreadExecutor();
        try {
            return toggle(port, count, sender);
        } finally {
            sender.shutdown();
        }
    }

    private static long toggle(int port, int count, Executor sender) throws IOException {
        try (DatagramSocket socket = new DatagramSocket(Loopback.anyPort())) {
            socket.connect(InetAddress.getLoopbackAddress(), port);
            socket.setSoTimeout(PATIENCE_MILLIS);
            List<byte[]> frames = FRAMES.stream()
                    .map(hex -> ByteBuffer.wrap(HexFormat.of().parseHex(hex))
                            .order(ByteOrder.LITTLE_ENDIAN)
                            .putShort(REPLY_PORT_OFFSET, (short) socket.getLocalPort())
                            .array())
                    .toList();
            DatagramPacket reply = new DatagramPacket(new byte[64], 64);

            long start = System.nanoTime();
            for (int number = 0; number < count; number++) {
                byte[] frame = frames.get(number % 2);
                sender.execute(() -> send(socket, frame));
                socket.receive(reply);
            }
            return System.nanoTime() - start;
        }
    }

    private static void send(DatagramSocket socket, byte[] frame) {
        try {
            socket.send(new DatagramPacket(frame, frame.length));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
