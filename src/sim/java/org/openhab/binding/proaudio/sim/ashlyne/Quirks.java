/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.ashlyne;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The points that Ashly's document leaves open, so that a controller can be tried against each reading. */
@NonNullByDefault
public final class Quirks {
    static final byte DSP_ERROR_CODE = 0x2A;

    volatile boolean answersMacQuery = true;
    volatile int acknowledgment = 1;
    volatile int firstRecallNumber;
    private volatile boolean phantomTemperatures;
    private final Set<Integer> deniedOptions = ConcurrentHashMap.newKeySet();

    public void ignoreMacQuery() {
        answersMacQuery = false;
    }

    /** Gives every authorised write this status; only 1 and 16 apply it. */
    public void acknowledgeWith(int status) {
        acknowledgment = status;
    }

    /** Denies every write that holds this option, as to a user who has only some of the rights. */
    public void deny(int option) {
        deniedOptions.add(option);
    }

    /** Takes 1 in a recall for preset 1, as the document's text does; other controllers send 0. */
    public void countRecallsFromOne() {
        firstRecallNumber = 1;
    }

    /** Answers a temperature read for a channel that the unit lacks, as a real amplifier seems to. */
    public void answerPhantomTemperatures() {
        phantomTemperatures = true;
    }

    boolean denies(int option) {
        return deniedOptions.contains(option);
    }

    Optional<byte[]> phantom(Key key) {
        return phantomTemperatures && key.at(0) == 0x42 ? Optional.of(new byte[2]) : Optional.empty();
    }
}
