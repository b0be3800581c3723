/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.discovery;

import java.io.IOException;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Probe;
import org.openhab.binding.proaudio.internal.handler.Family;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.transport.tcp.TcpConnection;

/** Asks the addresses of a scan for every family, each at its vendor's port. */
@NonNullByDefault
final class NetworkScan {
    /** A /24 at once. Many more would overflow the system's ARP table, and cut off other hosts. */
    static final int ADDRESSES_AT_ONCE = 256;

    private final List<UdpSweep> sweeps = new ArrayList<>();
    private final Set<FoundDevice> sightings = new LinkedHashSet<>();
    private final Set<InetAddress> visited = new HashSet<>();
    private final Scan scan;
    private final Probes probes;
    private final ExistingThings existing;

    NetworkScan(Scan scan, Probes probes, ExistingThings existing) {
        this.scan = scan;
        this.probes = probes;
        this.existing = existing;
    }

    CompletableFuture<List<FoundDevice>> run(ScanTargets targets) {
        try {
            for (Family family : probes.nativeTo(Medium.UDP)) {
                sweeps.add(new UdpSweep(
                        scan,
                        family.port(),
                        () -> Probes.of(family, Medium.UDP),
                        targets.mayBroadcast(),
                        sightings::add));
            }
        } catch (IOException e) {
            sweeps.forEach(UdpSweep::finish);
            return CompletableFuture.failedFuture(e);
        }
        Iterator<String> hosts = targets.hosts().iterator();
        CompletableFuture<Void> visits =
                Scan.all(Stream.generate(() -> visitInTurn(hosts)).limit(ADDRESSES_AT_ONCE));
        // The sockets are closed even if a visit failed.
        return visits.handle((done, failure) -> sweeps)
                .thenCompose(open -> Scan.all(open.stream().map(UdpSweep::finish)))
                .thenCombine(visits, (closed, done) -> List.copyOf(sightings));
    }

    private CompletableFuture<Void> visitInTurn(Iterator<String> hosts) {
        if (!hosts.hasNext() || scan.isCancelled()) {
            return CompletableFuture.allOf();
        }
        return scan.lookUp(hosts.next())
                .thenCompose(
                        address -> address.filter(visited::add).map(this::visit).orElseGet(CompletableFuture::allOf))
                .thenComposeAsync(done -> visitInTurn(hosts), scan.loop());
    }

    private CompletableFuture<Void> visit(InetAddress address) {
        String host = address.getHostAddress();
        // Leaves an address that has a bridge to the scan of that bridge, since devices take only a few sessions.
        Stream<CompletableFuture<Void>> sessions = probes.nativeTo(Medium.TCP).stream()
                .map(Family::port)
                .distinct()
                .filter(port -> !existing.hasTcpBridgeAt(host, port))
                .map(port -> call(host, port));
        return Scan.all(Stream.concat(sweeps.stream().map(sweep -> sweep.ask(address)), sessions));
    }

    /**
     * The port may belong to a serial server, so the families that could misread other probes are asked first here too.
     */
    private CompletableFuture<Void> call(String host, int port) {
        Line line = new Line(new TcpConnection(scan.loop(), host, port), scan.loop(), Line.Listener.NONE);
        line.open();
        Predicate<Probe> expected = probes.ofFamilies(Medium.TCP, family -> family.port() == port);
        return new StreamScan(scan, line, probes.allOn(Medium.TCP), 0)
                .identify(expected.or(StreamScan::misreadsOtherProbes), List.of())
                .whenComplete((found, failure) -> line.close())
                .thenAccept(found ->
                        found.ifPresent(device -> sightings.add(new FoundDevice(device, Medium.TCP, host, port))));
    }
}
