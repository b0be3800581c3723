/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.discovery;

import java.net.InetAddress;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Probe;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.transport.IoLoop;
import org.openhab.binding.proaudio.internal.transport.Scheduler;

/** One press of Scan. All its steps run on the loop, and it can be cancelled as a whole. */
@NonNullByDefault
final class Scan {
    private static final Duration LOOKUP_LIMIT = Duration.ofSeconds(3);

    /** Ends a probe whose line neither opens nor fails. */
    private static final Duration PROBE_LIMIT = Duration.ofSeconds(8);

    private final IoLoop loop;
    private final Set<CompletableFuture<?>> probing = new HashSet<>();
    private volatile boolean cancelled;

    Scan(IoLoop loop) {
        this.loop = loop;
    }

    IoLoop loop() {
        return loop;
    }

    /** From any thread. Nothing more is sent, and every step ends as if it had found nothing. */
    void cancel() {
        cancelled = true;
        loop.execute(() -> List.copyOf(probing).forEach(probe -> probe.cancel(false)));
    }

    boolean isCancelled() {
        return cancelled;
    }

    /** Never fails. */
    CompletableFuture<Outcome> probe(Line line, Probe probe) {
        if (cancelled) {
            return CompletableFuture.completedFuture(new Outcome(Optional.empty(), false));
        }
        CompletableFuture<Optional<Probe.Found>> run = line.probe(probe);
        Scheduler.Timer limit = loop.schedule(PROBE_LIMIT, () -> run.cancel(false));
        probing.add(run);
        return run.handleAsync(
                (found, failure) -> {
                    limit.cancel();
                    probing.remove(run);
                    if (failure == null) {
                        return new Outcome(found, false);
                    }
                    boolean timedOut = !run.isCancelled()
                            && ControlException.of(failure).reason() == ControlException.Reason.TIMEOUT;
                    return new Outcome(Optional.empty(), timedOut);
                },
                loop);
    }

    /** Empty if the name is unknown, or the name server slow. */
    CompletableFuture<Optional<InetAddress>> lookUp(String host) {
        CompletableFuture<Optional<InetAddress>> address = new CompletableFuture<>();
        Scheduler.Timer limit = loop.schedule(LOOKUP_LIMIT, () -> address.complete(Optional.empty()));
        loop.lookUp(host, found -> {
            limit.cancel();
            address.complete(found);
        });
        return address;
    }

    static CompletableFuture<Void> all(Stream<? extends CompletableFuture<?>> steps) {
        return CompletableFuture.allOf(steps.toArray(CompletableFuture<?>[]::new));
    }

    /** @param unanswered the question went out and no answer came, as opposed to a line that failed */
    record Outcome(Optional<Probe.Found> found, boolean unanswered) {}
}
