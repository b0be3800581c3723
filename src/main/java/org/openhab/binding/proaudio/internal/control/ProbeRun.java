/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.control;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Message;

/** A {@link Probe}'s short stay on a line. */
@NonNullByDefault
final class ProbeRun implements Station.Owner {
    private final Line line;
    private final Probe probe;
    private final Station station;
    private final CompletableFuture<Optional<Probe.Found>> result = new CompletableFuture<>();

    ProbeRun(Line line, Probe probe) {
        this.line = line;
        this.probe = probe;
        station = new Station(line, probe, this);
    }

    CompletableFuture<Optional<Probe.Found>> start() {
        result.whenComplete((found, failure) -> line.execute(() -> line.detach(station)));
        line.execute(() -> line.attach(station));
        return result;
    }

    @Override
    public void lineOpened() {
        Futures.forward(Futures.attempt(() -> probe.identify(new Call(station, Priority.READ_BACK))), result);
    }

    @Override
    public void lineClosed(Optional<Message> cause) {
        result.completeExceptionally(ControlException.disconnected());
    }

    @Override
    public void received(byte[] bytes) {
        probe.received(bytes, station);
    }
}
