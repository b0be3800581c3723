/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** One thread that reads the sockets of all UDP simulators. */
@NonNullByDefault
final class UdpReactor {
    static final UdpReactor INSTANCE = new UdpReactor();

    private record Receiver(DatagramChannel channel, BiConsumer<InetSocketAddress, byte[]> consumer) {}

    private final Selector selector;
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(65_536);
    private final Queue<CompletableFuture<Boolean>> releases = new ConcurrentLinkedQueue<>();

    private UdpReactor() {
        try {
            selector = Selector.open();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Daemons.create("udp", this::run).start();
    }

    void listen(DatagramChannel channel, BiConsumer<InetSocketAddress, byte[]> consumer) throws IOException {
        channel.configureBlocking(false).register(selector, SelectionKey.OP_READ, new Receiver(channel, consumer));
        selector.wakeup();
    }

    /** Returns once the port is free, which takes a round of the selector. */
    void close(DatagramChannel channel) {
        Daemons.closeQuietly(channel);
        while (channel.isRegistered()) {
            awaitRound();
        }
        awaitRound();
    }

    private void awaitRound() {
        CompletableFuture<Boolean> release = new CompletableFuture<>();
        releases.add(release);
        selector.wakeup();
        release.join();
    }

    private void run() {
        while (true) {
            try {
                selector.select(key -> Daemons.runReporting(() -> read((Receiver) key.attachment())));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            for (var release = releases.poll(); release != null; release = releases.poll()) {
                release.complete(true);
            }
        }
    }

    private void read(Receiver receiver) {
        try {
            if (receiver.channel().receive(buffer.clear()) instanceof InetSocketAddress source) {
                byte[] datagram = new byte[buffer.flip().remaining()];
                buffer.get(datagram);
                receiver.consumer().accept(source, datagram);
            }
        } catch (IOException e) {
            Daemons.closeQuietly(receiver.channel());
        }
    }
}
