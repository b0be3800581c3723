/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft.protocol;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.driver.Requester;

/** Sends calls, each under a cookie of its own, and picks out their answers. */
@NonNullByDefault
final class Caller {
    private static final int DEFAULT_PORT = 1234;
    private static final Duration READ_TIMEOUT = Duration.ofMillis(500);
    private static final Duration WRITE_TIMEOUT = Duration.ofMillis(300);
    private static final Duration PRESET_TIMEOUT = Duration.ofSeconds(5);

    /** Starts anywhere, so that a late answer to an earlier driver is not taken for a new one. */
    private char cookie = (char) ThreadLocalRandom.current().nextInt();

    CompletableFuture<Answer> read(Requester requester, Call call) {
        return ask(requester, call, READ_TIMEOUT, 2);
    }

    /** For what no later poll makes up for. */
    CompletableFuture<Answer> insist(Requester requester, Call call) {
        return ask(requester, call, READ_TIMEOUT, 4);
    }

    /** For a call that changes nothing when it arrives twice. */
    CompletableFuture<Answer> write(Requester requester, Call call) {
        return ask(requester, call, WRITE_TIMEOUT, 3);
    }

    CompletableFuture<Answer> once(Requester requester, Call call) {
        return ask(requester, call, READ_TIMEOUT, 1);
    }

    /** Loads, saves or removes a preset, which takes time and is never repeated. */
    CompletableFuture<Answer> preset(Requester requester, Call call, String refusal) {
        return ask(requester, call, PRESET_TIMEOUT, 1, refusal);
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

    private CompletableFuture<Answer> ask(Requester requester, Call call, Duration timeout, int attempts) {
        return ask(requester, call, timeout, attempts, "The amplifier refused the request");
    }

    private CompletableFuture<Answer> ask(
            Requester requester, Call call, Duration timeout, int attempts, String refusal) {
        int mark = ++cookie;
        byte[] frame = Frames.encode(call, mark, replyPort(requester));
        Predicate<Answer> answers = answer -> answer.cookie() == mark && call.isAnsweredBy(answer);
        return requester
                .ask(new Request<>(frame, Answer.class, answers, timeout, attempts))
                .thenApply(answer -> {
                    if (answer.isRefusal()) {
                        throw ControlException.refused(refusal);
                    }
                    return answer;
                });
    }
}
