/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option;

import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Value;

/**
 * The document gives floats no byte order. The high byte is taken to come first, until the meters keep showing values
 * that are levels only the other way round.
 */
@NonNullByDefault
public final class FloatOrder {
    private static final int VOTES_NEEDED = 4;
    private static final int MOST_VOTES = 32;

    /** From 160 dB below full scale to 60 dB above. */
    private static final float LEAST = 1e-8f;

    private static final float MOST = 1000;

    private int votesForLowFirst;

    public boolean isLowByteFirst() {
        return votesForLowFirst >= VOTES_NEEDED;
    }

    /** Positive if more meter readings have fitted only the low byte first than only the high byte first. */
    public int votesForLowFirst() {
        return votesForLowFirst;
    }

    /** As {@link Field#decode(Map)}, and learns from a meter. */
    public Value decode(Field field, Map<WireOption, WireOption> replies) {
        WireOption reply = replies.get(field.option());
        if (reply == null
                || !field.isIn(reply.length())
                || !isFloat(field.slot().coding())) {
            return field.decode(replies);
        }
        int highFirst = (int) reply.number(field.slot().offset(), Float.BYTES);
        int lowFirst = Integer.reverseBytes(highFirst);
        if (field.slot().use() == Layout.Use.METER && isLevel(highFirst) != isLevel(lowFirst)) {
            int votes = votesForLowFirst + (isLevel(lowFirst) ? 1 : -1);
            votesForLowFirst = Math.max(-MOST_VOTES, Math.min(MOST_VOTES, votes));
        }
        return field.decode(isLowByteFirst() ? reply.withNumber(field.slot().offset(), Float.BYTES, lowFirst) : reply);
    }

    private static boolean isFloat(Coding coding) {
        return coding == Codings.LEVEL || coding == Codings.GAIN_FACTOR || coding == Codings.FLOAT;
    }

    private static boolean isLevel(int bits) {
        float factor = Float.intBitsToFloat(bits);
        return factor >= LEAST && factor <= MOST;
    }
}
