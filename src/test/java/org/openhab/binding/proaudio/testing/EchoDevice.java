/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import org.openhab.binding.proaudio.sim.DatagramDevice;
import org.openhab.binding.proaudio.sim.StreamDevice;

/** Sends back whatever it receives. */
public final class EchoDevice implements DatagramDevice, StreamDevice {
    @Override
    public void received(byte[] datagram, Sender sender) {
        sender.reply(datagram);
    }

    @Override
    public Session connect(Peer peer) {
        return peer::send;
    }
}
