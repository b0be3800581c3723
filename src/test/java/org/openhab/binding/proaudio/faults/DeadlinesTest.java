/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.faults;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.transport.tcp.ReconnectTimes;
import org.openhab.binding.proaudio.sim.Faults;

/** OFFLINE within 10 s and back within 6 s, at many phases of polling and reconnecting, in virtual time. */
class DeadlinesTest {
    private static final Duration OFFLINE_WITHIN = Duration.ofSeconds(10);
    private static final Duration BACK_WITHIN = Duration.ofSeconds(6);
    private static final int PHASES = Integer.getInteger("faults.phases", 20);

    enum Use {
        UNLINKED,
        LINKED,
        /** Linked, with five commands a second. */
        BUSY
    }

    static Stream<Arguments> cases() {
        return Stream.of(Subject.values())
                .flatMap(subject -> Stream.of(Use.values()).map(use -> Arguments.of(subject, use)));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("cases")
    void anOutageAndItsEndAreNoticedInTime(Subject subject, Use use) {
        SubjectRig subjectRig = new SubjectRig(subject);
        Random random = new Random(6);
        if (use != Use.UNLINKED) {
            subjectRig.link(subjectRig.channels());
        }
        if (use == Use.BUSY) {
            keepCommanding(subjectRig, random);
        }
        Duration slowestOff = Duration.ZERO;
        Duration slowestOn = Duration.ZERO;
        for (int phase = 0; phase < PHASES; phase++) {
            subjectRig.rig.advance(Duration.ofMillis(random.nextInt(8000)));
            assertTrue(subjectRig.isOnline(), "offline on a clean link");
            takeAway(subjectRig, phase % 4 == 3);
            slowestOff = longer(slowestOff, timeUntil(subjectRig, () -> !subjectRig.isOnline()));
            subjectRig.rig.advance(Duration.ofMillis(random.nextInt(12_000)));
            if (random.nextBoolean()) {
                subjectRig.simulator.reboot();
            }
            subjectRig.connection.plugIn();
            subjectRig.connection.wire().setFaults(Faults.NONE);
            slowestOn = longer(slowestOn, timeUntil(subjectRig, subjectRig::isOnline));
        }
        String times = subject + " " + use + ": OFFLINE after " + slowestOff + ", back after " + slowestOn;
        assertTrue(slowestOff.compareTo(OFFLINE_WITHIN) <= 0 && slowestOn.compareTo(BACK_WITHIN) <= 0, times);
    }

    /** Each new attempt to connect comes as late as the real transport's can. */
    private static void takeAway(SubjectRig subjectRig, boolean unplugged) {
        subjectRig.connection.setReconnectPause(
                unplugged && subjectRig.subject.medium() == Medium.TCP
                        ? ReconnectTimes.longestWithoutSyn()
                        : ReconnectTimes.longestPause());
        if (unplugged) {
            subjectRig.connection.unplug();
        } else {
            subjectRig.connection.wire().setFaults(Faults.SILENT);
        }
    }

    private static void keepCommanding(SubjectRig subjectRig, Random random) {
        String strip = "output-" + (1 + random.nextInt(4));
        if (random.nextBoolean()) {
            subjectRig.thing.device().set(strip + "#mute", Value.of(random.nextBoolean()));
        } else {
            subjectRig.thing.device().set(strip + "#gain", Value.of(-10 - random.nextInt(20)));
        }
        subjectRig.rig.scheduler().schedule(Duration.ofMillis(200), () -> keepCommanding(subjectRig, random));
    }

    private static Duration timeUntil(SubjectRig subjectRig, BooleanSupplier condition) {
        Duration start = subjectRig.rig.now();
        subjectRig.rig.advanceUntil(condition, Duration.ofMinutes(1));
        return subjectRig.rig.now().minus(start);
    }

    private static Duration longer(Duration one, Duration other) {
        return one.compareTo(other) > 0 ? one : other;
    }
}
