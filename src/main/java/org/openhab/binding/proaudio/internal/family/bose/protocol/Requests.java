/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.driver.Requester;
import org.openhab.binding.proaudio.internal.driver.retry.Retry;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Reply;

/** The kinds of request, each with the replies that answer it. ACK and NAK name nothing, so one is asked at a time. */
@NonNullByDefault
final class Requests {
    static final Duration TIMEOUT = Duration.ofSeconds(2);

    /** Short enough that silence is noticed within 10 s, even behind a request that waits out its time. */
    static final Duration PING_TIMEOUT = Duration.ofMillis(1500);

    /** For what some units do not know. They say nothing, and meanwhile no command can be sent. */
    static final Duration OPTIONAL_TIMEOUT = Duration.ofMillis(500);

    private Requests() {}

    static byte[] frame(String line) {
        return (line + "\r").getBytes(StandardCharsets.UTF_8);
    }

    static Request<Reply.Value> query(Address address) {
        return Request.of(
                        frame(address.query()),
                        Reply.Value.class,
                        value -> value.key().equals(address.key()))
                .within(TIMEOUT);
    }

    /** Answered by the value or a NAK. */
    static Request<Reply> moduleQuery(Address address) {
        Predicate<Reply> answers = reply -> reply instanceof Reply.Nak
                || reply instanceof Reply.Value value && value.key().equals(address.key());
        return Request.of(frame(address.query()), Reply.class, answers).within(TIMEOUT);
    }

    /** Answered by an ACK or a NAK. */
    static Request<Reply> acknowledged(String line) {
        return Request.of(frame(line), Reply.class, reply -> reply instanceof Reply.Ack || reply instanceof Reply.Nak)
                .within(TIMEOUT);
    }

    static CompletableFuture<String> read(Requester requester, Address address) {
        return requester.ask(query(address)).thenApply(Reply.Value::text);
    }

    /** Empty if the unit stays silent. */
    static CompletableFuture<Optional<String>> readOptional(Requester requester, Address address, int attempts) {
        return Retry.unlessSilent(requester
                .ask(query(address).within(OPTIONAL_TIMEOUT).tried(attempts))
                .thenApply(Reply.Value::text));
    }

    /** For what a unit may ignore: short, and tried twice. */
    static <R> Request<R> briefly(Request<R> request) {
        return request.within(OPTIONAL_TIMEOUT).tried(2);
    }

    static Reply unlessRefused(Reply reply, Object subject) {
        if (reply instanceof Reply.Nak nak) {
            throw ControlException.refused("The unit refused " + subject + ": " + nak.meaning());
        }
        return reply;
    }
}
