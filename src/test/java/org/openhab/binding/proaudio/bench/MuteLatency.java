/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.time.Duration;
import java.util.List;
import org.openhab.binding.proaudio.sim.Loopback;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.ThingHandler;

/** From {@code handleCommand} to the amplifier's socket, against a bare socket that sends the same bytes to it. */
final class MuteLatency {
    private static final int WARM_UP = 30_000;
    private static final int ROUNDS = 2000;

    private final EventTime confirmations = new EventTime("the state after a mute");
    private final TappedAmplifier amplifier;
    private final DatagramChannel bareSocket;
    private final ThingHandler handler;
    private final ChannelUID mute;
    private volatile OnOffType commanded = OnOffType.OFF;

    private MuteLatency(BenchHost host, TappedAmplifier amplifier, DatagramChannel bareSocket) {
        this.amplifier = amplifier;
        this.bareSocket = bareSocket;
        ThingUID thing =
                host.add("powersoft", List.of(amplifier.address().getPort())).get(0);
        handler = host.handler(thing);
        mute = host.link(thing, "output-1#mute");
        host.onState((channel, state) -> {
            if (state == commanded) {
                confirmations.post(System.nanoTime());
            }
        });
    }

    static void run(Report report, BenchHost host) throws Exception {
        try (TappedAmplifier amplifier = new TappedAmplifier(true);
                DatagramChannel bareSocket = DatagramChannel.open().bind(Loopback.anyPort())) {
            MuteLatency bench = new MuteLatency(host, amplifier, bareSocket);
            bench.command(OnOffType.ON);
            Samples.warmUp(WARM_UP, () -> bench.byHandler(Duration.ZERO), bench::byBareSocket);
            List<Samples> times = Samples.interleaved(ROUNDS, () -> bench.byHandler(Samples.IDLE), bench::byBareSocket);
            report.ratio("Powersoft mute, handler to wire, against a bare socket", times.get(0), times.get(1), 1.5);
            host.clear();
        }
    }

    /** Unmutes first, untimed, and then pauses as before any trial. */
    private long byHandler(Duration pause) throws InterruptedException {
        command(OnOffType.OFF);
        Thread.sleep(pause.toMillis());
        return command(OnOffType.ON);
    }

    private long command(OnOffType command) throws InterruptedException {
        commanded = command;
        long start = System.nanoTime();
        handler.handleCommand(mute, command);
        long time = amplifier.awaitMute(start);
        confirmations.awaitSince(start);
        return time;
    }

    private long byBareSocket() throws IOException, InterruptedException {
        ByteBuffer frame = ByteBuffer.wrap(amplifier.lastMute());
        long start = System.nanoTime();
        bareSocket.send(frame, amplifier.address());
        return amplifier.awaitMute(start);
    }
}
