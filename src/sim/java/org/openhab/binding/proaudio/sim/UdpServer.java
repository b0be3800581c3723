/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Serves a simulator over UDP. It costs a socket and no thread. */
@NonNullByDefault
public final class UdpServer implements Server {
    private final Wire wire = new Wire(SimClock.system());
    private final List<DatagramChannel> channels = new CopyOnWriteArrayList<>();
    private final DatagramDevice device;
    private final DatagramChannel channel;
    private final InetSocketAddress address;
    private volatile boolean plugged = true;

    public UdpServer(DatagramDevice device) throws IOException {
        this(device, Loopback.anyPort());
    }

    public UdpServer(DatagramDevice device, InetSocketAddress at) throws IOException {
        this.device = device;
        channel = bind(Loopback.require(at), false);
        address = (InetSocketAddress) channel.getLocalAddress();
        UdpReactor.INSTANCE.listen(channel, this::received);
    }

    /** Also answers what is sent to 127.255.255.255 at this port. Needs Linux with IPv6 sockets. */
    public void hearBroadcasts() throws IOException {
        UdpReactor.INSTANCE.listen(bind(new InetSocketAddress("127.255.255.255", port()), true), this::received);
    }

    public String host() {
        return address.getAddress().getHostAddress();
    }

    public int port() {
        return address.getPort();
    }

    @Override
    public BridgeType bridgeType() {
        return BridgeType.UDP;
    }

    @Override
    public Map<String, Object> location() {
        return Map.of("host", host(), "port", port());
    }

    @Override
    public Wire wire() {
        return wire;
    }

    @Override
    public void unplug() {
        plugged = false;
    }

    @Override
    public void plugIn() {
        plugged = true;
    }

    @Override
    public void close() {
        channels.forEach(UdpReactor.INSTANCE::close);
    }

    private DatagramChannel bind(InetSocketAddress at, boolean shared) throws IOException {
        DatagramChannel opened = DatagramChannel.open();
        try {
            channels.add(
                    opened.setOption(StandardSocketOptions.SO_REUSEADDR, shared).bind(at));
        } catch (IOException e) {
            opened.close();
            throw e;
        }
        return opened;
    }

    private void received(InetSocketAddress source, byte[] datagram) {
        if (plugged) {
            wire.deliver(device, datagram, source, this::send);
        }
    }

    private void send(InetSocketAddress target, byte[] datagram) {
        try {
            if (plugged && Loopback.contains(target)) {
                channel.send(ByteBuffer.wrap(datagram), target);
            }
        } catch (IOException e) {
            System.getLogger(UdpServer.class.getName()).log(System.Logger.Level.DEBUG, "A datagram was lost", e);
        }
    }
}
