/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.testing.DeviceRig;
import org.openhab.binding.proaudio.testing.SimulatedConnection;

/** What the link does to the frames, and what follows from that for any controller. */
final class Weather {
    enum Climate {
        CLEAN,
        /** Clean between gaps and reconnects. */
        GAPS,
        /** Also has spells that lose, double, delay and split. */
        LOSSY,
        /** Also reorders, delays beyond the families' timeouts, and delivers datagrams late. */
        WILD
    }

    private static final double RATE = 0.2;
    /** How long the wire holds a frame back to reorder it. */
    private static final double HOLD_BACK = 0.25;

    private final DeviceRig rig;
    private final SimulatedConnection connection;
    private final History history;
    private final Climate climate;
    private final Random random;
    private double cleanSince = Double.NEGATIVE_INFINITY;
    private double longestDelay;
    private boolean inGap;

    Weather(DeviceRig rig, SimulatedConnection connection, History history, Climate climate, Random random) {
        this.rig = rig;
        this.connection = connection;
        this.history = history;
        this.climate = climate;
        this.random = random;
    }

    /** Infinite while the link is bad. */
    double cleanSince() {
        return cleanSince;
    }

    /** How old a reply can be when it arrives. */
    double longestDelay() {
        return history.now() - cleanSince > longestDelay ? 0 : longestDelay;
    }

    void perhapsChange() {
        if (climate == Climate.CLEAN || inGap || random.nextInt(8) != 0) {
            return;
        }
        if (climate == Climate.GAPS || random.nextInt(3) == 0) {
            beginGap();
        } else if (random.nextInt(4) == 0) {
            clear();
        } else {
            beginBadSpell();
        }
    }

    void clear() {
        connection.plugIn();
        connection.wire().setFaults(Faults.NONE);
        inGap = false;
        cleanSince = Math.min(cleanSince, history.now());
        history.note(History.ALL, "link: clean");
    }

    private void beginGap() {
        inGap = true;
        boolean silent = random.nextBoolean();
        worsen(silent ? "silent" : "unplugged", 0);
        if (silent) {
            connection.wire().setFaults(Faults.SILENT);
        } else {
            connection.unplug();
        }
        rig.scheduler().schedule(History.duration(random.nextDouble(random.nextBoolean() ? 5 : 12)), this::clear);
    }

    private void beginBadSpell() {
        boolean wild = climate == Climate.WILD;
        double delay = wild ? List.of(0.1, 0.7, 2.5).get(random.nextInt(3)) : 0.1;
        worsen("loses and doubles, delays up to " + delay + " s", wild ? delay + HOLD_BACK : delay);
        connection
                .wire()
                .setFaults(Faults.NONE
                        .losing(RATE)
                        .duplicating(RATE)
                        .reordering(wild ? RATE : 0)
                        .straying(wild ? RATE : 0)
                        .delaying(Duration.ZERO, History.duration(delay))
                        .splitting(random.nextBoolean() ? 0 : 8)
                        .seeded(random.nextLong()));
    }

    private void worsen(String how, double delay) {
        longestDelay = Math.max(longestDelay(), delay);
        cleanSince = Double.POSITIVE_INFINITY;
        history.note(History.ALL, "link: " + how);
    }
}
