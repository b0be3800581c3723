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
 * @param timeout how long one attempt may keep the line; the line lengthens it for a device that replies slowly
 * @param mayBeLate whether the reply is awaited until {@link #LATEST_REPLY} after the attempts are used up, while
 *     others use the line. Only for a reply that cannot be another request's, such as one with a cookie.
 */
@NonNullByDefault
public record Request<R>(
        byte[] frame,
        Class<R> replyType,
        Predicate<? super R> answers,
        Duration timeout,
        int attempts,
        boolean mayBeLate) {
    /** Room for a unit that takes 2 s, the longest that other clients wait for real units. */
    public static final Duration LATEST_REPLY = Duration.ofMillis(2500);

    /** Sent once, and waited for one second. */
    public static <R> Request<R> of(byte[] frame, Class<R> replyType, Predicate<? super R> answers) {
        return new Request<>(frame, replyType, answers, Duration.ofSeconds(1), 1, false);
    }

    public Request<R> within(Duration newTimeout) {
        return new Request<>(frame, replyType, answers, newTimeout, attempts, mayBeLate);
    }

    public Request<R> tried(int times) {
        return new Request<>(frame, replyType, answers, timeout, times, mayBeLate);
    }

    public Request<R> orLate() {
        return new Request<>(frame, replyType, answers, timeout, attempts, true);
    }

    /** Sent once, and given up when the timeout has passed. */
    public Request<R> onceWithin(Duration newTimeout) {
        return new Request<>(frame, replyType, answers, newTimeout, 1, false);
    }

    public boolean isAnsweredBy(Object reply) {
        return replyType.isInstance(reply) && answers.test(replyType.cast(reply));
    }
}
