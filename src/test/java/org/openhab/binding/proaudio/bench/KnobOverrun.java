/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench;

import java.time.Duration;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.controlspace.PowerMatchSimulator;
import org.openhab.core.library.types.IncreaseDecreaseType;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingUID;

/** A knob sends 30 INCREASE in 1.2 s to a PowerMatch: how long does the level go on rising after the last? */
final class KnobOverrun {
    private static final String STRIP = "output-1";
    private static final int STEPS = 30;
    private static final double START = -50;
    private static final Duration GAP = Duration.ofMillis(40);
    private static final Duration GRACE = Duration.ofMillis(500);
    private static final Duration STILL = Duration.ofSeconds(3);

    private KnobOverrun() {}

    static void run(Report report, BenchHost host) throws Exception {
        PowerMatchSimulator simulator = new PowerMatchSimulator(SimClock.system());
        simulator.setGain(STRIP, START);
        try (ServedDevice device = ServedDevice.start(simulator, BridgeType.TCP)) {
            ThingUID thing = host.add(device);
            ChannelUID volume = host.link(thing, STRIP + "#volume");
            // Past the reading of everything that follows connecting.
            Thread.sleep(STILL.toMillis());
            for (int step = 0; step < STEPS; step++) {
                Thread.sleep(GAP.toMillis());
                host.handler(thing).handleCommand(volume, IncreaseDecreaseType.INCREASE);
            }
            watch(report, simulator);
            host.clear();
        }
    }

    private static void watch(Report report, PowerMatchSimulator simulator) throws InterruptedException {
        long released = System.nanoTime();
        long changed = released;
        double level = simulator.gain(STRIP);
        double inTime = level;
        while (System.nanoTime() - changed < STILL.toNanos()) {
            Thread.sleep(1);
            double now = simulator.gain(STRIP);
            if (now != level) {
                level = now;
                changed = System.nanoTime();
                inTime = changed - released <= GRACE.toNanos() ? now : inTime;
            }
        }
        report.target(
                level > START && level - inTime <= 1,
                "Rise later than 0.5 s after the last of %d steps: %.1f dB (at most 1)",
                STEPS,
                level - inTime);
        report.note(
                "  %.1f dB in all; the last change came %d ms after the last step",
                level - START, Duration.ofNanos(changed - released).toMillis());
    }
}
