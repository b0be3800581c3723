/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.strip.model.Hold;
import org.openhab.binding.proaudio.internal.strip.model.Levels;
import org.openhab.binding.proaudio.internal.strip.model.StripFader;
import org.openhab.binding.proaudio.internal.strip.model.StripState;

/** Works out what a strip shows to its zones. */
@NonNullByDefault
final class StripStateBuilder {
    private StripStateBuilder() {}

    static StripState of(Strip strip) {
        StripRecord record = strip.record;
        Observed seen = strip.seen;
        boolean present = strip.strips
                .link()
                .filter(link -> link.isOnline() && link.hasFader(strip) && link.hasMute(strip))
                .isPresent();
        // What the fader will not leave is what people hear, and what a command down must start from.
        boolean isStuck = strip.progress.levelRetries.shouldGiveUp() && seen.levelKnownSinceOnline;
        double level = isStuck || strip.progress.floorSearch.isOn()
                ? Math.max(strip.presentLevel(), seen.level.orElseThrow())
                : strip.presentLevel();
        return new StripState(
                strip.fader,
                present,
                strip.strips.isAsleep(),
                strip.fader.filter(fader -> seen.levelKnownSinceOnline).map(fader -> shownLevel(strip, fader, level)),
                level,
                seen.muted.filter(muted -> seen.muteKnownSinceOnline),
                strip.plays(),
                record.off,
                record.levelOwed && !isStuck || record.muteOwed || strip.progress.opening.isPresent(),
                record.silencedBy(),
                strip.progress.mutedAt,
                seen.raisedElsewhere);
    }

    /** While a hold lowers the fader, or is fading in or out, it is the level that the fader returns to. */
    private static double shownLevel(Strip strip, StripFader fader, double level) {
        StripRecord record = strip.record;
        double held = strip.seen
                .levelInDoubt
                .map(StripState.Sighting::level)
                .or(() -> strip.seen.level)
                .orElseThrow();
        boolean isHeld = record.goal() != record.level
                || record.appliedDuck() > 0
                || record.has(Hold.Kind.ANNOUNCING)
                || record.isAnnouncing() && record.levelOwed
                || strip.progress.transitionIsForHold
                        && record.levelOwed
                        && (strip.progress.transition.isPresent() || strip.progress.rise.isPresent())
                || strip.isParked() && fader.isAtBottom(held);
        return isHeld && level != Levels.UNKNOWN
                ? fader.round(level, fader.range().max(), record.zoneCap(false), record.lowest(Hold.Kind.LIMIT))
                : held;
    }
}
