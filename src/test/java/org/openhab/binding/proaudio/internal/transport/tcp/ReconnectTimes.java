/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport.tcp;

import java.time.Duration;
import java.util.stream.Stream;
import org.openhab.binding.proaudio.internal.transport.Backoff;
import org.openhab.binding.proaudio.testing.VirtualScheduler;

/** The longest that the real transports take to notice a peer's return, for tests in virtual time. */
public final class ReconnectTimes {
    /** Systems repeat an unanswered SYN after this time. */
    private static final Duration SYN_REPEAT = Duration.ofSeconds(1);

    private ReconnectTimes() {}

    /** Between attempts that fail at once. */
    public static Duration longestPause() {
        Backoff backoff = new Backoff(new VirtualScheduler());
        return Stream.generate(backoff::next).limit(20).max(Duration::compareTo).orElseThrow();
    }

    /** From the last SYN of an unanswered attempt to the first of the next. */
    public static Duration longestWithoutSyn() {
        return TcpSession.CONNECT_TIMEOUT.minus(SYN_REPEAT).plus(longestPause());
    }
}
