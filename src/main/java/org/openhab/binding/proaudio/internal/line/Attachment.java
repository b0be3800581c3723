/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.line;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.driver.Protocol;
import org.openhab.binding.proaudio.internal.driver.Replies;
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.transport.Scheduler;

/** Connects one device or probe to a {@link Line}, and matches its replies to its requests. */
@NonNullByDefault
public final class Attachment implements Replies {
    public interface Owner {
        void lineOpened();

        /** The cause is absent when the line was closed on purpose, to be opened again at once. */
        void lineClosed(Optional<Message> cause);

        void received(byte[] bytes);

        default boolean isOnline() {
            return false;
        }

        /** Whether commands must wait, because another unit may have taken the device's address. */
        default boolean holdsCommands() {
            return false;
        }

        /** Whether its requests never overlap with others' reads, so that no reply goes to the wrong one. */
        default boolean asksAlone() {
            return false;
        }

        default void answered(long sentAt) {}

        default void unanswered(long sentAt) {}

        /** Another device of the family has found that nothing on the line answers. */
        default void lineSilent() {}
    }

    /** Half a second, less the time that a frame may travel. */
    public static final Duration READ_VALIDITY = Duration.ofMillis(450);

    private final Line line;
    private final Protocol protocol;
    private final Owner owner;
    private final Traffic traffic;
    private final ReplyTimes replyTimes = new ReplyTimes();
    private final Map<CompletableFuture<Duration>, Scheduler.Timer> pauses = new HashMap<>();
    private int generation;

    public Attachment(Line line, Protocol protocol, Owner owner) {
        this.line = line;
        this.protocol = protocol;
        this.owner = owner;
        traffic = new Traffic(line.peer(), protocol, line::nanoTime);
    }

    @Override
    public boolean offer(Object reply) {
        if (!asksAlone() && line.isAwaitedAlone(reply)) {
            return true;
        }
        PendingFrame<?> asked = line.takeAnswered(this, reply);
        PendingFrame<?> request =
                asked != null ? asked : line.findOverdue(this, reply).orElse(null);
        if (request == null) {
            traffic.unasked();
            return false;
        }
        // Counted from the last attempt, so that a lost frame does not make the device look slow.
        long nanos = line.nanoTime() - request.sentAt;
        replyTimes.replied(Objects.requireNonNull(request.request), nanos, asked != null);
        if (asked == null && !request.awaitsLateReply) {
            traffic.unasked();
            return false;
        }
        traffic.answered(nanos);
        owner.answered(request.sentAt);
        request.answer(reply);
        return true;
    }

    /** Fails all queued frames, open requests and pauses, and whatever their jobs send afterwards. */
    public void hangUp() {
        generation++;
        Map<CompletableFuture<Duration>, Scheduler.Timer> interrupted = Map.copyOf(pauses);
        pauses.clear();
        line.forget(this);
        interrupted.forEach((pause, timer) -> {
            timer.cancel();
            pause.completeExceptionally(ControlException.disconnected());
        });
    }

    CompletableFuture<Void> pause(Duration time) {
        CompletableFuture<Duration> over = new CompletableFuture<>();
        pauses.put(over, line.schedule(time, () -> {
            pauses.remove(over);
            over.complete(time);
        }));
        return over.thenRun(() -> {});
    }

    void received(long time, byte[] bytes) {
        traffic.received(time, bytes);
        owner.received(bytes);
    }

    void timedOut(long sentAt) {
        traffic.timedOut();
        protocol.resync();
        owner.unanswered(sentAt);
    }

    void fellSilent(Attachment other) {
        if (isOfFamily(other)) {
            owner.lineSilent();
        }
    }

    boolean isOfFamily(Attachment other) {
        return other.protocol.getClass() == protocol.getClass();
    }

    Owner owner() {
        return owner;
    }

    void lineOpened() {
        protocol.resync();
        owner.lineOpened();
    }

    void lineClosed(Optional<Message> cause) {
        owner.lineClosed(cause);
        hangUp();
    }

    boolean isOnline() {
        return owner.isOnline();
    }

    boolean holdsCommands() {
        return owner.holdsCommands();
    }

    boolean asksAlone() {
        return owner.asksAlone();
    }

    /**
     * How long a write may follow from a read, in nanoseconds. It may have to wait for an open poll, and for the
     * unit's id.
     */
    public long readValidity() {
        return Math.max(
                Math.max(READ_VALIDITY.toNanos(), 2 * pacing().gap().toNanos()),
                2 * replyTimes.latest().toNanos());
    }

    ReplyTimes replyTimes() {
        return replyTimes;
    }

    Line line() {
        return line;
    }

    Optional<Request<?>> joinMutes(List<byte[]> frames) {
        return protocol.joinMutes(frames);
    }

    Pacing pacing() {
        return protocol.pacing();
    }

    public Traffic traffic() {
        return traffic;
    }

    int generation() {
        return generation;
    }
}
