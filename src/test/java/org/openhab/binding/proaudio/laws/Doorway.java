/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.time.Duration;
import java.util.Arrays;
import org.openhab.binding.proaudio.sim.DatagramDevice;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.StreamDevice;
import org.openhab.binding.proaudio.testing.DeviceRig;
import org.openhab.binding.proaudio.testing.SimulatedConnection;

/** Stands between the wire and a simulator, and tells when a frame has been carried out. */
final class Doorway implements DatagramDevice, StreamDevice {
    private final Simulator simulator;
    private Runnable afterFrame = () -> {};
    private Runnable afterStray = () -> {};
    private byte[] justSent;

    Doorway(Simulator simulator) {
        this.simulator = simulator;
    }

    /** A stray is a datagram that the network delivered late, or for a second time. */
    void report(SimulatedConnection connection, DeviceRig rig, Runnable frames, Runnable strays) {
        afterFrame = frames;
        afterStray = strays;
        connection.onSend(frame -> {
            justSent = frame;
            rig.scheduler().schedule(Duration.ZERO, () -> justSent = null);
        });
    }

    @Override
    public void received(byte[] datagram, Sender sender) {
        boolean onTime = Arrays.equals(datagram, justSent);
        justSent = null;
        ((DatagramDevice) simulator).received(datagram, sender);
        (onTime ? afterFrame : afterStray).run();
    }

    @Override
    public Session connect(Peer peer) {
        Session session = ((StreamDevice) simulator).connect(peer);
        return new Session() {
            @Override
            public void received(byte[] bytes) {
                session.received(bytes);
                afterFrame.run();
            }

            @Override
            public void closed() {
                session.closed();
            }
        };
    }
}
