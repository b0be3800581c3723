/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingUID;

/** From power ON to a zone of 500 members until the amplifiers hold every output open and at its level. */
final class ZonePower {
    private static final int MEMBERS = 500;
    private static final int LEVEL = -20;
    private static final Duration FADE_TIME = Duration.ofSeconds(1);
    private static final Duration MARGIN = Duration.ofMillis(500);
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final Duration REST = Duration.ofMillis(300);
    private static final int WARM_UP = 3;
    private static final int ROUNDS = 5;

    private ZonePower() {}

    static void run(Report report, BenchHost host) throws Exception {
        try (SimulatorProcess simulatorProcess =
                new SimulatorProcess("powersoft", MEMBERS / SimulatorProcess.OUTPUTS)) {
            ThingUID zone = host.addZone(Map.of(
                    "members",
                    BenchHost.outputs(host.add("powersoft", simulatorProcess.ports()), SimulatorProcess.OUTPUTS),
                    "onGain",
                    LEVEL));
            ChannelUID power = host.link(zone, "power");
            List<Long> millis = new ArrayList<>();
            int fewest = MEMBERS;
            long cpuMillis = 0;
            for (int round = -WARM_UP; round < ROUNDS; round++) {
                host.handler(zone).handleCommand(power, OnOffType.OFF);
                eventually(() -> assertEquals(MEMBERS, simulatorProcess.mutedOutputs()));
                Thread.sleep(REST.toMillis());
                long cpuBefore = Usage.cpuNanos();
                long start = System.nanoTime();
                host.handler(zone).handleCommand(power, OnOffType.ON);
                fewest = Math.min(fewest, simulatorProcess.awaitPlaying(LEVEL, PATIENCE));
                millis.add(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
                cpuMillis = TimeUnit.NANOSECONDS.toMillis(Usage.cpuNanos() - cpuBefore);
                Thread.sleep(REST.toMillis());
            }
            long slowest = Collections.max(millis.subList(WARM_UP, millis.size()));
            long limit = FADE_TIME.plus(MARGIN).toMillis();
            report.target(
                    slowest <= limit && fewest == MEMBERS,
                    "Power ON for %d members: %d arrive, in %d ms at the slowest of %d (at most %d)",
                    MEMBERS,
                    fewest,
                    slowest,
                    ROUNDS,
                    limit);
            report.note(
                    "  each in ms, with the %d that warm up: %s; the last took %d ms of CPU",
                    WARM_UP, millis, cpuMillis);
            host.clear();
        }
    }
}
