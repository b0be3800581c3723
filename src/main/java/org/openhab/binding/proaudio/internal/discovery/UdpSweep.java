/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.discovery;

import java.io.IOException;
import java.net.InetAddress;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Probe;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.transport.udp.SweepSocket;

/** Looks for one family over UDP. Whoever answers a broadcast is then asked at its own address. */
@NonNullByDefault
final class UdpSweep {
    private static final int MAX_UNASKED = 1024;

    private final Map<InetAddress, CompletableFuture<Void>> asked = new HashMap<>();
    private final Scan scan;
    private final int port;
    private final Supplier<Probe> probes;
    private final Consumer<FoundDevice> sightings;
    private final SweepSocket socket;
    private int unaskedAllowance;

    UdpSweep(Scan scan, int port, Supplier<Probe> probes, boolean mayBroadcast, Consumer<FoundDevice> sightings)
            throws IOException {
        this.scan = scan;
        this.port = port;
        this.probes = probes;
        this.sightings = sightings;
        unaskedAllowance = mayBroadcast ? MAX_UNASKED : 0;
        socket = new SweepSocket(scan.loop(), port, this::heardFrom);
    }

    /** Asks each address once only. */
    CompletableFuture<Void> ask(InetAddress address) {
        return Objects.requireNonNull(asked.computeIfAbsent(address, this::probe));
    }

    /** Waits for the questions under way, and closes the socket. */
    CompletableFuture<Void> finish() {
        unaskedAllowance = 0;
        return Scan.all(asked.values().stream()).whenComplete((done, failure) -> socket.close());
    }

    private void heardFrom(InetAddress sender) {
        if (unaskedAllowance > 0 && !asked.containsKey(sender)) {
            unaskedAllowance--;
            ask(sender);
        }
    }

    private CompletableFuture<Void> probe(InetAddress address) {
        Line line = new Line(socket.connect(address), scan.loop(), Line.Listener.NONE);
        line.open();
        return scan.probe(line, probes.get()).thenAccept(outcome -> {
            line.close();
            outcome.found()
                    .ifPresent(device ->
                            sightings.accept(new FoundDevice(device, Medium.UDP, address.getHostAddress(), port)));
        });
    }
}
