/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.line;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Probe;
import org.openhab.binding.proaudio.internal.model.text.Message;

/** Attaches a {@link Probe} to a line, runs it once, and detaches it. */
@NonNullByDefault
final class ProbeRun implements Attachment.Owner {
    private final Line line;
    private final Probe probe;
    private final Attachment attachment;
    private final CompletableFuture<Optional<Probe.Found>> result = new CompletableFuture<>();

    ProbeRun(Line line, Probe probe) {
        this.line = line;
        this.probe = probe;
        attachment = new Attachment(line, probe, this);
    }

    CompletableFuture<Optional<Probe.Found>> start() {
        result.whenComplete((found, failure) -> line.execute(() -> line.detach(attachment)));
        line.execute(() -> line.attach(attachment));
        return result;
    }

    @Override
    public void lineOpened() {
        Futures.forward(
                Futures.attempt(() -> probe.identify(new LineRequester(attachment, Priority.READ_BACK))), result);
    }

    @Override
    public void lineClosed(Optional<Message> cause) {
        result.completeExceptionally(ControlException.disconnected());
    }

    @Override
    public void received(byte[] bytes) {
        probe.received(bytes, attachment);
    }
}
