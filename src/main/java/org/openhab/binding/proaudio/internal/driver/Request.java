/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.driver;

import java.time.Duration;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A frame and the reply that answers it.
 *
 * @param answers decides by content: cookie, address or label
 * @param attempts how often it may be sent; more than once only if a second copy changes nothing
 */
@NonNullByDefault
public record Request<R>(
        byte[] frame, Class<R> replyType, Predicate<? super R> answers, Duration timeout, int attempts) {
    /** Sent once, and waited for one second. */
    public static <R> Request<R> of(byte[] frame, Class<R> replyType, Predicate<? super R> answers) {
        return new Request<>(frame, replyType, answers, Duration.ofSeconds(1), 1);
    }

    public Request<R> within(Duration newTimeout) {
        return new Request<>(frame, replyType, answers, newTimeout, attempts);
    }

    public Request<R> tried(int times) {
        return new Request<>(frame, replyType, answers, timeout, times);
    }

    public boolean isAnsweredBy(Object reply) {
        return replyType.isInstance(reply) && answers.test(replyType.cast(reply));
    }
}
