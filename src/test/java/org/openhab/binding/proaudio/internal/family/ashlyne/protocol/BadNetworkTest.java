/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeModel;

/** Writes to shared blocks, steps and recalls while replies are lost, doubled and late. */
class BadNetworkTest {
    private final AshlyNeRig bench =
            new AshlyNeRig(AshlyNeModel.NE8250).start(Map.of("extraChannels", "*#polarity", "maxGain", -6));
    private int recalls;

    /** The unit and its presets start at 0 dB, so a write that is built from a stale read passes the limit. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 28, 335})
    void noOldLevelComesBack(long seed) {
        Random random = new Random(seed);
        bench.device.watch("output-1#*", "group-1#*", "device#preset");
        bench.line
                .connection()
                .wire()
                .setFaults(Faults.NONE
                        .losing(0.2)
                        .duplicating(0.3)
                        .reordering(0.3)
                        .delaying(Duration.ZERO, Duration.ofMillis(600))
                        .seeded(seed));

        for (int turn = 0; turn < 150; turn++) {
            act(random);
            bench.advance(random.nextInt(500) / 1000.0);
        }
        bench.line.connection().wire().setFaults(Faults.NONE);
        bench.advance(15);

        assertTrue(bench.unit.audit().loudestGain() <= -6);
        assertTrue(bench.unit.audit().recalls() <= recalls);
        assertEquals(Value.of(bench.unit.gain("output-1")), bench.device.value("output-1#gain"));
        assertEquals(Value.of(bench.unit.gain("group-1")), bench.device.value("group-1#gain"));
        assertEquals(Value.of(bench.unit.muted("output-1")), bench.device.value("output-1#mute"));
        assertEquals(List.of(), bench.unit.violations());
    }

    @Test
    void aMuteDoesNotWaitForAStepThatStillReadsTheirBlock() {
        bench.device.set("group-1#gain", "-30");
        // A level that has risen is read a second time, after a pause.
        bench.unit.setGain("group-1", -20);
        bench.device.device().set("group-1#gain", "INCREASE");
        bench.advance(0.05);
        bench.device.device().set("group-1#mute", Value.ON);
        bench.advance(0.02);

        assertTrue(bench.unit.muted("group-1"));
        bench.advance(1);
        assertEquals(-19, bench.unit.gain("group-1"));
    }

    @Test
    void aDelayedStepDownLeavesNoFaderAboveALevelAskedSince() {
        DeviceControl<?> device = bench.device.device();
        bench.device.set("group-1#gain", "-10");
        device.set("group-1#gain", "DECREASE");
        bench.line.connection().wire().loseNextRequests(1);
        device.set("device#preset", Value.of(1));
        bench.advance(0.1);
        bench.unit.setGain("group-1", -48);
        device.set("group-1#gain", Value.of(-45));

        while (bench.unit.audit().recalls() == 0) {
            assertTrue(bench.unit.gain("group-1") <= -45, bench.unit.gain("group-1") + " dB");
            assertTrue(bench.rig.now().toSeconds() < 30, "no recall");
            bench.advance(0.001);
        }
    }

    private void act(Random random) {
        DeviceControl<?> device = bench.device.device();
        int choice = random.nextInt(12);
        switch (choice) {
            case 0, 1, 2 -> device.set("output-1#gain", Value.of(5 - random.nextInt(50)));
            case 3, 4 -> device.set("output-1#polarity", Value.of(random.nextBoolean()));
            case 5 -> device.set("group-1#mute", Value.of(random.nextBoolean()));
            case 6, 7 -> device.set("group-1#gain", Value.of(-random.nextInt(50)));
            case 8 -> device.set("output-1#gain", random.nextBoolean() ? "INCREASE" : "DECREASE");
            case 9 -> bench.unit.setMuted("output-1", random.nextBoolean());
            default -> {
                if (choice == 10 && random.nextInt(5) == 0) {
                    recalls++;
                    device.set("device#preset", Value.of(1 + random.nextInt(31)));
                }
            }
        }
    }
}
