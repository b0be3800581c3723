/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport.udp;

import java.io.IOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.UnsupportedAddressTypeException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.transport.IoLoop;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A bound UDP port. It is made and closed on the loop, and sends on any thread. */
@NonNullByDefault
final class DatagramPort {
    /** Far more than any of the devices sends. */
    static final int MAX_DATAGRAM = 4096;

    /** After this many datagrams the timers and the other sockets have their turn. */
    private static final int READS_PER_TURN = 64;
    /**
     * While datagrams pile up, the most bytes taken from one sender per turn, so that a flood cannot crowd out others.
     */
    private static final int SHARE = 2 * MAX_DATAGRAM;

    /** Room for a reply from each of hundreds of devices, and for requests that wait for an absent one's ARP. */
    private static final int SYSTEM_BUFFER_SIZE = 1 << 20;

    private final Logger logger = LoggerFactory.getLogger(DatagramPort.class);
    private final IoLoop loop;
    private final BiConsumer<InetSocketAddress, byte[]> receiver;
    private final DatagramChannel channel;
    private final int number;
    private boolean behind;

    DatagramPort(IoLoop loop, InetSocketAddress address, BiConsumer<InetSocketAddress, byte[]> receiver)
            throws IOException {
        this(loop, DatagramChannel.open(), address, receiver);
    }

    DatagramPort(
            IoLoop loop,
            DatagramChannel channel,
            InetSocketAddress address,
            BiConsumer<InetSocketAddress, byte[]> receiver)
            throws IOException {
        this.loop = loop;
        this.receiver = receiver;
        this.channel = channel;
        try {
            enlargeBuffers();
            number = ((InetSocketAddress) channel.bind(address).getLocalAddress()).getPort();
            loop.register(channel, SelectionKey.OP_READ, this::read);
        } catch (IOException | UnsupportedAddressTypeException e) {
            channel.close();
            throw e instanceof IOException failure ? failure : new BindException("IPv6 is not available");
        }
    }

    int number() {
        return number;
    }

    /** Off by default, so that a mistyped host cannot send a command to every amplifier. */
    void allowBroadcasts() throws IOException {
        channel.setOption(StandardSocketOptions.SO_BROADCAST, true);
    }

    /** Returns false if the system has no room for the datagram just now. One that cannot be routed is dropped. */
    boolean send(byte[] datagram, InetSocketAddress target) {
        try {
            return channel.send(ByteBuffer.wrap(datagram), target) == datagram.length;
        } catch (IOException | UnsupportedAddressTypeException e) {
            logger.debug("Cannot send to {}: {}", target, e.toString());
            return true;
        }
    }

    void close() {
        loop.release(channel);
    }

    private void enlargeBuffers() {
        try {
            channel.setOption(StandardSocketOptions.SO_RCVBUF, SYSTEM_BUFFER_SIZE);
            channel.setOption(StandardSocketOptions.SO_SNDBUF, SYSTEM_BUFFER_SIZE);
        } catch (IOException e) {
            logger.debug("The socket keeps its default buffers: {}", e.getMessage());
        }
    }

    private void read() {
        Map<InetSocketAddress, Integer> bytesBySource = behind ? new HashMap<>() : null;
        behind = false;
        try {
            for (int count = 0; count < READS_PER_TURN && channel.isOpen(); count++) {
                ByteBuffer buffer = loop.readBuffer();
                if (!(channel.receive(buffer) instanceof InetSocketAddress source)) {
                    return;
                }
                boolean floods =
                        bytesBySource != null && bytesBySource.merge(source, buffer.position(), Integer::sum) > SHARE;
                if (buffer.position() <= MAX_DATAGRAM && !floods) {
                    byte[] datagram = new byte[buffer.position()];
                    buffer.flip().get(datagram);
                    receiver.accept(source, datagram);
                }
            }
            behind = true;
        } catch (IOException e) {
            // Windows reports an ICMP error, such as "time exceeded", this way. It concerns one datagram, not the port.
            logger.debug("A datagram was not delivered: {}", e.toString());
        }
    }
}
