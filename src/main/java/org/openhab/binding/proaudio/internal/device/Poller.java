/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.device;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.driver.Read;
import org.openhab.binding.proaudio.internal.driver.retry.IgnoredReads;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.line.Priority;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Polling;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.transport.Scheduler;

/**
 * Reads what someone is watching. A round's reads run one after the other, and the interval starts when the round is
 * over, so on a slow line polling slows down and never piles up.
 */
@NonNullByDefault
final class Poller<A> {
    private static final int SELDOM_EVERY_NTH_ROUND = 15;

    /** A lost push must not leave a level or a mute unseen for long. */
    private static final int PUSHED_STRIPS_EVERY_NTH_ROUND = 3;
    /**
     * Rounds begin on a grid of this part of their interval, so that many devices share one wake-up of the I/O thread.
     */
    private static final int SLOTS_PER_INTERVAL = 10;

    /** Each in the order of the catalog. */
    private record Wanted<A>(List<Parameter<A>> values, List<Parameter<A>> meters) {}

    private final Line line;
    private final Driver<A> driver;
    private final ExchangeFactory exchanges;
    private final Readings<A> readings;
    private final Liveness liveness;
    private final Subscribers subscribers;
    private final CapWatch capWatch;
    private final IgnoredReads<String> ignored = new IgnoredReads<>();
    private final Round values = new Round(this::dueValues);
    private final Round meters = new Round(() -> wanted().meters());
    private final Round catchUp = new Round(this::takeOverdue);
    private Set<String> overdue = new HashSet<>();
    private @Nullable Wanted<A> wanted;
    private int valueRounds;

    Poller(
            Line line,
            Driver<A> driver,
            ExchangeFactory exchanges,
            Readings<A> readings,
            Liveness liveness,
            Subscribers subscribers,
            CapWatch capWatch) {
        this.line = line;
        this.driver = driver;
        this.exchanges = exchanges;
        this.readings = readings;
        this.liveness = liveness;
        this.capWatch = capWatch;
        this.subscribers = subscribers;
    }

    /** Starts afresh, with a round that reads everything. */
    void start(Duration refreshInterval, Duration meterInterval) {
        stop();
        values.repeat(refreshInterval);
        meters.repeat(meterInterval);
        refresh(unwatchedFaders());
    }

    void stop() {
        Stream.of(values, meters, catchUp).forEach(Round::stop);
        overdue.clear();
        ignored.clear();
        wanted = null;
        valueRounds = 0;
    }

    void watchChanged() {
        wanted = null;
        if (readings.isOnline()) {
            meters.wake();
        }
    }

    void refresh(Collection<? extends Parameter<?>> parameters) {
        if (readings.isOnline() && !parameters.isEmpty()) {
            parameters.forEach(parameter -> overdue.add(parameter.id()));
            catchUp.wake();
        }
    }

    void refreshAll() {
        refresh(wanted().values());
        refresh(wanted().meters());
        refresh(unwatchedFaders());
    }

    /** After a gap, in which a push may have been lost. */
    void refreshPushed() {
        refresh(wanted().values().stream()
                .filter(driver::pushes)
                .filter(readings::wasEverPolled)
                .toList());
    }

    boolean wants(Parameter<?> parameter) {
        return readings.catalog()
                .parameter(parameter.id())
                .filter(this::isWanted)
                .isPresent();
    }

    private boolean isWanted(Parameter<A> parameter) {
        return parameter.access().readable()
                && (parameter.polling() == Polling.ALWAYS
                        || subscribers.watchesAny(readings.catalog().viewsOf(parameter.id()))
                        || capWatch.needsPolling(parameter));
    }

    private Wanted<A> wanted() {
        Wanted<A> known = wanted;
        if (known == null) {
            List<Parameter<A>> all = readings.catalog().parameters().stream()
                    .filter(this::isWanted)
                    .toList();
            known = new Wanted<>(
                    all.stream()
                            .filter(parameter -> parameter.polling() != Polling.METER)
                            .toList(),
                    all.stream()
                            .filter(parameter -> parameter.polling() == Polling.METER)
                            .toList());
            wanted = known;
        }
        return known;
    }

    /** Read once whenever anything may have changed, to see whether they are above their cap. */
    private List<Parameter<A>> unwatchedFaders() {
        return readings.catalog().parameters().stream()
                .filter(this::isUnwatchedFader)
                .toList();
    }

    private boolean isUnwatchedFader(Parameter<A> parameter) {
        return parameter.access().readable() && capWatch.covers(parameter) && !isWanted(parameter);
    }

    private List<Parameter<A>> dueValues() {
        int round = valueRounds++;
        List<Parameter<A>> due = new ArrayList<>(wanted().values());
        due.removeIf(parameter -> round % everyNthRound(parameter) != 0 && readings.wasReadSince(parameter, 1));
        return due;
    }

    private int everyNthRound(Parameter<A> parameter) {
        if (parameter.polling() == Polling.SELDOM) {
            return SELDOM_EVERY_NTH_ROUND;
        }
        if (!driver.pushes(parameter)) {
            return 1;
        }
        boolean isOfStrip = parameter.everyday() && (parameter.role() == Role.GAIN || parameter.role() == Role.MUTE);
        return isOfStrip ? PUSHED_STRIPS_EVERY_NTH_ROUND : SELDOM_EVERY_NTH_ROUND;
    }

    private List<Parameter<A>> takeOverdue() {
        List<Parameter<A>> asked = readings.catalog().inOrder(overdue);
        overdue = new HashSet<>();
        return Stream.concat(
                        asked.stream().filter(this::isWanted), asked.stream().filter(this::isUnwatchedFader))
                .toList();
    }

    private void settle(DeviceExchange exchange, Read<A> read, @Nullable ControlException failure) {
        for (Parameter<A> parameter : read.parameters()) {
            if (failure == null || exchange.hasRead(parameter)) {
                readings.polled(parameter);
                ignored.answered(parameter.id());
            } else if (failure.reason() != ControlException.Reason.TIMEOUT
                    || ignored.missed(
                            parameter.id(), readings.wasEverPolled(parameter), line.nanoTime(), liveness.heardAt())) {
                exchange.report(parameter, Value.UNDEFINED);
            }
        }
    }

    /** One kind of round. Without an interval, or with nothing to read, it sleeps until it is woken. */
    private final class Round {
        private final Supplier<List<Parameter<A>>> due;
        private @Nullable Duration interval;
        private Scheduler.@Nullable Timer timer;
        private @Nullable DeviceExchange reading;

        Round(Supplier<List<Parameter<A>>> due) {
            this.due = due;
        }

        void repeat(Duration newInterval) {
            interval = newInterval;
            wake();
        }

        /** Starts by way of a timer, so that a burst of wishes makes one round. */
        void wake() {
            if (timer == null && reading == null) {
                after(Duration.ZERO, this::begin);
            }
        }

        void stop() {
            if (timer != null) {
                timer.cancel();
                timer = null;
            }
            DeviceExchange cancelled = reading;
            reading = null;
            if (cancelled != null) {
                cancelled.cancel();
            }
        }

        private void begin() {
            List<Parameter<A>> parameters = due.get();
            if (!parameters.isEmpty() || this == values) {
                List<Parameter<A>> answerable = ignored.isEmpty()
                        ? parameters
                        : parameters.stream()
                                .filter(parameter -> !ignored.isPaused(parameter.id(), line.nanoTime()))
                                .toList();
                next(
                        answerable.isEmpty()
                                ? Collections.emptyIterator()
                                : driver.plan(answerable).iterator());
            }
        }

        private void next(Iterator<Read<A>> reads) {
            reading = null;
            if (!reads.hasNext()) {
                after(pause(), this::begin);
                return;
            }
            Read<A> read = reads.next();
            DeviceExchange exchange = exchanges.open(Priority.POLL);
            reading = exchange;
            Futures.then(
                    exchange.run(read),
                    done -> finish(exchange, read, null, reads),
                    failure -> finish(exchange, read, failure, reads));
        }

        /** The interval, cut short to the grid. */
        private Duration pause() {
            Duration whole = interval;
            return whole == null
                    ? Duration.ZERO
                    : whole.minusNanos(Math.floorMod(line.nanoTime(), whole.toNanos() / SLOTS_PER_INTERVAL));
        }

        private void finish(
                DeviceExchange exchange, Read<A> read, @Nullable ControlException failure, Iterator<Read<A>> rest) {
            // By way of the strand, so that reads that end at once do not nest.
            line.execute(() -> {
                if (reading == exchange) {
                    settle(exchange, read, failure);
                    next(rest);
                }
            });
        }

        private void after(Duration delay, Runnable task) {
            timer = line.schedule(delay, () -> {
                timer = null;
                task.run();
            });
        }
    }
}
