/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft.protocol;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.driver.Requester;

/** Sends calls, each under a cookie of its own, and picks out their answers. */
@NonNullByDefault
final class CallSender {
    private static final int DEFAULT_PORT = 1234;
    private static final Duration READ_TIMEOUT = Duration.ofMillis(500);
    private static final Duration WRITE_TIMEOUT = Duration.ofMillis(300);
    private static final Duration PRESET_TIMEOUT = Duration.ofSeconds(5);
    private static final String REFUSAL = "The amplifier refused the request";

    /** Starts anywhere, so that a late answer to an earlier driver is not taken for a new one. */
    private char cookie = (char) ThreadLocalRandom.current().nextInt();

    /** Gives up early, since a model may ignore the command, and the rest of a poll waits meanwhile. */
    CompletableFuture<Answer> read(Requester requester, Call call) {
        return ask(requester, request(requester, call).tried(2), REFUSAL);
    }

    /** Tries more often, for a read that no later poll repeats. */
    CompletableFuture<Answer> readWithRetries(Requester requester, Call call) {
        return ask(requester, request(requester, call).tried(4).orLate(), REFUSAL);
    }

    /** For a call that changes nothing when it arrives twice. */
    CompletableFuture<Answer> write(Requester requester, Call call) {
        return ask(
                requester,
                request(requester, call).within(WRITE_TIMEOUT).tried(3).orLate(),
                REFUSAL);
    }

    CompletableFuture<Answer> writeOnce(Requester requester, Call call) {
        return ask(requester, request(requester, call).orLate(), REFUSAL);
    }

    CompletableFuture<Answer> once(Requester requester, Call call) {
        return ask(requester, request(requester, call), REFUSAL);
    }

    /** Loads, saves or removes a preset, which takes time and is never repeated. */
    CompletableFuture<Answer> preset(Requester requester, Call call, String refusal) {
        return ask(requester, request(requester, call).within(PRESET_TIMEOUT), refusal);
    }

    /** For {@code exceptionally}: the ways in which a model may show that it lacks a command. */
    static <T> Function<Throwable, T> ifUnsupported(Supplier<T> fallback) {
        return failure -> ControlException.of(failure).reason() == ControlException.Reason.REFUSED
                ? fallback.get()
                : ControlException.onTimeout(fallback).apply(failure);
    }

    /** 0 means the default port too, and is all that some firmware is said to take. */
    private static int replyPort(Requester requester) {
        return requester.localPort() == DEFAULT_PORT ? 0 : requester.localPort();
    }

    private Request<Answer> request(Requester requester, Call call) {
        int mark = ++cookie;
        byte[] frame = Frames.encode(call, mark, replyPort(requester));
        return Request.of(frame, Answer.class, answer -> answer.cookie() == mark && call.isAnsweredBy(answer))
                .within(READ_TIMEOUT);
    }

    private static CompletableFuture<Answer> ask(Requester requester, Request<Answer> request, String refusal) {
        return requester.ask(request).thenApply(answer -> {
            if (answer.isRefusal()) {
                throw ControlException.refused(refusal);
            }
            return answer;
        });
    }
}
