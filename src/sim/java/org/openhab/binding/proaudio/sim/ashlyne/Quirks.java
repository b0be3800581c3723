/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.ashlyne;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The points that Ashly's document leaves open, so that a controller can be tried against each reading. */
@NonNullByDefault
public final class Quirks {
    /** What a unit may make of a read of an option. */
    public enum Oddity {
        /** Leaves it out of the reply, as for any option that it lacks. */
        LEFT_OUT,
        /** Does not reply to the whole read. */
        NO_REPLY,
        /** States a length that is one more than it sends. */
        LENGTH_TOO_HIGH,
        /** States a length that is one less than it sends. */
        LENGTH_TOO_LOW,
        /** Follows it with a lone padding byte, F9. */
        PADDED,
        /** Sends one byte more than the document draws, with its lowest bit set. */
        ONE_BYTE_MORE
    }

    static final byte DSP_ERROR_CODE = 0x2A;

    volatile boolean answersMacQuery = true;
    volatile int acknowledgment = 1;
    volatile int firstRecallNumber;
    volatile int longestReply = Integer.MAX_VALUE;
    volatile int macOffset = 10;
    volatile int lowestDvcaWord;
    volatile boolean mixerSupplement = true;
    volatile boolean servesStoredPresets = true;
    volatile boolean lowByteFirst;
    volatile Duration loadingTime = Duration.ZERO;
    volatile Duration supplyTime = Duration.ZERO;
    private volatile boolean phantomTemperatures;
    private final Map<String, Oddity> oddities = new ConcurrentHashMap<>();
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

    /** Sends only the first bytes of a longer reply. */
    public void cutRepliesAt(int bytes) {
        longestReply = bytes;
    }

    /** @param key matches the hexadecimal keys of the options, such as {@code 45 .*} */
    public void answer(String key, Oddity oddity) {
        oddities.put(key, oddity);
    }

    public void answerAllAsDocumented() {
        oddities.clear();
    }

    /** Answers neither for the names of presets nor for their count, as the document says of the ne24.24M. */
    public void keepPresetsUnnamed() {
        answer("30 ..|34", Oddity.LEFT_OUT);
    }

    /** Does not reply to a read from a stored preset. */
    public void hideStoredPresets() {
        servesStoredPresets = false;
    }

    /** Acknowledges a recall at once, and takes this long to load. */
    public void loadPresetsIn(Duration time) {
        loadingTime = time;
    }

    /** The supply follows a standby command this much later. */
    public void switchSupplyIn(Duration time) {
        supplyTime = time;
    }

    /** Ignores the functions 0x74 and 0x75, as a unit from before the mixer supplement would. */
    public void lackMixerSupplement() {
        mixerSupplement = false;
    }

    public void sendMetersLowByteFirst() {
        lowByteFirst = true;
    }

    /** Takes the document's 7792 for the lowest level of a DVCA, which is -40 dB. */
    public void endDvcasAtMinus40() {
        lowestDvcaWord = 7792;
    }

    /** Puts the address elsewhere in its answer to the MAC query, of which little is known. */
    public void tellMacElsewhere() {
        macOffset = 4;
    }

    Optional<Oddity> oddity(Key key) {
        return oddities.isEmpty()
                ? Optional.empty()
                : oddities.entrySet().stream()
                        .filter(entry -> key.hex().matches(entry.getKey()))
                        .map(Map.Entry::getValue)
                        .findFirst();
    }

    boolean denies(int option) {
        return deniedOptions.contains(option);
    }

    Optional<byte[]> phantom(Key key) {
        return phantomTemperatures && key.at(0) == 0x42 ? Optional.of(new byte[2]) : Optional.empty();
    }
}
