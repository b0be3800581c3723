/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport.udp;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.internal.transport.Recorder.bytes;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.internal.transport.Recorder;
import org.openhab.binding.proaudio.internal.transport.TestLoop;

class DatagramPortIT {
    private static final InetSocketAddress ANY_PORT = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

    @RegisterExtension
    final TestLoop test = new TestLoop();

    /** Linux reports ICMP errors to a connected socket, as Windows does to any. */
    @Test
    void keepsReadingAfterAnIcmpError() throws Exception {
        InetSocketAddress device;
        try (DatagramSocket off = new DatagramSocket(ANY_PORT)) {
            device = (InetSocketAddress) off.getLocalSocketAddress();
        }
        Recorder heard = new Recorder();
        DatagramChannel channel = test.closing(DatagramChannel.open());
        FutureTask<DatagramPort> opening = new FutureTask<>(() -> {
            DatagramPort port = new DatagramPort(test.loop, channel, ANY_PORT, (source, data) -> heard.received(data));
            channel.connect(device);
            port.send(bytes("ask"), device);
            assertThrows(IOException.class, () -> channel.receive(ByteBuffer.allocate(8)));
            // This one's error is left for the port to meet.
            port.send(bytes("ask"), device);
            return port;
        });
        test.loop.execute(opening);
        int number = opening.get().number();
        Recorder.settle(test.loop);
        Recorder.settle(test.loop);

        try (DatagramSocket on = new DatagramSocket(device)) {
            on.send(new DatagramPacket(bytes("reply"), 5, device.getAddress(), number));
        }
        heard.expectText("reply");
        assertTrue(channel.isOpen());
    }
}
