/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.line;

import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.function.LongSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Protocol;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The counters and the last frames of one device, for diagnosis. Readable from any thread. */
@NonNullByDefault
public final class Traffic {

    /**
     * Counted since the thing started.
     *
     * @param unasked messages that answered no request: pushed, late or meant for another device
     * @param roundTrip the mean time from a request to its reply
     */
    public record Statistics(long sent, long answered, long timedOut, long unasked, Duration roundTrip) {}

    /** A frame that was sent, or a datagram or piece of a stream that was received; without passwords. */
    public record Frame(Duration age, boolean sent, byte[] bytes) {}

    private final Logger logger = LoggerFactory.getLogger(Traffic.class);
    private final String peer;
    private final Protocol protocol;
    private final LongSupplier clock;
    private final RecentFrames recent = new RecentFrames();
    private long sent;
    private long answered;
    private long timedOut;
    private long unasked;
    private long roundTripNanos;

    Traffic(String peer, Protocol protocol, LongSupplier clock) {
        this.peer = peer;
        this.protocol = protocol;
        this.clock = clock;
    }

    public synchronized Statistics statistics() {
        return new Statistics(
                sent, answered, timedOut, unasked, Duration.ofNanos(roundTripNanos / Math.max(answered, 1)));
    }

    /** Oldest first. */
    public synchronized List<Frame> frames() {
        return recent.list(clock.getAsLong(), protocol::masked);
    }

    synchronized void sent(long time, byte[] frame) {
        sent++;
        keep(time, true, frame);
    }

    synchronized void received(long time, byte[] bytes) {
        keep(time, false, bytes);
    }

    synchronized void answered(long nanos) {
        answered++;
        roundTripNanos += nanos;
    }

    synchronized void timedOut() {
        timedOut++;
    }

    synchronized void unasked() {
        unasked++;
    }

    private void keep(long time, boolean wasSent, byte[] bytes) {
        recent.add(time, wasSent, bytes);
        if (logger.isTraceEnabled()) {
            logger.trace(
                    "{} {} {}",
                    peer,
                    wasSent ? "<-" : "->",
                    HexFormat.ofDelimiter(" ").formatHex(protocol.masked(bytes.clone())));
        }
    }
}
