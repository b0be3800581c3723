/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.soak;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.internal.ProAudioHandlerFactory;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.PtyServer;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.binding.proaudio.sim.Server;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.TcpServer;
import org.openhab.binding.proaudio.sim.UdpServer;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.FamilyFixture.Flood;
import org.openhab.binding.proaudio.testing.Log;
import org.openhab.binding.proaudio.testing.TestHost;
import org.openhab.binding.proaudio.testing.TestThing;
import org.openhab.binding.proaudio.testing.Tool;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.thing.ThingStatus;

/** Devices that send without end, on real sockets and pseudo-terminals, in a heap of 256 MiB. */
class FloodIT {
    private static final long MIB = 1 << 20;
    private static final long MOST_GROWTH = 16 * MIB;
    private static final Duration LEAST_TIME = Duration.ofSeconds(Long.getLong("faults.floodSeconds", 0));

    private record Victim(FloodingDevice floodingDevice, Flood flood, TestThing thing) {}

    @RegisterExtension
    final TestHost host = new TestHost(ProAudioHandlerFactory.class);

    @RegisterExtension
    final Log log = new Log();

    private final List<AutoCloseable> opened = new ArrayList<>();

    @AfterEach
    void close() throws Exception {
        for (AutoCloseable closeable : opened) {
            closeable.close();
        }
    }

    @Test
    void takesOnlyItsSenderOfflineAndFillsNoBuffer() throws IOException {
        List<Victim> victims = new ArrayList<>();
        for (Subject subject : Subject.values()) {
            Optional<Flood> flood = subject.fixture().flood();
            if (flood.isPresent() && (subject.bridge() != BridgeType.SERIAL || Tool.SOCAT.installed())) {
                victims.add(add(subject, flood.get()));
            }
        }
        ServedDevice served = host.serve(new PowersoftSimulator(SimClock.system()), BridgeType.UDP);
        TestThing neighbour =
                host.add("proaudio:powersoft:simulators:neighbour", served.bridgeUid(), served.thingSettings());
        neighbour.awaitOnline().link("output-1#gain");
        victims.forEach(victim -> victim.thing.awaitOnline());
        long heap = usedHeap();
        long start = System.nanoTime();

        victims.forEach(victim -> victim.floodingDevice.start(
                HexFormat.of().parseHex(victim.flood.start()),
                HexFormat.of()
                        .parseHex(victim.flood
                                .endless()
                                .repeat(4096 / (victim.flood.endless().length() / 2)))));
        List<Long> roundTrips = new ArrayList<>();
        eventually(() -> {
            DecimalType level = new DecimalType(-21 - roundTrips.size() % 30);
            long sent = System.nanoTime();
            neighbour.command("output-1#gain", level);
            neighbour.awaitState("output-1#gain", level);
            roundTrips.add((System.nanoTime() - sent) / 1_000_000);
            victims.forEach(victim ->
                    assertEquals(ThingStatus.OFFLINE, victim.thing.status().getStatus()));
            assertTrue(System.nanoTime() - start > LEAST_TIME.toNanos());
        });
        long growth = usedHeap() - heap;

        System.out.printf(
                "OFFLINE after %d ms, %s MiB sent, heap +%d KiB, the neighbour's %d commands took up to %d ms%n",
                (System.nanoTime() - start) / 1_000_000,
                victims.stream()
                        .map(victim -> victim.floodingDevice.bytesSent() / MIB)
                        .toList(),
                growth / 1024,
                roundTrips.size(),
                Collections.max(roundTrips));
        assertTrue(growth < MOST_GROWTH, "the heap grew by " + growth / MIB + " MiB");
        assertTrue(neighbour.statuses().stream().noneMatch(status -> status.getStatus() == ThingStatus.OFFLINE));
        victims.forEach(victim -> victim.floodingDevice.close());
        victims.forEach(victim -> victim.thing.awaitOnline());
        assertEquals(List.of(), log.lines());
        // Without socat the serial floods were left out, so the test counts as skipped.
        Tool.SOCAT.require();
    }

    private Victim add(Subject subject, Flood flood) throws IOException {
        Simulator simulator = subject.simulator(SimClock.system());
        FloodingDevice floodingDevice = new FloodingDevice(simulator);
        Server server =
                switch (subject.bridge()) {
                    case UDP -> new UdpServer(floodingDevice);
                    case TCP -> new TcpServer(floodingDevice);
                    case SERIAL ->
                        new PtyServer(floodingDevice, simulator.thing().baudRate());
                };
        opened.addAll(List.of(floodingDevice, server));
        ServedDevice served = new ServedDevice(simulator, server);
        if (server.bridgeType() == BridgeType.UDP) {
            return new Victim(floodingDevice, flood, host.add(served, Map.of()));
        }
        String id = subject.name();
        String bridge = "proaudio:" + server.bridgeType().id() + ":" + id;
        host.add(bridge, null, served.bridgeSettings());
        String uid = "proaudio:" + served.thingType() + ":" + id + ":unit";
        return new Victim(floodingDevice, flood, host.add(uid, bridge, served.thingSettings()));
    }

    /** As the collection left it: the floods have made new garbage by the time that this thread runs again. */
    private static long usedHeap() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }
}
