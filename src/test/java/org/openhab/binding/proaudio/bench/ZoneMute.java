/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.List;
import java.util.stream.IntStream;
import org.openhab.binding.proaudio.sim.Loopback;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.ThingHandler;

/** From a zone's {@code handleCommand} to the last of its members' sockets, against a bare socket. */
final class ZoneMute {
    private static final int AMPLIFIERS = 8;
    private static final int OUTPUTS = 4;
    private static final int WARM_UP = 2000;
    private static final int ROUNDS = 1000;

    private final Mailbox confirmations = new Mailbox("the zone's state after a mute");
    private final TappedRack rack;
    private final DatagramChannel bareSocket;
    private final ThingHandler handler;
    private final ChannelUID mute;
    private volatile OnOffType commanded = OnOffType.OFF;

    private ZoneMute(BenchHost host, TappedRack rack, DatagramChannel bareSocket) {
        this.rack = rack;
        this.bareSocket = bareSocket;
        ThingUID zone = host.addZone(host.add("powersoft", rack.ports()).stream()
                .flatMap(thing -> IntStream.rangeClosed(1, OUTPUTS).mapToObj(output -> thing + "/output-" + output))
                .toList());
        handler = host.handler(zone);
        mute = host.link(zone, "mute");
        host.onState((channel, state) -> {
            if (state == commanded) {
                confirmations.post(System.nanoTime());
            }
        });
    }

    static void run(Report report, BenchHost host) throws Exception {
        try (TappedRack rack = new TappedRack(AMPLIFIERS, AMPLIFIERS * OUTPUTS);
                DatagramChannel bareSocket = DatagramChannel.open().bind(Loopback.anyPort())) {
            ZoneMute bench = new ZoneMute(host, rack, bareSocket);
            Samples.warmUp(WARM_UP, bench::byHandler, bench::byBareSocket);
            List<Samples> times = Samples.interleaved(ROUNDS, bench::byHandler, bench::byBareSocket);
            report.ratio(
                    "Mute to a zone of 32 members, handler to last wire, against a bare socket",
                    times.get(0),
                    times.get(1),
                    1.5);
            host.clear();
        }
    }

    /** Unmutes first, untimed. */
    private long byHandler() throws InterruptedException {
        command(OnOffType.OFF);
        // The state changes with the first member that opens, and the others are still being confirmed.
        Thread.sleep(3);
        return command(OnOffType.ON);
    }

    private long command(OnOffType command) throws InterruptedException {
        commanded = command;
        long start = System.nanoTime();
        handler.handleCommand(mute, command);
        long time = rack.awaitBurst(start);
        confirmations.awaitSince(start);
        return time;
    }

    private long byBareSocket() throws IOException, InterruptedException {
        List<TappedRack.Frame> frames = rack.lastBurst();
        long start = System.nanoTime();
        for (TappedRack.Frame frame : frames) {
            bareSocket.send(ByteBuffer.wrap(frame.bytes()), frame.amplifier());
        }
        return rack.awaitBurst(start);
    }
}
