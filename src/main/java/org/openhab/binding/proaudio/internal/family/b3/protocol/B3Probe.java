/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.driver.Probe;
import org.openhab.binding.proaudio.internal.driver.Replies;
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.driver.Requester;
import org.openhab.binding.proaudio.internal.driver.retry.Retry;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Frames.Form;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Reply;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.ReplyParser;
import org.openhab.binding.proaudio.internal.model.Medium;

/** Asks for the name and channel counts. A unit whose reply switch is off stays hidden, since a scan only reads. */
@NonNullByDefault
public final class B3Probe implements Probe {
    private final ReplyParser parser = new ReplyParser();
    private final Medium medium;

    public B3Probe(Medium medium) {
        this.medium = medium;
    }

    @Override
    public Pacing pacing() {
        return B3Driver.pacing(medium, 0);
    }

    @Override
    public CompletableFuture<Optional<Found>> identify(Requester requester) {
        // On a cable, other families' probes wait for their turn.
        Request<Reply.Info> last =
                medium == Medium.UDP ? Requests.info(Form.MANUAL).orLate() : Requests.info(Form.MANUAL);
        return Retry.orIfSilent(requester.ask(Requests.info(Form.PRINTED)), () -> requester.ask(last))
                .thenApply(info -> Handshake.identityOf(info)
                        .map(identity -> new Found(
                                "b3-dsp", ("B3 DSP " + info.name()).strip(), identity.properties(), Map.of())));
    }

    @Override
    public void received(byte[] bytes, Replies replies) {
        parser.feed(bytes).forEach(received -> replies.offer(received.reply()));
    }

    @Override
    public void resync() {
        parser.reset();
    }
}
