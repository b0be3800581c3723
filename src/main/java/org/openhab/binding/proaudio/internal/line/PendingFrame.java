/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.line;

import java.util.Comparator;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.transport.Scheduler;

/** A frame on its way: waiting for the line, then perhaps for its reply. */
@NonNullByDefault
final class PendingFrame<R> {
    static final Comparator<PendingFrame<?>> SENDING_ORDER = Comparator.<PendingFrame<?>, Priority>comparing(
                    pending -> pending.rank)
            .thenComparingLong(pending -> pending.number);

    final LineRequester requester;
    final byte[] frame;
    /** Null if no reply is expected. */
    final @Nullable Request<R> request;

    final CompletableFuture<R> result = new CompletableFuture<>();
    /** Its requester's priority, unless a ramp has let it pass. */
    Priority rank;

    long number;

    int attempts;

    boolean followsRead;
    long queuedAt;

    long firstSentAt;
    long sentAt;

    /** Its attempts are used up and it no longer blocks the line, but a late reply would still complete it. */
    boolean awaitsLateReply;

    boolean wasOfferedToShare;

    Scheduler.@Nullable Timer deadline;

    PendingFrame(LineRequester requester, byte[] frame, @Nullable Request<R> request) {
        this.requester = requester;
        this.frame = frame;
        this.request = request;
        rank = requester.priority();
    }

    boolean isAnsweredBy(Object reply) {
        return request != null && request.isAnsweredBy(reply);
    }

    /** Mute ON has a priority of its own, and does not count. */
    boolean isCommand() {
        return requester.priority() == Priority.COMMAND || requester.priority() == Priority.FOLLOW_UP;
    }

    boolean mayShareFrame() {
        return requester.priority() == Priority.MUTE_ON && attempts == 0 && !wasOfferedToShare;
    }

    boolean isPastAnswering(long now) {
        return !awaitsLateReply && now - sentAt > Request.LATEST_REPLY.toNanos();
    }

    boolean mayBeRepeated() {
        return request != null && attempts < request.attempts() && requester.repeats();
    }

    void answer(Object reply) {
        stopWaiting();
        result.complete(Objects.requireNonNull(request).replyType().cast(reply));
    }

    void fail(ControlException failure) {
        stopWaiting();
        result.completeExceptionally(failure);
    }

    private void stopWaiting() {
        awaitsLateReply = false;
        if (deadline != null) {
            deadline.cancel();
        }
    }
}
