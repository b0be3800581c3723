/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.faults;

import java.time.Duration;
import java.util.Random;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.Wire;

/** A bad link, and outages on top of it. */
final class LinkFaults {
    private static final double RATE = 0.2;
    /** The longest delays of a reply: none to speak of, and beyond each family's timeout. */
    private static final int[] DELAY_MILLIS = {5, 5, 100, 700, 2500};

    private final SubjectRig subjectRig;
    private final Random random;
    private final Wire wire;
    private boolean inOutage;
    private boolean over;

    LinkFaults(SubjectRig subjectRig, Random random) {
        this.subjectRig = subjectRig;
        this.random = random;
        wire = subjectRig.connection.wire();
    }

    /** Some spells lose nothing, or few commands would get through where each loss costs seconds. */
    void changeLinkQuality() {
        if (!inOutage) {
            wire.setFaults(Faults.NONE
                    .losing(random.nextInt(3) == 0 ? 0 : RATE)
                    .duplicating(RATE)
                    .reordering(RATE)
                    .straying(RATE)
                    .delaying(Duration.ZERO, Duration.ofMillis(DELAY_MILLIS[random.nextInt(DELAY_MILLIS.length)]))
                    .splitting(random.nextBoolean() ? 0 : 8)
                    .seeded(random.nextLong()));
        }
    }

    /** Strikes just after one of the next frames, so between a request and its reply. */
    void strike() {
        long frame = wire.arrivalCount() + random.nextInt(3);
        subjectRig.rig.advanceUntil(() -> wire.arrivalCount() >= frame, Duration.ofSeconds(1));
        if (inOutage) {
            return;
        }
        inOutage = true;
        boolean silence = random.nextBoolean();
        if (silence) {
            wire.setFaults(Faults.SILENT);
        } else {
            subjectRig.connection.unplug();
        }
        if (random.nextBoolean()) {
            subjectRig.simulator.reboot();
        }
        Duration length = Duration.ofMillis(random.nextInt(random.nextBoolean() ? 500 : 12_000));
        subjectRig.rig.scheduler().schedule(length, () -> {
            inOutage = false;
            subjectRig.connection.plugIn();
            if (!over) {
                changeLinkQuality();
            }
        });
    }

    void end() {
        over = true;
        subjectRig.connection.plugIn();
        wire.setFaults(Faults.NONE);
    }
}
