/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.discovery;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.driver.Probe;
import org.openhab.binding.proaudio.internal.driver.Replies;
import org.openhab.binding.proaudio.internal.driver.Requester;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.settings.Settings;

/**
 * Asks what is behind a TCP session or serial port. One family's probe can be a command to another, so the families
 * that could misread one are asked first, and nothing else is sent where one of them may be listening.
 */
@NonNullByDefault
final class StreamScan {
    private final Scan scan;
    private final Line line;
    private final List<Probe> known;
    private final int baudRate;

    /**
     * @param known a fresh probe of every family that can be on such a line
     * @param baudRate 0 where it is not known
     */
    StreamScan(Scan scan, Line line, List<Probe> known, int baudRate) {
        this.scan = scan;
        this.line = line;
        this.known = known;
        this.baudRate = baudRate;
    }

    /** Tries the wanted ones of the known probes in turn, until something answers. */
    CompletableFuture<Optional<Probe.Found>> identify(Predicate<Probe> wanted, List<Settings> thingsOnTheLine) {
        boolean riskySpeed =
                known.stream().anyMatch(probe -> probe.unsafeBaudRates().contains(baudRate));
        Stream<Probe> first = known.stream().filter(StreamScan::misreadsOtherProbes);
        Stream<Probe> others = known.stream().filter(probe -> !misreadsOtherProbes(probe) && !riskySpeed);
        return tryInTurn(Stream.concat(first, others).filter(wanted).toList().iterator(), thingsOnTheLine);
    }

    static boolean misreadsOtherProbes(Probe probe) {
        return !probe.unsafeBaudRates().isEmpty();
    }

    private CompletableFuture<Optional<Probe.Found>> tryInTurn(Iterator<Probe> probes, List<Settings> things) {
        if (!probes.hasNext()) {
            return CompletableFuture.completedFuture(Optional.empty());
        }
        RecordingProbe probe = new RecordingProbe(probes.next());
        return scan.probe(line, probe).thenCompose(outcome -> {
            boolean safeToGoOn = outcome.unanswered() && !(probe.heardAnything && misreadsOtherProbes(probe.inner));
            return safeToGoOn
                    ? tryInTurn(probes, things)
                    : CompletableFuture.completedFuture(
                            outcome.found().flatMap(found -> probe.inner.unclaimed(found, things)));
        });
    }

    /** Notes any byte at all, since even a damaged reply or echo shows that somebody is there. */
    private static final class RecordingProbe implements Probe {
        private final Probe inner;
        private volatile boolean heardAnything;

        RecordingProbe(Probe inner) {
            this.inner = inner;
        }

        @Override
        public CompletableFuture<Optional<Found>> identify(Requester requester) {
            return inner.identify(requester);
        }

        @Override
        public void received(byte[] bytes, Replies replies) {
            heardAnything = true;
            inner.received(bytes, replies);
        }

        @Override
        public Pacing pacing() {
            return inner.pacing();
        }

        @Override
        public void resync() {
            inner.resync();
        }

        @Override
        public byte[] masked(byte[] bytes) {
            return inner.masked(bytes);
        }
    }
}
