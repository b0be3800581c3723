/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.strip.model.Levels;
import org.openhab.binding.proaudio.internal.strip.model.StripFader;
import org.openhab.binding.proaudio.internal.strip.model.StripState;

/** What the device has told of a strip, and which of the strip's own writes may still show up. Levels are in dB. */
@NonNullByDefault
final class Observed {
    /** How long a datagram, or a slow unit, may take to bring a write about. */
    private static final Duration LATE_ARRIVAL = Duration.ofSeconds(5);

    private static final int MOST_UNCONFIRMED = 8;

    /** The last known values. They stay while the device is absent. */
    Optional<Double> level = Optional.empty();

    Optional<Boolean> muted = Optional.empty();

    /** Whether the device has told them since it came online. */
    boolean levelKnownSinceOnline;

    boolean muteKnownSinceOnline;

    /** Whether the strip itself has just read the fader, so that a write may follow from that. */
    boolean levelJustRead;

    long ownReadAt;

    /** When the device last told it, to whichever read. */
    long anyReadAt;

    /** When a write was last confirmed. */
    Optional<Long> levelWrittenAt = Optional.empty();

    /** Whether a slot was sent its bottom ahead of its present mute. If not, a person has put it there. */
    boolean wasParkedByMute;

    /** Whether a read ahead of a mute has ended, with any outcome, since the device came online. */
    boolean wasReadAheadOfMute;

    /** Whether the fader has not been read since a restart, which may have cut a ramp short. */
    boolean owedAndUnreadSinceRestart;

    /** A reading, and its time, that awaits a second one, as it may have been an old reply. */
    Optional<StripState.Sighting> levelInDoubt = Optional.empty();

    Optional<Long> muteInDoubt = Optional.empty();

    Optional<StripState.Sighting> raisedElsewhere = Optional.empty();

    private final List<StripState.Sighting> unconfirmed = new ArrayList<>();
    private Optional<Long> unconfirmedUnmuteAt = Optional.empty();

    boolean isMuted() {
        return muteKnownSinceOnline && muted.orElse(false);
    }

    boolean isOpen() {
        return !muted.orElse(true);
    }

    void levelSent(double step, long now) {
        if (unconfirmed.size() == MOST_UNCONFIRMED) {
            unconfirmed.remove(0);
        }
        unconfirmed.add(new StripState.Sighting(step, now));
    }

    void forgetWrite(double step) {
        unconfirmed.removeIf(sent -> sent.level() == step);
    }

    void forgetWritesBefore(long time) {
        unconfirmed.removeIf(sent -> sent.time() - time <= 0);
    }

    /** A write that was given up counts from then on. */
    void levelUnconfirmed(double step, long now) {
        forgetWrite(step);
        levelSent(step, now);
    }

    /** The fader may be at that already. */
    double lowestUnconfirmed() {
        return unconfirmed.stream()
                .filter(sent -> sent.time() - levelWrittenAt.orElse(sent.time()) >= 0)
                .mapToDouble(StripState.Sighting::level)
                .min()
                .orElse(Levels.UNKNOWN);
    }

    boolean mayBeOwnWrite(StripFader fader, double held) {
        return !unconfirmed.isEmpty() && unconfirmed.stream().anyMatch(sent -> fader.isAt(held, sent.level()));
    }

    /** Whether a later write than any to that level has been confirmed. */
    boolean wasOverwritten(StripFader fader, double held) {
        return unconfirmed.stream()
                .filter(sent -> fader.isAt(held, sent.level()))
                .allMatch(sent -> sent.time() - levelWrittenAt.orElse(sent.time()) < 0);
    }

    /** Whether a read and another write have come since any write to that level. */
    boolean wasFollowedByOther(StripFader fader, double held) {
        return !unconfirmed.isEmpty()
                && !fader.isAt(held, unconfirmed.get(unconfirmed.size() - 1).level())
                && unconfirmed.stream()
                        .filter(sent -> fader.isAt(held, sent.level()))
                        .allMatch(sent -> sent.time() - ownReadAt < 0);
    }

    /** Call after a reading: until one comes, a write of any age may be what it finds. */
    void forgetOldWrites(long now) {
        if (!unconfirmed.isEmpty()) {
            unconfirmed.removeIf(sent -> now - sent.time() > LATE_ARRIVAL.toNanos());
        }
    }

    void unmuteUnconfirmed(long now) {
        unconfirmedUnmuteAt = Optional.of(now);
    }

    void forgetUnmute() {
        unconfirmedUnmuteAt = Optional.empty();
    }

    boolean mayBeOwnUnmute(long now) {
        return unconfirmedUnmuteAt
                .filter(time -> now - time <= LATE_ARRIVAL.toNanos())
                .isPresent();
    }

    void deviceWentAway() {
        wasReadAheadOfMute = false;
        levelKnownSinceOnline = false;
        muteKnownSinceOnline = false;
        levelJustRead = false;
        levelInDoubt = Optional.empty();
        muteInDoubt = Optional.empty();
    }
}
