/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import java.time.Duration;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * What goes wrong on a {@link Wire}. Rates run from 0 to 1. Start from {@link #NONE}.
 *
 * @param maxPiece on a stream, replies arrive in pieces of 1 to this many bytes; 0 leaves them whole
 * @param seed the same seed and traffic give the same faults
 */
@NonNullByDefault
public record Faults(
        double requestLoss,
        double replyLoss,
        double duplication,
        double reordering,
        double straying,
        Duration minDelay,
        Duration maxDelay,
        int maxPiece,
        long seed) {
    public static final Faults NONE = new Faults(0, 0, 0, 0, 0, Duration.ZERO, Duration.ZERO, 0, 0);

    /** The device hears nothing and says nothing, though its socket or port stays open. */
    public static final Faults SILENT = NONE.losing(1);

    /** Loses this share in each direction. */
    public Faults losing(double rate) {
        return losing(rate, rate);
    }

    public Faults losing(double requests, double replies) {
        return new Faults(requests, replies, duplication, reordering, straying, minDelay, maxDelay, maxPiece, seed);
    }

    /** Sends this share of the replies twice. */
    public Faults duplicating(double rate) {
        return new Faults(requestLoss, replyLoss, rate, reordering, straying, minDelay, maxDelay, maxPiece, seed);
    }

    /** Holds this share of the replies back, so that later ones overtake them. */
    public Faults reordering(double rate) {
        return new Faults(requestLoss, replyLoss, duplication, rate, straying, minDelay, maxDelay, maxPiece, seed);
    }

    /** Delivers this share of the datagrams to the device late, and half of those on time as well. */
    public Faults straying(double rate) {
        return new Faults(requestLoss, replyLoss, duplication, reordering, rate, minDelay, maxDelay, maxPiece, seed);
    }

    /** Delays every reply. A stream keeps its order. */
    public Faults delaying(Duration min, Duration max) {
        return new Faults(requestLoss, replyLoss, duplication, reordering, straying, min, max, maxPiece, seed);
    }

    public Faults splitting(int maxBytes) {
        return new Faults(
                requestLoss, replyLoss, duplication, reordering, straying, minDelay, maxDelay, maxBytes, seed);
    }

    public Faults seeded(long value) {
        return new Faults(
                requestLoss, replyLoss, duplication, reordering, straying, minDelay, maxDelay, maxPiece, value);
    }
}
