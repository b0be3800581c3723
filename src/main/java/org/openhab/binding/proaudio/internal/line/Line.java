/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.line;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.driver.Probe;
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.transport.Connection;
import org.openhab.binding.proaudio.internal.transport.Scheduler;

/**
 * A connection and the frames that wait for it. Priorities, pacing and the limit on open requests hold across all
 * devices on the line. Everything behind it runs on one {@link Strand}; other threads get there by {@link #execute},
 * and may call {@link #open}, {@link #close} and {@link #probe}.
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
    private final List<Attachment> attachments = new CopyOnWriteArrayList<>();
    private final Queue<PendingFrame<?>> waiting = new PriorityQueue<>(PendingFrame.SENDING_ORDER);
    private final List<PendingFrame<?>> asked = new ArrayList<>();

    /** Requests that have timed out lately, and may still get a reply. */
    private final List<PendingFrame<?>> overdue = new ArrayList<>();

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

    public long nanoTime() {
        return scheduler.nanoTime();
    }

    /** Runs the task on the strand, and then sends whatever is due. */
    public void execute(Runnable task) {
        strand.execute(() -> {
            try {
                task.run();
            } finally {
                sendWhatIsDue();
            }
        });
    }

    public Countdown countdown() {
        return new Countdown(this);
    }

    /** A timer whose task runs on the strand, and never after it was cancelled there. */
    public Scheduler.Timer schedule(Duration delay, Runnable task) {
        return new StrandTimer(delay, task);
    }

    public void attach(Attachment attachment) {
        attachments.add(attachment);
        Message cause = downCause;
        if (open) {
            attachment.lineOpened();
        } else if (cause != null) {
            attachment.lineClosed(Optional.of(cause));
        }
    }

    public void detach(Attachment attachment) {
        attachments.remove(attachment);
        attachment.hangUp();
        overdue.removeIf(pending -> pending.requester.attachment() == attachment);
    }

    /** The other devices of the same family. */
    public List<Attachment.Owner> familyOf(Attachment own) {
        return attachments.stream()
                .filter(other -> other != own && other.isOfFamily(own))
                .map(Attachment::owner)
                .toList();
    }

    /** Starts the connection afresh, unless it is in use or someone has spoken on it since the given time. */
    public void resetIfSilentSince(long time) {
        if (open && lastReceivedAt - time < 0 && attachments.stream().noneMatch(Attachment::isOnline)) {
            resetting = connection.hasSessions();
            connection.reset();
        }
    }

    /**
     * Devices of one family on one cable fall silent together, unless something was heard since the given time. Were
     * each to find out for itself, they would take turns at waiting.
     */
    public void shareSilence(Attachment silent, long since) {
        if (medium() != Medium.UDP && lastReceivedAt - since < 0) {
            attachments.forEach(attachment -> attachment.fellSilent(silent));
        }
    }

    void enqueue(PendingFrame<?> pending) {
        if (!open) {
            pending.fail(ControlException.disconnected());
        } else if (waiting.size() >= MAX_WAITING && pending.requester.priority() != Priority.MUTE_ON) {
            pending.fail(ControlException.refused("Too many requests are waiting for the line"));
        } else {
            pending.number = pending.requester.place(framesQueued++);
            pending.queuedAt = pending.followsRead ? nanoTime() : 0;
            if (pending.rank == Priority.READ_BACK && pending.requester.letsPollsPass()) {
                for (PendingFrame<?> poll : remove(waiting, other -> other.rank == Priority.POLL)) {
                    poll.rank = Priority.READ_BACK;
                    waiting.add(poll);
                }
            }
            waiting.add(pending);
        }
    }

    void withdraw(LineRequester requester, ControlException cause) {
        if (waiting.isEmpty() && overdue.isEmpty()) {
            return;
        }
        remove(waiting, pending -> pending.requester == requester).forEach(pending -> pending.fail(cause));
        failOverdue(pending -> pending.requester == requester, cause);
    }

    void withdrawRepeats(LineRequester requester) {
        remove(waiting, pending -> pending.requester == requester && pending.attempts > 0)
                .forEach(pending -> pending.fail(ControlException.timeout()));
    }

    public void failCommands(Attachment attachment, ControlException cause) {
        remove(waiting, pending -> pending.requester.attachment() == attachment && pending.isCommand())
                .forEach(pending -> pending.fail(cause));
    }

    void forget(Attachment attachment) {
        Predicate<PendingFrame<?>> own = pending -> pending.requester.attachment() == attachment;
        List<PendingFrame<?>> dropped = remove(waiting, own);
        dropped.addAll(remove(asked, own));
        dropped.forEach(pending -> pending.fail(ControlException.disconnected()));
        failOverdue(own, ControlException.disconnected());
    }

    /** They stay listed, since a late reply still tells how slow the device is. */
    private void failOverdue(Predicate<PendingFrame<?>> which, ControlException cause) {
        overdue.stream()
                .filter(pending -> pending.awaitsLateReply && which.test(pending))
                .toList()
                .forEach(pending -> pending.fail(cause));
    }

    @Nullable
    PendingFrame<?> takeAnswered(Attachment attachment, Object reply) {
        for (int index = 0; index < asked.size(); index++) {
            PendingFrame<?> pending = asked.get(index);
            if (pending.requester.attachment() == attachment && pending.isAnsweredBy(reply)) {
                return asked.remove(index);
            }
        }
        return null;
    }

    /** The most recently timed out request that the reply answers. */
    Optional<PendingFrame<?>> findOverdue(Attachment attachment, Object reply) {
        return overdue.isEmpty()
                ? Optional.empty()
                : overdue.stream()
                        .filter(pending -> pending.requester.attachment() == attachment && pending.isAnsweredBy(reply))
                        .filter(pending -> nanoTime() - pending.sentAt <= Request.LATEST_REPLY.toNanos())
                        .reduce((earlier, later) -> later);
    }

    boolean isAwaitedAlone(Object reply) {
        PendingFrame<?> alone = askedAlone();
        return alone != null && alone.isAnsweredBy(reply);
    }

    /** Such a request goes out only when no other is open, so it is the oldest. */
    private @Nullable PendingFrame<?> askedAlone() {
        return !asked.isEmpty() && asked.get(0).requester.attachment().asksAlone() ? asked.get(0) : null;
    }

    /** Commands and mutes never wait for this. */
    private boolean mustWaitToBeAlone(PendingFrame<?> next) {
        return next.requester.attachment().asksAlone()
                ? !asked.isEmpty()
                : askedAlone() != null && next.requester.priority().compareTo(Priority.READ_BACK) >= 0;
    }

    private void connectionOpened() {
        open = true;
        resetting = false;
        downCause = null;
        listener.opened();
        attachments.forEach(Attachment::lineOpened);
    }

    private void connectionClosed(Message cause) {
        if (resetting) {
            // A silent device is not the bridge's fault, so its status does not flap with each new session.
            resetting = false;
            open = false;
            attachments.forEach(attachment -> attachment.lineClosed(Optional.empty()));
        } else {
            listener.closed(cause);
            goDown(cause);
        }
    }

    private void goDown(Message cause) {
        open = false;
        downCause = cause;
        attachments.forEach(attachment -> attachment.lineClosed(Optional.of(cause)));
    }

    private void distribute(byte[] bytes) {
        unparsedBytes.addAndGet(-bytes.length);
        lastReceivedAt = nanoTime();
        if (!overdue.isEmpty()) {
            // Each holds on to its whole job, such as a survey of the device.
            overdue.removeIf(pending -> pending.isPastAnswering(lastReceivedAt));
        }
        for (Attachment attachment : attachments) {
            attachment.received(lastReceivedAt, bytes);
        }
    }

    private void sendWhatIsDue() {
        while (open && !awaitingGap && !waiting.isEmpty()) {
            Pacing pacing = pacing();
            PendingFrame<?> next = waiting.element();
            if (asked.size() >= pacing.window()
                    || mustWaitToBeAlone(next)
                    || next.isCommand() && next.requester.attachment().holdsCommands()) {
                return;
            }
            // A frame that left late must not shorten the gap after it.
            long lag = pacing.gap().isZero() ? 0 : connection.lag().toNanos();
            long gap = freeAt + lag - nanoTime();
            if (gap > 0) {
                awaitingGap = true;
                schedule(Duration.ofNanos(gap), () -> awaitingGap = false);
            } else if (next.followsRead
                    && next.attempts == 0
                    && nanoTime() - next.queuedAt > next.requester.attachment().readValidity()) {
                waiting.remove().fail(ControlException.timeout());
            } else {
                send(mutesInOneFrame(next, pacing).orElseGet(waiting::remove), pacing);
            }
        }
    }

    /**
     * Where mutes would have to take turns, one frame with all of them goes first. Each is still sent and confirmed
     * singly, so a unit that does not take that frame loses nothing.
     */
    private Optional<PendingFrame<?>> mutesInOneFrame(PendingFrame<?> next, Pacing pacing) {
        if (!next.mayShareFrame() || waiting.size() <= pacing.window() - asked.size()) {
            return Optional.empty();
        }
        Attachment attachment = next.requester.attachment();
        List<PendingFrame<?>> mutes = waiting.stream()
                .filter(pending -> pending.mayShareFrame() && pending.requester.attachment() == attachment)
                .sorted(PendingFrame.SENDING_ORDER)
                .toList();
        mutes.forEach(mute -> mute.wasOfferedToShare = true);
        return attachment
                .joinMutes(mutes.stream().map(mute -> mute.frame).toList())
                .map(request ->
                        new PendingFrame<>(new LineRequester(attachment, Priority.MUTE_ON), request.frame(), request));
    }

    private void send(PendingFrame<?> pending, Pacing pacing) {
        connection.send(pending.frame);
        pending.sentAt = nanoTime();
        if (pending.attempts++ == 0) {
            pending.firstSentAt = pending.sentAt;
        }
        freeAt = pending.sentAt + pacing.nanosAfter(pending.frame);
        pending.requester.attachment().traffic().sent(pending.sentAt, pending.frame);
        Request<?> request = pending.request;
        if (request != null) {
            asked.add(pending);
            awaitReply(pending, request, pending.sentAt);
        }
        pending.requester.frameSent();
        if (request == null) {
            pending.result.complete(null);
        }
    }

    /** A late reply to another request may lengthen the timeout meanwhile. */
    private void awaitReply(PendingFrame<?> pending, Request<?> request, long now) {
        long left = pending.requester.attachment().replyTimes().timeoutNanos(request) - (now - pending.sentAt);
        if (left > 0) {
            pending.deadline = schedule(Duration.ofNanos(left), () -> awaitReply(pending, request, nanoTime()));
        } else {
            timedOut(pending, request);
        }
    }

    private void timedOut(PendingFrame<?> pending, Request<?> request) {
        asked.remove(pending);
        long now = nanoTime();
        long latest = Request.LATEST_REPLY.toNanos();
        overdue.removeIf(other -> other == pending || other.isPastAnswering(now));
        overdue.add(pending);
        pending.requester.attachment().timedOut(pending.sentAt);
        long left = pending.firstSentAt + latest - now;
        if (pending.mayBeRepeated()) {
            waiting.add(pending);
        } else if (request.mayBeLate() && pending.requester.repeats() && left > 0) {
            pending.awaitsLateReply = true;
            pending.deadline = schedule(Duration.ofNanos(left), () -> pending.fail(ControlException.timeout()));
        } else {
            pending.fail(ControlException.timeout());
        }
    }

    private Pacing pacing() {
        Pacing strictest = attachments.get(0).pacing();
        for (int index = 1; index < attachments.size(); index++) {
            strictest = strictest.strictest(attachments.get(index).pacing());
        }
        return strictest;
    }

    private static List<PendingFrame<?>> remove(Collection<PendingFrame<?>> frames, Predicate<PendingFrame<?>> which) {
        List<PendingFrame<?>> removed =
                new ArrayList<>(frames.stream().filter(which).toList());
        frames.removeIf(which);
        return removed;
    }

    private final class StrandTimer implements Scheduler.Timer {
        private final Scheduler.Timer timer;
        private volatile boolean cancelled;

        StrandTimer(Duration delay, Runnable task) {
            timer = scheduler.schedule(
                    delay,
                    () -> execute(() -> {
                        if (!cancelled) {
                            task.run();
                        }
                    }));
        }

        @Override
        public void cancel() {
            cancelled = true;
            timer.cancel();
        }
    }
}
