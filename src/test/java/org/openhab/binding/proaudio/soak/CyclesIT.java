/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.soak;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.internal.ProAudioHandlerFactory;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.handler.HandlerContext;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.testing.Log;
import org.openhab.binding.proaudio.testing.TestHost;
import org.openhab.binding.proaudio.testing.TestThing;
import org.openhab.binding.proaudio.testing.Tool;

/**
 * Disables and enables a thing of each kind and their bridges 200 times, on real sockets and a pseudo-terminal. Most
 * cycles end while things are still connecting; {@code -Dfaults.onlineEvery=1} lets every one get ONLINE.
 */
class CyclesIT {
    private static final int CYCLES = 200;
    private static final int ONLINE_EVERY = Integer.getInteger("faults.onlineEvery", 50);

    @RegisterExtension
    final TestHost host = new TestHost(ProAudioHandlerFactory.class);

    @RegisterExtension
    final Log log = new Log();

    @Test
    void leaveNoThreadSocketPortOrDevice() throws IOException, InterruptedException {
        Tool.SOCAT.require();
        List<ServedDevice> rack = new ArrayList<>();
        for (Subject subject : Subject.onePerThingType()) {
            rack.add(host.serve(subject.simulator(SimClock.system()), subject.bridge()));
        }
        host.component(HandlerContext.class);
        Set<String> idle = Resources.inUse();
        List<TestThing> things =
                rack.stream().map(device -> host.add(device, Map.of())).toList();
        things.forEach(thing -> thing.awaitOnline().link("output-1#gain", "output-1#mute"));
        List<TestThing> bridges =
                things.stream().map(TestThing::bridge).distinct().toList();
        assertFalse(Resources.addedSince(idle).isEmpty());

        Random random = new Random(200);
        List<WeakReference<DeviceControl<?>>> devices = new ArrayList<>();
        for (int cycle = 1; cycle <= CYCLES; cycle++) {
            host.component(HandlerContext.class)
                    .handlers()
                    .forEach(handler -> handler.device().ifPresent(device -> devices.add(new WeakReference<>(device))));
            List<TestThing> all = new ArrayList<>(things);
            all.addAll(bridges);
            Collections.shuffle(all, random);
            all.forEach(TestThing::disable);
            Collections.shuffle(all, random);
            all.forEach(TestThing::enable);
            if (cycle % ONLINE_EVERY == 0) {
                things.forEach(TestThing::awaitOnline);
            } else {
                Thread.sleep(random.nextInt(20));
            }
        }
        things.forEach(TestThing::disable);
        bridges.forEach(TestThing::disable);

        eventually(() -> assertEquals(Set.of(), Resources.addedSince(idle)));
        assertTrue(devices.size() > CYCLES, "only " + devices.size() + " starts were seen");
        eventually(() -> {
            // A timer or listener that was left behind would hold on to its device.
            System.gc();
            assertEquals(
                    0, devices.stream().filter(device -> device.get() != null).count(), "devices in memory");
        });
        rack.forEach(device -> assertEquals(
                Double.NEGATIVE_INFINITY, device.simulator().audit().loudestGain()));
        assertEquals(List.of(), log.lines());
    }
}
