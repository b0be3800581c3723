/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.fuzz;

import java.net.InetSocketAddress;
import java.util.function.UnaryOperator;
import org.openhab.binding.proaudio.sim.DatagramDevice;
import org.openhab.binding.proaudio.sim.StreamDevice;

/** A simulator whose replies pass through a function on their way out. */
record TamperedSimulator(Object simulator, UnaryOperator<byte[]> change) implements DatagramDevice, StreamDevice {
    @Override
    public void received(byte[] datagram, Sender sender) {
        ((DatagramDevice) simulator).received(datagram, new Sender() {
            @Override
            public InetSocketAddress address() {
                return sender.address();
            }

            @Override
            public void sendTo(InetSocketAddress target, byte[] reply) {
                sender.sendTo(target, change.apply(reply));
            }
        });
    }

    @Override
    public Session connect(Peer peer) {
        return ((StreamDevice) simulator).connect(new Peer() {
            @Override
            public void send(byte[] frame) {
                peer.send(change.apply(frame));
            }

            @Override
            public void close() {
                peer.close();
            }
        });
    }
}
