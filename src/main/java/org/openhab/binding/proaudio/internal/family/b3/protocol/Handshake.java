/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.driver.Requester;
import org.openhab.binding.proaudio.internal.driver.retry.Retry;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Frames;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Frames.Form;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Reply;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Section;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.text.Message;

/** Gets a unit to answer, and asks who it is. */
@NonNullByDefault
final class Handshake {
    static final String NAME = "deviceName";
    static final String INPUTS = "inputs";
    static final String OUTPUTS = "outputs";
    static final String DANTE_INPUTS = "danteInputs";

    private final boolean enableReplies;
    private final ReplyReceiver receiver;
    private final BlockSupport blocks;
    private boolean greeted;
    private boolean wasEverGreeted;
    /** Fewer for a unit that did not tell last time, so that it is back online sooner. */
    private int infoAttempts = 2;

    Handshake(boolean enableReplies, ReplyReceiver receiver, BlockSupport blocks) {
        this.blocks = blocks;
        this.enableReplies = enableReplies;
        this.receiver = receiver;
    }

    /** The first frames. Empty if the unit answers, but does not say who it is. */
    CompletableFuture<Optional<Identity>> greet(Requester requester) {
        receiver.forget();
        greeted = false;
        return introduce(requester)
                // On a looped line, what seemed to be the first answer was the request itself.
                .thenCompose(identity -> receiver.looped() ? introduce(requester) : completedFuture(identity))
                .thenCompose(identity -> identity.isPresent()
                        ? completedFuture(identity)
                        : requester
                                .ask(blocks.contact().tried(Requests.ATTEMPTS))
                                .thenApply(stillThere -> identity))
                .thenApply(identity -> {
                    infoAttempts = identity.isPresent() ? 2 : 1;
                    greeted = true;
                    wasEverGreeted = true;
                    return identity;
                });
    }

    /** A unit that has restarted may have its reply switch off again. */
    CompletableFuture<Reply> contact(Requester requester) {
        Request<Reply> read = blocks.contact();
        return Retry.orIfSilent(
                requester.ask(read),
                () -> enable(requester, Form.PRINTED)
                        .thenCompose(sent -> Retry.orIfSilent(
                                requester.ask(read),
                                () -> enable(requester, Form.MANUAL).thenCompose(resent -> requester.ask(read)))));
    }

    Message silence(String peer, Medium medium) {
        if (receiver.looped()) {
            return Message.of("b3.looped", peer);
        }
        if (!greeted && receiver.hasReplies()) {
            return Message.of("b3.no-reads", peer);
        }
        if (!greeted && receiver.hasBytes()) {
            return Message.of("device.not-understood", peer);
        }
        Message link = Message.of(medium == Medium.UDP ? "b3.check-network" : "b3.check-cable");
        return Message.of(enableReplies ? "b3.silent" : "b3.silent-replies-off", peer, link);
    }

    private static CompletableFuture<Reply.Info> askInfo(Requester requester, int attempts) {
        return Retry.orIfSilent(
                requester.ask(Requests.info(Form.PRINTED).tried(attempts)),
                () -> requester.ask(Requests.info(Form.MANUAL).tried(attempts)));
    }

    /** Empty for a reply without channels, which is how a unit without this command may answer. */
    static Optional<Identity> identityOf(Reply.Info info) {
        int inputs = Math.min(info.analogInputs() + info.danteInputs(), Section.MAX_CHANNELS);
        int outputs = Math.min(info.analogOutputs() + info.danteOutputs(), Section.MAX_CHANNELS);
        if (inputs == 0 || outputs == 0) {
            return Optional.empty();
        }
        Map<String, String> properties = Map.of(
                NAME,
                info.name(),
                "analogInputs",
                Integer.toString(info.analogInputs()),
                "analogOutputs",
                Integer.toString(info.analogOutputs()),
                DANTE_INPUTS,
                Integer.toString(info.danteInputs()),
                "danteOutputs",
                Integer.toString(info.danteOutputs()));
        return Optional.of(new Identity(
                properties,
                Map.of(
                        INPUTS,
                        Integer.toString(inputs),
                        OUTPUTS,
                        Integer.toString(outputs),
                        DANTE_INPUTS,
                        Integer.toString(info.danteInputs()))));
    }

    private CompletableFuture<Optional<Identity>> introduce(Requester requester) {
        return contact(requester)
                .thenRun(() -> {})
                .exceptionallyCompose(ControlException.onTimeout(() -> contactOtherwise(requester)))
                .thenCompose(reached -> askInfo(requester, infoAttempts)
                        .thenApply(Handshake::identityOf)
                        .exceptionally(ControlException.onTimeout(Optional::empty)));
    }

    /** Not for a known unit that is silent, whose return would then be noticed later. */
    private CompletableFuture<Void> contactOtherwise(Requester requester) {
        if (wasEverGreeted && !receiver.hasReplies()) {
            throw ControlException.timeout();
        }
        return blocks.findOtherWay(requester).thenRun(() -> {});
    }

    private CompletableFuture<Void> enable(Requester requester, Form form) {
        return enableReplies ? requester.send(Frames.enableReplies(form)) : CompletableFuture.allOf();
    }
}
