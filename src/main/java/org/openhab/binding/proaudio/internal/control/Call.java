/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.control;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A conversation on a {@link Line}, as the one who started it sees it. */
@NonNullByDefault
class Call implements Conversation {
    private final Station station;
    private Priority priority;
    private final int generation;
    private boolean cancelled;
    private boolean repeats = true;
    private boolean exhausted;
    private boolean hasSent;
    private Runnable onFirstFrame = () -> {};

    Call(Station station, Priority priority) {
        this.station = station;
        this.priority = priority;
        generation = station.generation();
    }

    @Override
    public <R> CompletableFuture<R> ask(Request<R> request) {
        return enqueue(new Outgoing<>(this, request.frame(), request));
    }

    @Override
    public CompletableFuture<Void> send(byte[] frame) {
        return enqueue(new Outgoing<>(this, frame, null));
    }

    @Override
    public CompletableFuture<Void> pause(Duration time) {
        return station.pause(time);
    }

    @Override
    public int localPort() {
        return station.line().localPort();
    }

    Station station() {
        return station;
    }

    Priority priority() {
        return priority;
    }

    boolean isLive() {
        return !cancelled && generation == station.generation();
    }

    boolean repeats() {
        return repeats && isLive();
    }

    boolean hasSent() {
        return hasSent;
    }

    /** Gives each request one attempt, whatever it asks for. */
    void stopRepeating() {
        repeats = false;
    }

    /** Awaits what is out, and lets every other frame time out unsent. */
    void sendNoMore() {
        repeats = false;
        exhausted = true;
        station.line().withdraw(this, ControlException.timeout());
    }

    /** Sends nothing more. A request that is already out keeps the line until its reply or its timeout. */
    void cancel() {
        cancelled = true;
        station.line().withdraw(this, ControlException.replaced());
    }

    /** Changes the priority of the frames to come. None may be waiting. */
    void goOnAs(Priority next) {
        priority = next;
    }

    void onFirstFrame(Runnable task) {
        onFirstFrame = task;
    }

    void frameSent() {
        if (!hasSent) {
            hasSent = true;
            onFirstFrame.run();
        }
    }

    private <R> CompletableFuture<R> enqueue(Outgoing<R> outgoing) {
        if (isLive() && exhausted) {
            outgoing.fail(ControlException.timeout());
        } else if (isLive()) {
            station.line().enqueue(outgoing);
        } else {
            outgoing.fail(cancelled ? ControlException.replaced() : ControlException.disconnected());
        }
        return outgoing.result;
    }
}
