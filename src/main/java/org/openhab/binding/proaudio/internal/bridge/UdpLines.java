/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.bridge;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.internal.transport.Scheduler;
import org.openhab.binding.proaudio.internal.transport.udp.UdpSocket;

/** One socket with a line for each thing, so that a dead device delays no other. */
@NonNullByDefault
record UdpLines(UdpSocket socket, Scheduler scheduler, Line.Listener status) implements LineSource {
    @Override
    public Medium medium() {
        return Medium.UDP;
    }

    @Override
    public Line acquire(Settings thing, int defaultPort) {
        Line line = new Line(
                socket.connect(thing.host("host"), thing.port("port", defaultPort)), scheduler, Line.Listener.NONE);
        line.open();
        return line;
    }

    @Override
    public void release(Line line) {
        line.close();
    }

    @Override
    public void open() {
        socket.open(new UdpSocket.Listener() {
            @Override
            public void opened() {
                status.opened();
            }

            @Override
            public void closed(Message cause) {
                status.closed(cause);
            }
        });
    }

    @Override
    public void close() {
        socket.close();
    }
}
