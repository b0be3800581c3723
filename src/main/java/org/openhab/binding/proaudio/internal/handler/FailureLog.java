/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs the commands of one thing that failed: once for a run of like failures, since a slider sends dozens. */
@NonNullByDefault
public final class FailureLog {
    static final Duration QUIET = Duration.ofSeconds(30);
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    private record Kind(String subject, String cause) {}

    private final Logger logger = LoggerFactory.getLogger(FailureLog.class);
    private final LongSupplier nanoTime;
    private final Map<Kind, Long> lastSeen = new HashMap<>();

    public FailureLog(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
    }

    /**
     * @param subject what the command was for, such as a channel id
     * @param what begins the line
     * @param mutes whether it was a mute ON, whose loss is always a warning
     */
    public void failed(String subject, String what, ControlException failure, boolean mutes) {
        if (failure.reason() != ControlException.Reason.REPLACED && (isNews(subject, failure) || mutes)) {
            logger.warn("{} failed: {}", what, failure.text());
        } else {
            logger.debug("{} failed: {}", what, failure.text());
        }
    }

    public synchronized void succeeded(String subject) {
        lastSeen.keySet().removeIf(kind -> kind.subject().equals(subject));
    }

    private synchronized boolean isNews(String subject, ControlException failure) {
        long now = nanoTime.getAsLong();
        lastSeen.values().removeIf(time -> now - time >= QUIET.toNanos());
        // A timeout and the disconnect after it count as one cause, as do refusals that differ only in a number.
        String cause = failure.reason() == ControlException.Reason.REFUSED
                        || failure.reason() == ControlException.Reason.UNCONFIRMED
                ? NUMBER.matcher(failure.text()).replaceAll("")
                : "";
        return lastSeen.put(new Kind(subject, cause), now) == null;
    }
}
