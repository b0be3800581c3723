/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo.protocol;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Delivery;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.driver.Requester;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Message;

/** Sends requests, each under a tag of its own, and picks out their replies. */
@NonNullByDefault
final class TaggedRequests {
    /** Nothing says that the amplifier queues requests. */
    static final Pacing PACING = Pacing.oneAtATime(Duration.ZERO);

    /** Short, since a mute waits for it. A repeat keeps its tag, so a slower reply still counts. */
    private static final Duration TIMEOUT = Duration.ofMillis(350);

    private static final int ATTEMPTS = 3;

    /** Starts anywhere, so that a late reply to an earlier driver is not taken for a new one. */
    private int lastTag = ThreadLocalRandom.current().nextInt();

    CompletableFuture<List<Reply.Result>> read(Requester requester, List<Span> spans) {
        int tag = ++lastTag;
        return ask(requester, request(Frames.read(tag, spans), tag, Frames.READ, spans));
    }

    /** For a write that changes nothing when it arrives twice. */
    CompletableFuture<Delivery> write(Requester requester, Field field, Value value) {
        return write(requester, field, value, ATTEMPTS);
    }

    CompletableFuture<Delivery> writeOnce(Requester requester, Field field, Value value) {
        return write(requester, field, value, 1);
    }

    /** For mutes that also follow singly, so that its reply decides nothing. */
    Request<?> muteOnce(List<Field> mutes) {
        return writeRequest(mutes, Value.ON).onceWithin(TIMEOUT);
    }

    private Request<Reply> writeRequest(List<Field> fields, Value value) {
        int tag = ++lastTag;
        return request(
                Frames.write(tag, fields, value),
                tag,
                Frames.WRITE,
                fields.stream().map(Field::span).toList());
    }

    private CompletableFuture<Delivery> write(Requester requester, Field field, Value value, int attempts) {
        return ask(requester, writeRequest(List.of(field), value).tried(attempts))
                .thenApply(results -> {
                    if (results.get(0).isRefusal()) {
                        throw refusal("write", field);
                    }
                    return Delivery.SENT;
                });
    }

    static ControlException refusal(String verb, Field field) {
        return ControlException.refused(String.format(
                Locale.ROOT,
                "The amplifier refused to %s address 0x%04X; its firmware may lack it",
                verb,
                field.span().start()));
    }

    private static Request<Reply> request(byte[] frame, int tag, byte operation, List<Span> spans) {
        Predicate<Reply> answers =
                reply -> reply.tag() == tag && (reply.protocol() != Frames.PROTOCOL || reply.answers(operation, spans));
        return Request.of(frame, Reply.class, answers)
                .within(TIMEOUT)
                .tried(ATTEMPTS)
                .orLate();
    }

    /**
     * A reply in another protocol version is refused: that may have another memory map, in which any write could be
     * loud.
     */
    private static CompletableFuture<List<Reply.Result>> ask(Requester requester, Request<Reply> request) {
        return requester.ask(request).thenApply(reply -> {
            if (reply.protocol() != Frames.PROTOCOL) {
                throw ControlException.absent(Message.of("mezzo.protocol", reply.protocol()));
            }
            return reply.results();
        });
    }
}
