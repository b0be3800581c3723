/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol;

import java.time.Duration;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Replies;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Reply;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.ReplyParser;
import org.openhab.binding.proaudio.internal.model.Medium;

/** Turns what arrives into the unit's replies, and notes whether the line returns what is sent. */
@NonNullByDefault
final class ReplyReceiver {
    /** Requests are at least 200 ms apart, so a frame that pauses this long will not be finished. */
    private static final long PAUSE = Duration.ofMillis(150).toNanos();

    private static final Reply OWN_INFO_REQUEST = new Reply.Info("", 0, 0, 0, 0);

    private final ReplyParser parser = new ReplyParser();
    private final boolean datagrams;
    private long lastArrival;
    private boolean looped;
    private boolean hasBytes;
    private boolean hasReplies;

    ReplyReceiver(Medium medium) {
        datagrams = medium == Medium.UDP;
    }

    void receive(byte[] bytes, long now, Replies replies) {
        if (datagrams || now - lastArrival > PAUSE) {
            parser.reset();
        }
        lastArrival = now;
        hasBytes = true;
        for (ReplyParser.Received received : parser.feed(bytes)) {
            Reply reply = received.reply();
            hasReplies = true;
            looped |= !received.marked() && reply.equals(OWN_INFO_REQUEST);
            if (received.marked() || !looped) {
                replies.offer(reply);
            }
        }
    }

    /**
     * Whether the line returns what is sent, as a loopback plug does. A returned read looks like an unmarked reply of
     * 0 dB, so only marked replies count there.
     */
    boolean looped() {
        return looped;
    }

    boolean hasBytes() {
        return hasBytes;
    }

    boolean hasReplies() {
        return hasReplies;
    }

    /** Starts afresh what is noted of the line. */
    void forget() {
        looped = false;
        hasBytes = false;
        hasReplies = false;
    }
}
