/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.line;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.driver.Requester;

/** Queues the frames of one job on a {@link Line}, all with the job's priority. */
@NonNullByDefault
public class LineRequester implements Requester {
    private final Attachment attachment;
    private Priority priority;
    private final int generation;
    private boolean cancelled;
    private boolean repeats = true;
    private boolean exhausted;
    private boolean hasSent;
    private boolean keepsPlace;
    private boolean nextFollowsRead;
    private boolean goesFirst;
    private boolean letsPollsPass;
    private long firstNumber = -1;
    private Runnable onFirstFrame = () -> {};

    public LineRequester(Attachment attachment, Priority priority) {
        this.attachment = attachment;
        this.priority = priority;
        generation = attachment.generation();
    }

    @Override
    public <R> CompletableFuture<R> ask(Request<R> request) {
        return enqueue(new PendingFrame<>(this, request.frame(), request));
    }

    @Override
    public CompletableFuture<Void> send(byte[] frame) {
        return enqueue(new PendingFrame<>(this, frame, null));
    }

    @Override
    public CompletableFuture<Void> pause(Duration time) {
        return attachment.pause(time);
    }

    @Override
    public void sendNextSoonOrNever() {
        nextFollowsRead = priority != Priority.MUTE_ON;
    }

    @Override
    public int localPort() {
        return attachment.line().localPort();
    }

    Attachment attachment() {
        return attachment;
    }

    public Priority priority() {
        return priority;
    }

    public boolean isLive() {
        return !cancelled && generation == attachment.generation();
    }

    boolean repeats() {
        return repeats && isLive();
    }

    public boolean hasSent() {
        return hasSent;
    }

    /** Gives each request one attempt, whatever it asks for. */
    public void stopRepeating() {
        repeats = false;
        if (hasSent) {
            attachment.line().withdrawRepeats(this);
        }
    }

    /** Still waits for replies to frames already sent, but fails all others with a timeout. */
    public void sendNoMore() {
        repeats = false;
        exhausted = true;
        attachment.line().withdraw(this, ControlException.timeout());
    }

    /** Sends nothing more. A request that is already out keeps the line until its reply or its timeout. */
    public void cancel() {
        cancelled = true;
        attachment.line().withdraw(this, ControlException.replaced());
    }

    /** Changes the priority of the frames to come. None may be waiting. */
    public void goOnAs(Priority next) {
        priority = next;
    }

    /** Its later frames take the place of its first, so that a write follows its read at once. */
    public void keepPlace() {
        keepsPlace = true;
    }

    /** Its frames go ahead of the others of their priority. */
    public void goFirst() {
        goesFirst = true;
    }

    /** The polls that wait go ahead of its read-backs. For a ramp, which would otherwise keep them off a slow line. */
    public void letPollsPass() {
        letsPollsPass = true;
    }

    boolean letsPollsPass() {
        return letsPollsPass;
    }

    /** Where a frame with that serial number stands among those of its priority. */
    long place(long number) {
        firstNumber = firstNumber < 0 ? number : firstNumber;
        return (keepsPlace ? firstNumber : number) + (goesFirst ? Long.MIN_VALUE : 0);
    }

    public void onFirstFrame(Runnable task) {
        onFirstFrame = task;
    }

    void frameSent() {
        if (!hasSent) {
            hasSent = true;
            onFirstFrame.run();
        }
    }

    private <R> CompletableFuture<R> enqueue(PendingFrame<R> pending) {
        pending.followsRead = nextFollowsRead;
        nextFollowsRead = false;
        if (isLive() && exhausted) {
            pending.fail(ControlException.timeout());
        } else if (isLive()) {
            attachment.line().enqueue(pending);
        } else {
            pending.fail(cancelled ? ControlException.replaced() : ControlException.disconnected());
        }
        return pending.result;
    }
}
