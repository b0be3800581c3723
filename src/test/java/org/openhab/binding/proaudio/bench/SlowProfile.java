/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.ThingHandler;
import org.openhab.core.types.State;

/** Mutes to one amplifier, while a profile on a link of another takes 6 s for each state. */
final class SlowProfile {
    private static final Duration PROFILE = Duration.ofSeconds(6);
    private static final int WARM_UP = 2000;
    /** With their pauses, these outlast the first state, which finds the binding unprepared. */
    private static final int ROUNDS = 2000;

    private static final double LIMIT_MILLIS = 50;

    private final EventTime confirmations = new EventTime("the state after a mute");
    private final CountDownLatch over = new CountDownLatch(1);
    private final Semaphore entered = new Semaphore(0);
    private final TappedAmplifier amplifier;
    private final ThingHandler handler;
    private final ChannelUID mute;
    private volatile OnOffType commanded = OnOffType.OFF;

    private SlowProfile(BenchHost host, TappedAmplifier amplifier) {
        this.amplifier = amplifier;
        ThingUID thing =
                host.add("powersoft", List.of(amplifier.address().getPort())).get(0);
        handler = host.handler(thing);
        mute = host.link(thing, "output-1#mute");
        host.onState(this::stateUpdated);
    }

    static void run(Report report, BenchHost host) throws Exception {
        try (TappedAmplifier amplifier = new TappedAmplifier(false);
                TappedAmplifier other = new TappedAmplifier(false)) {
            SlowProfile bench = new SlowProfile(host, amplifier);
            ThingUID slow =
                    host.add("powersoft", List.of(other.address().getPort())).get(0);
            Samples.warmUp(WARM_UP, bench::toWire);
            host.link(slow, "output-1#gain");
            if (!bench.entered.tryAcquire(20, TimeUnit.SECONDS)) {
                throw new IllegalStateException("No state reached the slow profile");
            }
            List<Samples> times = Samples.interleaved(ROUNDS, bench::toWire, bench::toState);
            bench.over.countDown();
            double longest = times.get(0).longest() / 1000;
            report.target(
                    longest < LIMIT_MILLIS,
                    "Slowest mute, handler to wire, beside a profile of 6 s: %.1f ms (under %.0f)",
                    longest,
                    LIMIT_MILLIS);
            report.note("  to the wire %s", times.get(0));
            report.note(
                    "  to the confirmed state %s; slowest %.1f ms",
                    times.get(1), times.get(1).longest() / 1000);
            host.clear();
        }
    }

    private void stateUpdated(ChannelUID channel, State state) {
        if (!channel.equals(mute)) {
            entered.release();
            try {
                over.await(PROFILE.toMillis(), TimeUnit.MILLISECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        } else if (state == commanded) {
            confirmations.post(System.nanoTime());
        }
    }

    private long toWire() throws InterruptedException {
        long start = toggle();
        long time = amplifier.awaitMute(start);
        confirmations.awaitSince(start);
        return time;
    }

    private long toState() throws InterruptedException {
        long start = toggle();
        return confirmations.awaitSince(start) - start;
    }

    private long toggle() {
        commanded = commanded == OnOffType.ON ? OnOffType.OFF : OnOffType.ON;
        long start = System.nanoTime();
        handler.handleCommand(mute, commanded);
        return start;
    }
}
