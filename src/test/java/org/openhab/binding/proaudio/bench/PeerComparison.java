/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.ThingHandler;

/**
 * The binding against macoss/companion-module-powersoft-amplifier, whose checkout {@code -Dbench.peer} names. Both talk
 * to the same process of simulators, and give an amplifier its next command when the last one is acknowledged.
 */
final class PeerComparison {
    private static final int WARM_UP = 40_000;
    private static final int MUTES_PER_ROUND = 5000;
    private static final int ROUNDS = 9;
    private static final int AMPLIFIERS = 250;

    private static final double LOSS = 0.2;

    /** How long the peer waits for an acknowledgment. */
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final Report report;
    private final LineProcess peer;
    private final SimulatorProcess simulatorProcess;
    private final BenchHost host;

    private PeerComparison(Report report, LineProcess peer, SimulatorProcess simulatorProcess, BenchHost host) {
        this.report = report;
        this.peer = peer;
        this.simulatorProcess = simulatorProcess;
        this.host = host;
    }

    static void run(Report report, BenchHost host) throws Exception {
        String checkout = System.getProperty("bench.peer", "");
        if (checkout.isBlank()) {
            report.skip("-Dbench.peer names no checkout of macoss/companion-module-powersoft-amplifier");
            return;
        }
        Path protocol = Path.of(checkout, "protocol.js").toAbsolutePath();
        if (!Files.isRegularFile(protocol)) {
            throw new IllegalArgumentException("bench.peer is '" + checkout + "', but there is no " + protocol);
        }
        Path script = Path.of(
                PeerComparison.class.getResource("/bench/drive-peer.cjs").toURI());
        try (LineProcess peer = new LineProcess("node", script.toString(), protocol.toString());
                SimulatorProcess simulatorProcess = new SimulatorProcess("powersoft", AMPLIFIERS)) {
            report.note("Node %s", peer.ask("version"));
            PeerComparison comparison = new PeerComparison(report, peer, simulatorProcess, host);
            comparison.throughput();
            comparison.delivery();
        }
    }

    private void throughput() throws Exception {
        int port = simulatorProcess.ports().get(0);
        List<ThingUID> things = host.add("powersoft", List.of(port));
        ChannelUID mute = host.link(things.get(0), "output-1#mute");
        toggleByBinding(mute, WARM_UP);
        peer.ask("toggle " + WARM_UP + " " + port);

        simulatorProcess.reset(0);
        List<Samples> rounds = Samples.interleaved(
                ROUNDS,
                () -> toggleByBinding(mute, MUTES_PER_ROUND),
                () -> Long.parseLong(peer.ask("toggle " + MUTES_PER_ROUND + " " + port)),
                () -> BareToggler.onOneThread(port, MUTES_PER_ROUND),
                () -> BareToggler.onTwoThreads(port, MUTES_PER_ROUND));
        if (simulatorProcess.requests() < rounds.size() * ROUNDS * MUTES_PER_ROUND) {
            throw new IllegalStateException("More mutes were counted than reached the amplifier");
        }
        double ours = MUTES_PER_ROUND * 1e6 / rounds.get(0).median();
        double theirs = MUTES_PER_ROUND * 1e6 / rounds.get(1).median();
        report.target(
                ours >= 3 * theirs,
                "Acknowledged mutes per second: %.0f, the peer %.0f (%.2f times; at least 3)",
                ours,
                theirs,
                ours / theirs);
        double bare = MUTES_PER_ROUND * 1e6 / rounds.get(2).median();
        report.note("  one thread on a bare socket, which checks nothing: %.0f (%.2f times)", bare, bare / theirs);
        double handedOver = MUTES_PER_ROUND * 1e6 / rounds.get(3).median();
        report.note(
                "  the same, where each reply changes threads as a state does: %.0f (%.2f times)",
                handedOver, handedOver / theirs);
        host.clear();
    }

    /** Returns the nanoseconds that it took. It sends from the thread that brings the acknowledged state. */
    private long toggleByBinding(ChannelUID mute, int count) throws Exception {
        ThingHandler handler = host.handler(mute.getThingUID());
        CompletableFuture<Long> end = new CompletableFuture<>();
        AtomicInteger acknowledged = new AtomicInteger();
        host.onState((channel, state) -> {
            if (state == toggle(acknowledged.get()) && !end.isDone()) {
                if (acknowledged.incrementAndGet() < count) {
                    handler.handleCommand(mute, toggle(acknowledged.get()));
                } else {
                    end.complete(System.nanoTime());
                }
            }
        });
        long start = System.nanoTime();
        handler.handleCommand(mute, toggle(0));
        return end.get(2, TimeUnit.MINUTES) - start;
    }

    private static OnOffType toggle(int number) {
        return number % 2 == 0 ? OnOffType.ON : OnOffType.OFF;
    }

    /** Each command mutes another output, so that the amplifiers show afterwards which ones arrived. */
    private void delivery() throws Exception {
        simulatorProcess.reset(LOSS);
        String ports = simulatorProcess.ports().stream().map(String::valueOf).collect(Collectors.joining(" "));
        int theirAcknowledged = peer.askNumbers("mute " + SimulatorProcess.OUTPUTS + " " + ports)
                .get(0);
        int theirs = simulatorProcess.mutedOutputs();

        simulatorProcess.reset(0);
        int ourAcknowledged = muteAllByBinding();
        int ours = simulatorProcess.mutedOutputs();
        host.clear();

        report.target(
                ours > theirs,
                "Of %d commands at %.0f %% loss each way, delivered: %d, the peer %d",
                AMPLIFIERS * SimulatorProcess.OUTPUTS,
                LOSS * 100,
                ours,
                theirs);
        report.note(
                "  acknowledged within %d s: %d, the peer %d",
                PATIENCE.toSeconds(), ourAcknowledged, theirAcknowledged);
    }

    private int muteAllByBinding() throws IOException {
        List<ThingUID> things = host.add("powersoft", simulatorProcess.ports());
        Map<ChannelUID, CompletableFuture<Integer>> acknowledgments = new ConcurrentHashMap<>();
        host.onState((channel, state) -> {
            if (state == OnOffType.ON) {
                acknowledgments.get(channel).complete(1);
            }
        });
        CompletableFuture<Integer> go = new CompletableFuture<>();
        List<CompletableFuture<Integer>> counts = new ArrayList<>();
        for (ThingUID thing : things) {
            CompletableFuture<Integer> count = go;
            for (int output = 1; output <= SimulatorProcess.OUTPUTS; output++) {
                ChannelUID mute = host.link(thing, "output-" + output + "#mute");
                CompletableFuture<Integer> acknowledgment = new CompletableFuture<>();
                acknowledgments.put(mute, acknowledgment);
                count = count.thenCompose(before -> {
                    host.handler(thing).handleCommand(mute, OnOffType.ON);
                    return acknowledgment
                            .completeOnTimeout(0, PATIENCE.toSeconds(), TimeUnit.SECONDS)
                            .thenApply(one -> before + one);
                });
            }
            counts.add(count);
        }
        simulatorProcess.reset(LOSS);
        go.complete(0);
        return counts.stream().mapToInt(CompletableFuture::join).sum();
    }
}
