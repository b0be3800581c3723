/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.openhab.binding.proaudio.bench.baresend.BareSendFactory;
import org.openhab.binding.proaudio.testing.RealItem;
import org.openhab.binding.proaudio.testing.RealOpenhab;

/** From a REST request to the amplifier's socket, in the real openHAB at {@code -Dopenhab.url}. */
final class RestLatency {
    private static final String BRIDGE = "proaudio:udp:bench";
    private static final int AMPLIFIERS = 500;
    private static final int WARM_UP = 10_000;
    private static final int ROUNDS = 1000;

    /** For the JIT and the storage to finish what a burst of requests has left them. */
    private static final Duration SETTLING = Duration.ofSeconds(8);

    private final RealOpenhab openhab;
    private final TappedAmplifier amplifier;

    private RestLatency(RealOpenhab openhab, TappedAmplifier amplifier) {
        this.openhab = openhab;
        this.amplifier = amplifier;
    }

    static void run(Report report) throws Exception {
        Path baseline = BareSendJar.write(BenchHost.jar().resolveSibling("baresend.jar"));
        RealOpenhab openhab = new RealOpenhab();
        if (openhab.rest().url().isEmpty()) {
            report.skip("-Dopenhab.url names no running openHAB with the binding and " + baseline + " installed");
        } else if (openhab.rest()
                        .attempt("GET", "thing-types/" + BareSendFactory.THING_TYPE, null)
                        .statusCode()
                != 200) {
            report.skip("openHAB lacks the baseline's handler; copy " + baseline + " into its addons folder");
        } else {
            try (TappedAmplifier amplifier = new TappedAmplifier(false)) {
                new RestLatency(openhab, amplifier).measure(report);
            } finally {
                openhab.afterEach(null);
            }
        }
    }

    /** A crowd cannot come and go between samples, so the amplifier is measured alone both before and after it. */
    private void measure(Report report) throws Exception {
        int port = amplifier.address().getPort();
        openhab.add(BRIDGE, null, Map.of("localAddress", "127.0.0.1"));
        RealItem binding = openhab.add(
                        "proaudio:powersoft:bench:tapped", BRIDGE, Map.of("host", "127.0.0.1", "port", port))
                .awaitOnline()
                .link("output-1#mute");
        binding.awaitState("OFF");
        Map<String, Object> sameBytes = Map.of("port", port, "on", frame(binding, "ON"), "off", frame(binding, "OFF"));
        RealItem bare = openhab.add(BareSendFactory.THING_TYPE + ":bench", null, sameBytes)
                .awaitOnline()
                .link("mute");

        List<Samples> before = sample(WARM_UP, binding, bare);
        report.ratio(
                "Powersoft mute, REST to wire, against a handler that only sends", before.get(0), before.get(1), 1.2);

        List<Samples> among;
        try (ExtraAmplifiers extraAmplifiers = new ExtraAmplifiers(BRIDGE, AMPLIFIERS / 2 - 1)) {
            extraAmplifiers.gather(AMPLIFIERS / 2);
            int requests = extraAmplifiers.requests();
            long start = System.nanoTime();
            among = sample(WARM_UP / 10, binding, bare);
            report.note(
                    "The other living amplifiers got %.0f requests per second",
                    (extraAmplifiers.requests() - requests) * 1e9 / (System.nanoTime() - start));
            extraAmplifiers.awaitStatuses();
        }
        List<Samples> after = sample(WARM_UP / 10, binding, bare);

        Samples alone = Collections.min(List.of(before.get(0), after.get(0)), Comparator.comparing(Samples::median));
        report.ratio(
                "The same among " + AMPLIFIERS + ", half of them dead, against one alone", among.get(0), alone, 1.5);
        report.note(
                "  medians before, among and after: %.1f, %.1f and %.1f us; of the handler that only sends %.1f, %.1f and %.1f us",
                before.get(0).median(),
                among.get(0).median(),
                after.get(0).median(),
                before.get(1).median(),
                among.get(1).median(),
                after.get(1).median());
    }

    private String frame(RealItem mute, String command) {
        mute.command(command);
        mute.awaitState(command);
        return HexFormat.of().formatHex(amplifier.lastMute());
    }

    private List<Samples> sample(int warmUp, RealItem binding, RealItem bare) throws Exception {
        try (ItemCommands commands = new ItemCommands(openhab.rest().url())) {
            Samples.Trial[] trials = {toggling(commands, binding), toggling(commands, bare)};
            Samples.warmUp(warmUp, trials);
            Thread.sleep(SETTLING.toMillis());
            return Samples.interleaved(ROUNDS, trials);
        }
    }

    private Samples.Trial toggling(ItemCommands commands, RealItem mute) {
        AtomicInteger sent = new AtomicInteger();
        return () -> amplifier.awaitMute(commands.send(mute.name(), sent.getAndIncrement() % 2 == 0 ? "ON" : "OFF"));
    }
}
