/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.queue.CommandQueue;
import org.openhab.binding.proaudio.internal.device.Readings;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.line.Countdown;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;

/** Sends each mute ON again and again, across outages too, until it is confirmed, overruled or too old. */
@NonNullByDefault
final class OwedMutes<A> {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Duration BETWEEN_ROUNDS = Duration.ofMillis(250);

    private final Line line;
    private final Readings<A> readings;
    private final CommandQueue<A> queue;
    private final DeviceMemory memory;
    private final Map<String, Debt> debts = new HashMap<>();
    private boolean closed;

    OwedMutes(Line line, Readings<A> readings, CommandQueue<A> queue, DeviceMemory memory) {
        this.line = line;
        this.readings = readings;
        this.queue = queue;
        this.memory = memory;
    }

    CompletableFuture<Value> mute(String id) {
        return owe(id, line.nanoTime(), Debt::pay);
    }

    /** Takes on a mute that a stopped device has left, unless a newer one is owed. */
    CompletableFuture<Value> inherit(String id, long askedAt) {
        return owes(id) ? CompletableFuture.failedFuture(ControlException.replaced()) : owe(id, askedAt, Debt::pay);
    }

    CompletableFuture<Value> muteOnCue(String id, CompletableFuture<?> cue, Duration atLatest) {
        return owe(id, line.nanoTime() + atLatest.toNanos(), debt -> {
            debt.nextRound.set(atLatest, debt::pay);
            cue.whenComplete((outcome, failure) -> {
                if (debt.equals(debts.get(id)) && !debt.underWay) {
                    debt.pay();
                }
            });
        });
    }

    /** A newer command to the mute has come. A round that is under way still ends as it would have. */
    void overrule(String id) {
        if (closed) {
            memory.forgetMute(id);
        }
        Debt debt = debts.remove(id);
        if (debt != null && !debt.underWay) {
            debt.fail(ControlException.replaced());
        }
    }

    boolean owes(String id) {
        return debts.containsKey(id);
    }

    void deviceReturned() {
        List.copyOf(debts.values()).stream().filter(debt -> !debt.underWay).forEach(Debt::pay);
    }

    /** Leaves to the next device what is owed, and whatever mute still comes. */
    void close() {
        closed = true;
        List.copyOf(debts.values()).forEach(Debt::leave);
    }

    private CompletableFuture<Value> owe(String id, long askedAt, Consumer<Debt> firstRound) {
        overrule(id);
        Debt debt = new Debt(id, askedAt);
        debts.put(id, debt);
        if (closed) {
            debt.leave();
        } else {
            firstRound.accept(debt);
        }
        return debt.result;
    }

    private final class Debt {
        final String id;
        final long askedAt;
        final CompletableFuture<Value> result = new CompletableFuture<>();
        boolean underWay;

        private final Countdown nextRound = line.countdown();
        private ControlException lastFailure = ControlException.disconnected();
        private int refusals;

        Debt(String id, long askedAt) {
            this.id = id;
            this.askedAt = askedAt;
        }

        void pay() {
            nextRound.cancel();
            Duration left = PATIENCE.minusNanos(line.nanoTime() - askedAt);
            Optional<Parameter<A>> mute = readings.catalog().parameter(id);
            if (left.compareTo(Duration.ZERO) <= 0) {
                fail(lastFailure);
            } else if (!readings.isOnline()) {
                lastFailure = ControlException.disconnected();
                nextRound.set(left, this::pay);
            } else if (mute.isEmpty()) {
                fail(ControlException.refused("The device has no parameter '" + id + "'"));
            } else {
                underWay = true;
                Futures.then(queue.write(mute.get(), Value.ON), this::paid, this::roundFailed);
            }
        }

        void leave() {
            memory.leaveMute(id, askedAt);
            fail(ControlException.disconnected("The thing has stopped; if it is only restarting, the mute follows"));
        }

        void fail(ControlException cause) {
            nextRound.cancel();
            debts.remove(id, this);
            result.completeExceptionally(cause);
        }

        private void paid(Value held) {
            debts.remove(id, this);
            result.complete(held);
        }

        private void roundFailed(ControlException cause) {
            underWay = false;
            lastFailure = cause;
            // Where a refusal does not name its frame, as on a Bose, the first may be a late one for another.
            boolean firstRefusal = cause.reason() == ControlException.Reason.REFUSED && refusals++ == 0;
            if ((cause.mayPass() || firstRefusal) && equals(debts.get(id))) {
                nextRound.set(BETWEEN_ROUNDS, this::pay);
            } else {
                fail(cause);
            }
        }
    }
}
