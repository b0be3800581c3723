/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.time.Duration;
import java.util.Random;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.testing.DeviceRig;
import org.openhab.binding.proaudio.testing.SimulatedConnection;

/** What the link to one unit does to the frames, and what follows from that for any controller. */
final class Link {
    private static final double RATE = 0.2;
    /** How long the wire holds a frame back to reorder it. */
    private static final double HOLD_BACK = 0.25;

    private final String unit;
    private final DeviceRig rig;
    private final SimulatedConnection connection;
    private final Trace trace;
    private double cleanSince = Double.NEGATIVE_INFINITY;
    private double longestDelay;
    private boolean inGap;
    private double gapSince;

    Link(String unit, DeviceRig rig, SimulatedConnection connection, Trace trace) {
        this.unit = unit;
        this.rig = rig;
        this.connection = connection;
        this.trace = trace;
    }

    /** Infinite while the link is bad. */
    double cleanSince() {
        return cleanSince;
    }

    /** How old a reply can be when it arrives. */
    double longestDelay() {
        return trace.now() - cleanSince > longestDelay ? 0 : longestDelay;
    }

    boolean isInGap() {
        return inGap;
    }

    double gapSoFar() {
        return inGap ? trace.now() - gapSince : 0;
    }

    /** Ends a lossy spell. A gap ends by itself. */
    void mend() {
        if (!inGap && cleanSince > trace.now()) {
            clear();
        }
    }

    /** @param silent whether the socket or port stays open */
    void interrupt(boolean silent, double seconds) {
        inGap = true;
        gapSince = trace.now();
        worsen(silent ? "silent" : "unplugged", 0);
        if (silent) {
            connection.wire().setFaults(Faults.SILENT);
        } else {
            connection.unplug();
        }
        rig.scheduler().schedule(Trace.duration(seconds), this::clear);
    }

    /** @param reorders whether it also reorders replies and delivers datagrams late */
    void beginLossySpell(double delay, boolean reorders, Random random) {
        worsen("loses and doubles, delays up to " + delay + " s", reorders ? delay + HOLD_BACK : delay);
        connection
                .wire()
                .setFaults(Faults.NONE
                        .losing(RATE)
                        .duplicating(RATE)
                        .reordering(reorders ? RATE : 0)
                        .straying(reorders ? RATE : 0)
                        .delaying(Duration.ZERO, Trace.duration(delay))
                        .splitting(random.nextBoolean() ? 0 : 8)
                        .seeded(random.nextLong()));
    }

    private void clear() {
        connection.plugIn();
        connection.wire().setFaults(Faults.NONE);
        inGap = false;
        cleanSince = trace.now();
        trace.note("link to " + unit + ": clean");
    }

    private void worsen(String how, double delay) {
        longestDelay = Math.max(longestDelay(), delay);
        cleanSince = Double.POSITIVE_INFINITY;
        trace.note("link to " + unit + ": " + how);
    }
}
