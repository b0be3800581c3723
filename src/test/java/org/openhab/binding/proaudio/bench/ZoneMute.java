/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.openhab.binding.proaudio.sim.Loopback;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.ThingHandler;

/** From a zone's {@code handleCommand} to the last of its members' sockets, against a bare socket. */
final class ZoneMute {
    private final EventTime confirmations = new EventTime("the zone's state after a mute");
    private final TappedRack rack;
    private final DatagramChannel bareSocket;
    private final ThingHandler handler;
    private final ChannelUID channel;
    private final Duration rest;

    private volatile OnOffType commanded = OnOffType.OFF;

    private record Setup(
            String channel, int amplifiers, IntPredicate isDead, int outputs, int warmUp, int rounds, Duration rest) {}

    private ZoneMute(BenchHost host, TappedRack rack, DatagramChannel bareSocket, Setup setup) {
        this.rack = rack;
        rest = setup.rest();
        this.bareSocket = bareSocket;

        List<ThingUID> amplifiers = host.add("powersoft", rack.ports());
        ThingUID zone = host.addZone(Map.of("members", BenchHost.outputs(amplifiers, setup.outputs()), "fadeTime", 0));
        rack.keepAlive(IntStream.range(0, amplifiers.size())
                .filter(setup.isDead().negate())
                .mapToObj(rack.ports()::get)
                .toList());
        IntStream.range(0, amplifiers.size())
                .filter(setup.isDead())
                .mapToObj(amplifiers::get)
                .forEach(dead -> eventually(() -> assertEquals(ThingStatus.OFFLINE, host.status(dead))));
        handler = host.handler(zone);
        channel = new ChannelUID(zone, setup.channel());
        ChannelUID mute = host.link(zone, "mute");
        host.onState((changed, state) -> {
            if (state == commanded && changed.equals(mute)) {
                confirmations.post(System.nanoTime());
            }
        });
    }

    static void mute(Report report, BenchHost host) throws Exception {
        run(
                report,
                host,
                "Mute to a zone of 32 members",
                new Setup("mute", 8, index -> false, 4, 1500, 1000, Duration.ofMillis(3)));
    }

    static void silence(Report report, BenchHost host) throws Exception {
        run(report, host, "Silence for 512 outputs on 64 amplifiers, 16 of them dead", building("silence"));
        run(report, host, "Plain mute for the same 512 outputs", building("mute"));
    }

    private static Setup building(String channel) {
        return new Setup(channel, 64, index -> index % 4 == 0, 8, 200, 100, Duration.ofMillis(30));
    }

    private static void run(Report report, BenchHost host, String what, Setup setup) throws Exception {
        try (TappedRack rack = new TappedRack(setup.amplifiers(), setup.outputs());
                DatagramChannel bareSocket = DatagramChannel.open().bind(Loopback.anyPort())) {
            ZoneMute bench = new ZoneMute(host, rack, bareSocket, setup);
            bench.command(OnOffType.ON);
            Samples.warmUp(setup.warmUp(), bench::byHandler, bench::byBareSocket);
            List<Samples> times = Samples.interleaved(setup.rounds(), bench::byHandler, bench::byBareSocket);
            report.ratio(what + ", handler to last wire, against a bare socket", times.get(0), times.get(1), 1.5);
            host.clear();
        }
    }

    /** Unmutes first, untimed. */
    private long byHandler() throws InterruptedException {
        command(OnOffType.OFF);
        // The state changes with the first member that opens, and the others are still being confirmed.
        rack.awaitQuiet(rest);
        return command(OnOffType.ON);
    }

    private long command(OnOffType command) throws InterruptedException {
        commanded = command;
        long start = System.nanoTime();
        handler.handleCommand(channel, command);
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
