/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.device;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.driver.Job;
import org.openhab.binding.proaudio.internal.driver.KnownUnit;
import org.openhab.binding.proaudio.internal.line.Attachment;
import org.openhab.binding.proaudio.internal.line.Countdown;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.line.Priority;

/**
 * Notices that another unit has taken the address of an online device, for families whose frames carry no unit id. It
 * asks for the serial number or MAC address before a command, and every few polls.
 */
@NonNullByDefault
final class UnitWatch {
    /** How long a check stays valid, so that a burst of commands needs only one. No unit is swapped this fast. */
    private static final long TRUSTED_FOR = Duration.ofMillis(250).toNanos();

    private static final int EVERY_NTH_POLL = 5;
    private static final Duration ASK_AGAIN = Duration.ofMillis(500);

    /** After this many unanswered checks, a unit that answers other requests counts as not telling its id. */
    private static final int MOST_UNANSWERED = 3;

    private final Line line;
    private final Attachment attachment;
    private final Driver<?> driver;
    private final ExchangeFactory exchanges;
    private final Liveness liveness;
    private final Consumer<ControlException> onOtherUnit;
    private final Duration interval;
    private final Countdown nextQuestion;
    private Optional<Job<Optional<String>>> question = Optional.empty();
    private @Nullable DeviceExchange asking;
    private long trustedUntil;
    private int unansweredChecks;

    /** When the last check ended, if unanswered. Polls can wait behind a held command until then. */
    private OptionalLong unansweredAt = OptionalLong.empty();

    UnitWatch(
            Line line,
            Attachment attachment,
            Driver<?> driver,
            ExchangeFactory exchanges,
            Liveness liveness,
            Duration refreshInterval,
            Consumer<ControlException> onOtherUnit) {
        this.line = line;
        this.attachment = attachment;
        this.driver = driver;
        this.exchanges = exchanges;
        this.liveness = liveness;
        this.onOtherUnit = onOtherUnit;
        interval = refreshInterval.multipliedBy(EVERY_NTH_POLL);
        nextQuestion = line.countdown();
    }

    void start(Identity told) {
        stop();

        driver.knownUnit().ifPresent(unit -> unit.remember(told));
        question = driver.knownUnit().flatMap(KnownUnit::expected).flatMap(known -> driver.unitIdRead());
        if (question.isPresent()) {
            recognised();
        }
    }

    void stop() {
        question = Optional.empty();
        asking = null;
        nextQuestion.cancel();
    }

    /** Whether commands must wait for a new check of the unit's id. If so, starts that check. */
    boolean holdsCommands() {
        if (question.isEmpty() || line.nanoTime() - trustedUntil < 0) {
            return false;
        }
        if (asking == null) {
            line.execute(this::ask);
        }
        return true;
    }

    private void ask() {
        if (asking != null || question.isEmpty()) {
            return;
        }
        long askedAt = line.nanoTime();
        DeviceExchange exchange = exchanges.open(Priority.LIFE_CHECK);
        asking = exchange;
        Futures.then(
                exchange.run(question.get()),
                told -> answered(exchange, told, askedAt),
                failure -> answered(exchange, Optional.empty(), askedAt));
    }

    private void answered(DeviceExchange exchange, Optional<String> told, long askedAt) {
        if (asking != exchange) {
            return;
        }
        asking = null;
        // A unit that answers nothing is not counted here; Liveness takes it offline.
        if (told.isPresent()
                || liveness.heardAt() - unansweredAt.orElse(askedAt) >= 0 && ++unansweredChecks >= MOST_UNANSWERED) {
            judge(told);
        } else {
            unansweredAt = OptionalLong.of(line.nanoTime());
            nextQuestion.set(ASK_AGAIN, this::ask);
            line.failCommands(attachment, ControlException.timeout());
        }
    }

    private void judge(Optional<String> told) {
        try {
            driver.knownUnit().orElseThrow().require(told);
            recognised();
        } catch (ControlException otherUnit) {
            onOtherUnit.accept(otherUnit);
        }
    }

    private void recognised() {
        unansweredChecks = 0;
        unansweredAt = OptionalLong.empty();
        trustedUntil = line.nanoTime() + TRUSTED_FOR;
        if (driver.readsCheckTheUnit()) {
            nextQuestion.cancel();
        } else {
            nextQuestion.set(interval, this::ask);
        }
    }
}
