/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.device;

import java.time.Duration;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.line.Countdown;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.line.Priority;

/**
 * Decides when an online device has fallen silent. An unanswered request alone proves nothing, since the device may not
 * know that command, so only unanswered pings do.
 */
@NonNullByDefault
final class Liveness {
    private static final long PING_AFTER = Duration.ofSeconds(3).toNanos();
    private static final long PING_OVERDUE_AFTER = Duration.ofSeconds(5).toNanos();
    private static final long GONE_AFTER = Duration.ofSeconds(6).toNanos();
    private static final Duration CLOSE_WATCH = Duration.ofMillis(250);
    /** A ping that has waited this long overtakes commands, since writes without replies can fill a slow line. */
    private static final Duration PING_OVERTAKES_AFTER = Duration.ofMillis(400);

    private static final Duration POLL_SLACK = Duration.ofMillis(500);

    /** A silence this long may have been a reboot; no unit reboots faster. */
    private static final long REBOOT_TIME = Duration.ofSeconds(3).toNanos();

    /** Just over the default {@code refreshInterval}, so that a poll comes first. */
    private static final Duration OFTEN = Duration.ofMillis(2050);

    private final Driver<?> driver;
    private final ExchangeFactory exchanges;
    private final Line line;
    private final Duration longestQuiet;
    private final Runnable onSilence;
    private final Countdown nextCheck;
    private boolean asksOften;
    private long heardAt;
    private long silentSince;
    private boolean silent;
    private boolean pingMissed;
    private @Nullable DeviceExchange ping;

    Liveness(Line line, Driver<?> driver, ExchangeFactory exchanges, Duration refreshInterval, Runnable onSilence) {
        this.line = line;
        this.driver = driver;
        this.exchanges = exchanges;
        this.onSilence = onSilence;

        longestQuiet = refreshInterval.plus(POLL_SLACK);
        nextCheck = line.countdown();
    }

    void start() {
        heard();
        check();
    }

    void stop() {
        nextCheck.cancel();
        ping = null;
    }

    void heard() {
        heardAt = line.nanoTime();
        silent = false;
        pingMissed = false;
    }

    void askOften(boolean often, boolean isRunning) {
        asksOften = often;
        if (isRunning) {
            nextCheck.set(Duration.ZERO, this::check);
        }
    }

    /**
     * Whether the unit was silent long enough for a reboot. Counts up to the request, so a slow reply does not count.
     */
    boolean wasSilentBefore(long sentAt) {
        return sentAt - heardAt >= REBOOT_TIME;
    }

    /** Whether a request has gone unanswered since the unit was last heard. */
    boolean isSilent() {
        return silent;
    }

    long heardAt() {
        return heardAt;
    }

    /** When the first request went out that got no answer. */
    long silentSince() {
        return silentSince;
    }

    void unanswered(long sentAt) {
        if (!silent && heardAt - sentAt <= 0) {
            silent = true;
            silentSince = sentAt;
            nextCheck.set(Duration.ZERO, this::check);
        }
    }

    private void check() {
        long now = line.nanoTime();
        if (silent && pingMissed && now - silentSince >= GONE_AFTER) {
            onSilence.run();
            return;
        }
        Duration untilQuiet = (asksOften ? OFTEN : longestQuiet).minusNanos(now - heardAt);
        boolean quiet = untilQuiet.compareTo(Duration.ZERO) <= 0;
        nextCheck.set(silent || quiet ? CLOSE_WATCH : untilQuiet, this::check);
        DeviceExchange waiting = ping;
        if (silent && now - silentSince >= PING_OVERDUE_AFTER && waiting != null && !waiting.hasSent()) {
            ping(Priority.OVERDUE_LIFE_CHECK);
        } else if (silent
                ? now - silentSince >= PING_AFTER
                : untilQuiet.plus(PING_OVERTAKES_AFTER).isNegative()) {
            ping(Priority.LIFE_CHECK);
        } else if (quiet && !silent) {
            ping(Priority.READ_BACK);
        }
    }

    private void ping(Priority priority) {
        DeviceExchange earlier = ping;
        if (earlier != null && earlier.priority().compareTo(priority) <= 0) {
            return;
        }
        DeviceExchange exchange = exchanges.open(priority);
        exchange.stopRepeating();
        ping = exchange;
        if (earlier != null) {
            earlier.cancel();
        }
        Futures.then(
                exchange.run(own -> driver.ping(own).thenRun(() -> {})),
                done -> pinged(exchange),
                failure -> pinged(exchange));
    }

    private void pinged(DeviceExchange exchange) {
        if (ping == exchange) {
            ping = null;
            pingMissed = silent;
        }
    }
}
