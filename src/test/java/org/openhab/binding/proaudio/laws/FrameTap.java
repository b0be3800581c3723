/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import org.openhab.binding.proaudio.sim.DatagramDevice;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.StreamDevice;

/** Sits between the wire and a simulator, and tells when a frame has been carried out. */
final class FrameTap implements DatagramDevice, StreamDevice {
    private final Simulator simulator;
    private final Trace trace;
    private Runnable afterFrame = () -> {};
    private Runnable afterStray = () -> {};
    private byte[] justSent;
    private double sentAt;

    FrameTap(Simulator simulator, Trace trace) {
        this.trace = trace;
        this.simulator = simulator;
    }

    static String print(byte[] frame) {
        String text = new String(frame, StandardCharsets.ISO_8859_1);
        return text.matches("[ -~]+\r") ? text.strip() : HexFormat.of().formatHex(frame);
    }

    /** A stray is a datagram that the network delivered late, or for a second time. */
    void report(Runnable frames, Runnable strays) {
        afterFrame = frames;
        afterStray = strays;
    }

    void sending(byte[] frame) {
        justSent = frame;
        sentAt = trace.now();
    }

    @Override
    public void received(byte[] datagram, Sender sender) {
        boolean onTime = trace.now() == sentAt && Arrays.equals(datagram, justSent);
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
