/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.control;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Message;
import org.openhab.binding.proaudio.internal.transport.Connection;
import org.openhab.binding.proaudio.internal.transport.Scheduler;

/**
 * A connection and the frames that wait for it. Priorities, pacing and the limit on open requests hold across all
 * devices on the line. Everything behind it runs on one {@link Strand}; the public methods may be called from any
 * thread.
 */
@NonNullByDefault
public final class Line {
    /** Hears whether the connection is open. Called on the strand. */
    public interface Listener {
        Listener NONE = new Listener() {};

        default void opened() {}

        default void closed(Message cause) {}
    }

    private static final int MAX_WAITING = 2048;
    /** A serial port's thread can read faster than another one parses. Only a flood gets this far ahead. */
    private static final int MAX_UNPARSED = 256 * 1024;

    private final Connection connection;
    private final Scheduler scheduler;
    private final Listener listener;
    private final Strand strand;
    private final List<Station> stations = new CopyOnWriteArrayList<>();
    private final Queue<Outgoing<?>> waiting = new PriorityQueue<>(Outgoing.SENDING_ORDER);
    private final List<Outgoing<?>> asked = new ArrayList<>();
    private final AtomicInteger unparsedBytes = new AtomicInteger();
    private boolean open;
    private boolean resetting;
    private @Nullable Message downCause;
    private long framesQueued;
    private long freeAt;
    private long lastReceivedAt;
    private boolean awaitingGap;

    public Line(Connection connection, Scheduler scheduler, Listener listener) {
        this.connection = connection;
        this.scheduler = scheduler;
        this.listener = listener;
        strand = new Strand(Runnable::run, task -> scheduler.schedule(Duration.ZERO, task));
        freeAt = scheduler.nanoTime();
        lastReceivedAt = freeAt - 1;
    }

    public void open() {
        connection.open(new Connection.Listener() {
            @Override
            public void opened() {
                execute(Line.this::connectionOpened);
            }

            @Override
            public void received(byte[] bytes) {
                if (unparsedBytes.get() < MAX_UNPARSED) {
                    unparsedBytes.addAndGet(bytes.length);
                    execute(() -> distribute(bytes));
                }
            }

            @Override
            public void closed(Message cause) {
                execute(() -> connectionClosed(cause));
            }
        });
    }

    public void close() {
        connection.close();
        execute(() -> goDown(Message.of("device.line-closed")));
    }

    /** Runs a probe beside whatever else is on the line, once the line is open. Fails if it cannot be opened. */
    public CompletableFuture<Optional<Probe.Found>> probe(Probe probe) {
        return new ProbeRun(this, probe).start();
    }

    public Medium medium() {
        return connection.medium();
    }

    public String peer() {
        return connection.peer();
    }

    int localPort() {
        return connection.localPort();
    }

    long nanoTime() {
        return scheduler.nanoTime();
    }

    /** Runs the task on the strand, and then sends whatever is due. */
    void execute(Runnable task) {
        strand.execute(() -> {
            try {
                task.run();
            } finally {
                sendWhatIsDue();
            }
        });
    }

    Countdown countdown() {
        return new Countdown(this);
    }

    /** A timer whose task runs on the strand, and never after it was cancelled there. */
    Scheduler.Timer schedule(Duration delay, Runnable task) {
        AtomicBoolean cancelled = new AtomicBoolean();
        Scheduler.Timer timer = scheduler.schedule(
                delay,
                () -> execute(() -> {
                    if (!cancelled.get()) {
                        task.run();
                    }
                }));
        return () -> {
            cancelled.set(true);
            timer.cancel();
        };
    }

    void attach(Station station) {
        stations.add(station);
        if (open) {
            station.lineOpened();
        } else if (downCause != null) {
            station.lineClosed(Optional.of(downCause));
        }
    }

    void detach(Station station) {
        stations.remove(station);
        station.hangUp();
    }

    /** Starts the connection afresh, unless it is in use or someone has spoken on it since the given time. */
    void resetIfSilentSince(long time) {
        if (open && lastReceivedAt - time < 0 && stations.stream().noneMatch(Station::isOnline)) {
            resetting = medium() == Medium.TCP;
            connection.reset();
        }
    }

    /**
     * Devices of one family on one cable fall silent together, unless something was heard since the given time. Were
     * each to find out for itself, they would take turns at waiting.
     */
    void shareSilence(Station silent, long since) {
        if (medium() != Medium.UDP && lastReceivedAt - since < 0) {
            stations.forEach(station -> station.fellSilent(silent));
        }
    }

    void enqueue(Outgoing<?> outgoing) {
        if (!open) {
            outgoing.fail(ControlException.disconnected());
        } else if (waiting.size() >= MAX_WAITING && outgoing.call.priority() != Priority.MUTE_ON) {
            outgoing.fail(ControlException.refused("Too many requests are waiting for the line"));
        } else {
            outgoing.number = framesQueued++;
            waiting.add(outgoing);
        }
    }

    void withdraw(Call call, ControlException cause) {
        remove(waiting, outgoing -> outgoing.call == call).forEach(outgoing -> outgoing.fail(cause));
    }

    void failCommands(Station station, ControlException cause) {
        remove(waiting, outgoing -> outgoing.call.station() == station && outgoing.isCommand())
                .forEach(outgoing -> outgoing.fail(cause));
    }

    void forget(Station station) {
        Predicate<Outgoing<?>> own = outgoing -> outgoing.call.station() == station;
        List<Outgoing<?>> dropped = remove(waiting, own);
        dropped.addAll(remove(asked, own));
        dropped.forEach(outgoing -> outgoing.fail(ControlException.disconnected()));
    }

    @Nullable
    Outgoing<?> takeAnswered(Station station, Object reply) {
        for (int index = 0; index < asked.size(); index++) {
            Outgoing<?> outgoing = asked.get(index);
            if (outgoing.call.station() == station && outgoing.isAnsweredBy(reply)) {
                return asked.remove(index);
            }
        }
        return null;
    }

    private void connectionOpened() {
        open = true;
        resetting = false;
        downCause = null;
        listener.opened();
        stations.forEach(Station::lineOpened);
    }

    private void connectionClosed(Message cause) {
        if (resetting) {
            // A silent device is not the bridge's fault, so its status does not flap with each new session.
            resetting = false;
            open = false;
            stations.forEach(station -> station.lineClosed(Optional.empty()));
        } else {
            listener.closed(cause);
            goDown(cause);
        }
    }

    private void goDown(Message cause) {
        open = false;
        downCause = cause;
        stations.forEach(station -> station.lineClosed(Optional.of(cause)));
    }

    private void distribute(byte[] bytes) {
        unparsedBytes.addAndGet(-bytes.length);
        lastReceivedAt = nanoTime();
        for (Station station : stations) {
            station.received(bytes);
        }
    }

    private void sendWhatIsDue() {
        while (open && !awaitingGap && !waiting.isEmpty()) {
            Pacing pacing = pacing();
            Outgoing<?> next = waiting.element();
            if (asked.size() >= pacing.window()
                    || next.isCommand() && next.call.station().holdsCommands()) {
                return;
            }
            // A frame that left late must not shorten the gap after it.
            long lag = pacing.gap().isZero() ? 0 : connection.lag().toNanos();
            long gap = freeAt + lag - nanoTime();
            if (gap > 0) {
                awaitingGap = true;
                schedule(Duration.ofNanos(gap), () -> awaitingGap = false);
            } else {
                send(waiting.remove(), pacing);
            }
        }
    }

    private void send(Outgoing<?> outgoing, Pacing pacing) {
        connection.send(outgoing.frame);
        outgoing.sentAt = nanoTime();
        outgoing.attempts++;
        freeAt = outgoing.sentAt + pacing.nanosAfter(outgoing.frame);
        outgoing.call.station().traffic().sent(outgoing.frame);
        Request<?> request = outgoing.request;
        if (request != null) {
            asked.add(outgoing);
            outgoing.deadline = schedule(request.timeout(), () -> timedOut(outgoing));
        }
        outgoing.call.frameSent();
        if (request == null) {
            outgoing.result.complete(null);
        }
    }

    private void timedOut(Outgoing<?> outgoing) {
        asked.remove(outgoing);
        outgoing.call.station().timedOut(outgoing.sentAt);
        if (outgoing.mayBeRepeated()) {
            waiting.add(outgoing);
        } else {
            outgoing.fail(ControlException.timeout());
        }
    }

    private Pacing pacing() {
        Pacing strictest = stations.get(0).pacing();
        for (int index = 1; index < stations.size(); index++) {
            strictest = strictest.strictest(stations.get(index).pacing());
        }
        return strictest;
    }

    private static List<Outgoing<?>> remove(Collection<Outgoing<?>> frames, Predicate<Outgoing<?>> which) {
        List<Outgoing<?>> removed =
                new ArrayList<>(frames.stream().filter(which).toList());
        frames.removeIf(which);
        return removed;
    }
}
