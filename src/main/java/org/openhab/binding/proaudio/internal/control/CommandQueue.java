/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.control;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;

/** Decides which commands of a device may start, which must wait, and which a newer one makes pointless. */
@NonNullByDefault
final class CommandQueue<A> {
    private static final int CAPACITY = 1024;
    /** Commands further back wait, so that a long queue stays cheap and its first commands get confirmed. */
    private static final int LOOK_AHEAD = 64;

    private final DeviceSession<A> session;
    private final List<Order<?>> orders = new ArrayList<>();
    private boolean advancing;
    private boolean changed;

    CommandQueue(DeviceSession<A> session) {
        this.session = session;
    }

    CompletableFuture<Value> write(Parameter<A> parameter, Value value) {
        Write<A> write = new Write<>(session, this, parameter, value, null);
        together(() -> {
            replaceOlder(write);
            add(write, write.isMuteOn());
        });
        return write.result;
    }

    /** Writes what the adjustment makes of the level that the device holds when all earlier writes to it are over. */
    CompletableFuture<Value> adjust(Parameter<A> fader, UnaryOperator<Value> adjustment) {
        return add(new Write<>(session, this, fader, Value.UNDEFINED, adjustment), false);
    }

    <T> CompletableFuture<T> runAlone(Job<T> job) {
        return add(new SoleJob<>(session, this, job), false);
    }

    boolean hasWriteTo(String parameterId) {
        return orders.stream()
                .anyMatch(order ->
                        order instanceof Write<?> write && write.parameter.id().equals(parameterId));
    }

    void abortAll() {
        together(() -> List.copyOf(orders).forEach(order -> order.abort(ControlException.disconnected())));
    }

    void finish(Order<?> order) {
        if (order.phase == Order.Phase.OVER) {
            return;
        }
        boolean hadStarted = order.phase != Order.Phase.QUEUED;
        order.phase = Order.Phase.OVER;
        orders.remove(order);
        if (order.isBarrier() && hadStarted) {
            session.readings().everythingChanged();
            session.refresh();
        }
        advance();
    }

    /** An unmute must not let a level be heard that its sender had meant to change first. */
    void failed(Write<A> write, ControlException cause) {
        if (!write.isLevel() || cause.reason() == ControlException.Reason.DISCONNECTED || !orders.contains(write)) {
            return;
        }
        for (Order<?> order : List.copyOf(orders.subList(orders.indexOf(write) + 1, orders.size()))) {
            if (order instanceof Write<?> later && later.isUnmute() && later.sharesGroup(write)) {
                later.abort(ControlException.refused("Not unmuted, because the change of " + write.parameter.id()
                        + " before it failed: " + cause.text()));
            }
        }
    }

    /** Starts whatever has nothing left to wait for. */
    void advance() {
        changed = true;
        if (advancing) {
            return;
        }
        advancing = true;
        try {
            while (changed) {
                changed = false;
                for (int index = 0; index < orders.size() && !changed; index++) {
                    startIfFree(index);
                }
            }
        } finally {
            advancing = false;
        }
    }

    private <T> CompletableFuture<T> add(Order<T> order, boolean evenIfFull) {
        if (orders.size() >= CAPACITY && !evenIfFull) {
            order.abort(ControlException.refused("Too many commands are waiting for the device"));
        } else {
            orders.add(order);
            advance();
        }
        return order.result;
    }

    /** Starts nothing while the queue is half changed. */
    private void together(Runnable changes) {
        boolean wasAdvancing = advancing;
        advancing = true;
        try {
            changes.run();
        } finally {
            advancing = wasAdvancing;
        }
        advance();
    }

    private void replaceOlder(Write<A> newer) {
        for (int index = orders.size() - 1; index >= 0 && !newer.isBarrier(); index--) {
            if (!(orders.get(index) instanceof Write<?> older)
                    || older.isBarrier()
                    || newer.isLevel() && older.isUnmute() && older.sharesGroup(newer)) {
                return;
            }
            // An unmute can still be dropped, so it leaves the mute before it alone.
            if (older.sharesParameter(newer) && !(newer.isUnmute() && older.isMuteOn())) {
                older.replace(newer.isMuteOn());
            }
        }
    }

    private void startIfFree(int index) {
        Order<?> order = orders.get(index);
        if (order.phase != Order.Phase.QUEUED) {
            return;
        }
        if (!(order instanceof Write<?> write) || write.isBarrier()) {
            if (index == 0 && orders.stream().noneMatch(other -> other.phase == Order.Phase.SENDING)) {
                order.start();
            }
        } else if ((index < LOOK_AHEAD || write.isMuteOn()) && !isHeldUp(write, index)) {
            if (orders.get(0).isBarrier()) {
                write.startEarly();
            } else {
                write.start();
            }
        }
    }

    private boolean isHeldUp(Write<?> write, int position) {
        for (int index = 0; index < orders.size(); index++) {
            Order<?> order = orders.get(index);
            boolean earlier = index < position;
            if (order.isBarrier()) {
                if (earlier && !(write.mayGoEarly() && order.hasSent())) {
                    return true;
                }
            } else if (order instanceof Write<?> other
                    && (other.phase == Order.Phase.SENDING && other.block.equals(write.block)
                            || earlier && mustFollow(write, other))) {
                return true;
            }
        }
        return false;
    }

    private static boolean mustFollow(Write<?> write, Write<?> earlier) {
        if (write.sharesParameter(earlier) || write.isUnmute() && earlier.isLevel() && write.sharesGroup(earlier)) {
            return true;
        }
        if (write.isMuteOn() || earlier.phase == Order.Phase.READING_BACK) {
            return false;
        }
        return write.block.equals(earlier.block) || write.isLevel() && earlier.isUnmute() && write.sharesGroup(earlier);
    }
}
