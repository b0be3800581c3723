/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol.wire;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.OptionId;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.WireOption;

/**
 * Stands in for the message number that a read lacks. Each read also asks for the device information, which every unit
 * has and none pushes, a number of times; these copies are its marks. Their count tells its reply from a pushed update,
 * and from a late copy of an earlier reply, which could put an old level back into a block. Each kind of read has its
 * own range of counts.
 */
@NonNullByDefault
public final class ReadTags {
    public static final WireOption MARK = WireOption.of(OptionId.DEVICE_INFO);
    private static final int PACKED_RANGE = 4;
    private static final int MOST_IN_PACKED = 2 * PACKED_RANGE;
    public static final int INTRODUCTION = MOST_IN_PACKED + 1;
    private static final int SINGLE_RANGE = 32;
    /** Two bytes more than the longest in the document. */
    private static final int MARK_SIZE = 8;
    /** What the marks take of a packed reply. */
    public static final int RESERVE = MOST_IN_PACKED * MARK_SIZE;

    private final Map<WireOption, Integer> singleReads = new HashMap<>();
    private int polls;
    private int seriesReads;
    private boolean repeated;

    public static int in(Frames.Values reply) {
        int count = 0;
        for (WireOption option : reply.options()) {
            count += option.id() == MARK.id() ? 1 : 0;
        }
        return count;
    }

    public static List<WireOption> after(Collection<WireOption> addresses, int count) {
        List<WireOption> all = new ArrayList<>(addresses);
        all.addAll(Collections.nCopies(count, MARK));
        return all;
    }

    /** The document does not promise that a repeated option is answered each time; the first reply shows it. */
    public boolean mayIntroduce(Frames.Values reply) {
        return in(reply) == INTRODUCTION || !repeated && in(reply) > 0;
    }

    public void learnFrom(Frames.Values introduction) {
        repeated = in(introduction) == INTRODUCTION;
    }

    /** A read of one option may be the base of a write, so its count comes round most slowly. */
    public int next(Set<WireOption> addresses) {
        return addresses.size() == 1
                ? pick(
                        INTRODUCTION + 1,
                        SINGLE_RANGE,
                        singleReads.merge(addresses.iterator().next(), 1, Integer::sum))
                : pick(1, PACKED_RANGE, polls++);
    }

    public int nextInSeries() {
        return pick(1 + PACKED_RANGE, PACKED_RANGE, seriesReads++);
    }

    private int pick(int first, int range, int turn) {
        return repeated ? first + Math.floorMod(turn, range) : 1;
    }
}
