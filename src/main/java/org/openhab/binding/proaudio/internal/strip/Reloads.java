/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.strip.model.Levels;
import org.openhab.binding.proaudio.internal.strip.pending.Permit;
import org.openhab.binding.proaudio.internal.strip.pending.Ramp;
import org.openhab.binding.proaudio.internal.strip.pending.Retries;

/** What a recall, a job or a reboot, each of which may change any value, means for a strip's commands. */
@NonNullByDefault
final class Reloads {
    private final Strip strip;
    private final StripRecord record;
    private final Progress progress;
    private final Observed seen;

    Reloads(Strip strip) {
        this.strip = strip;
        record = strip.record;
        progress = strip.progress;
        seen = strip.seen;
    }

    /** A fade ends where it is. What is on its way down gets there at once, ahead of the recall or job. */
    void barrierWasAsked() {
        strip.mover.endFade();
        if (progress.opening.isEmpty() && (strip.isFallOwed() || record.muteOwed)) {
            progress.transition = Optional.empty();
        }
        strip.mover.advance();
    }

    /** The recall replaces what was asked before it and could not go out, but no fall, fade-in or announcement. */
    void barrierBegins(long order) {
        strip.outside.commandCame();
        progress.transition.ifPresent(Ramp::pause);
        progress.interruptedOrder = Optional.empty();
        Predicate<Permit> isReplaced = permit -> !permit.outlastsOutage() && !record.isAnnouncing();
        if (progress.opening.filter(own -> isReplaced.test(own.permit)).isPresent() && progress.muteOrder < order) {
            strip.mover.deadlines.dropUnmute(ControlException.replaced());
        }
        if (progress.rise.filter(isReplaced).isPresent() && progress.riseOrder < order) {
            strip.mover.deadlines.dropRise(ControlException.replaced());
            if (record.levelOwed
                    && progress.levelOrder < order
                    && seen.level.isPresent()
                    && !strip.isAboveGoal()
                    && !progress.level.hasAim()) {
                // How far the rise has got is no fall that the preset would have to give way to.
                progress.level.addToAim(DoubleUnaryOperator.identity(), Levels.UNKNOWN, record.requestedDuck());
            }
        }
        // A reboot may have opened it, which could not be told from the preset's doing.
        boolean isUnread = record.isInZone() && !seen.muteKnownSinceOnline;
        if ((record.off || isUnread) && record.shouldBeMuted() || record.isSilenced()) {
            new MuteCommands(strip).oweMute(Math.max(order, progress.muteOrder), Duration.ZERO);
        }
        strip.mover.advance();
    }

    /** For a device that may have changed any value, or may now take what it did not. */
    void startAfresh(boolean forgetsFailures) {
        seen.levelJustRead = false;
        boolean risesBehindMute = progress.rise.isPresent() && record.shouldBeMuted();
        if (record.isInZone()
                && record.levelOwed
                && (risesBehindMute || strip.ignoresLevelWhileMuted() && !seen.muteKnownSinceOnline)) {
            seen.muteInDoubt = Optional.of(strip.strips.now());
        }
        for (Retries retries : List.of(progress.levelRetries, progress.muteRetries)) {
            retries.skipPause(strip.strips.now());
            if (forgetsFailures) {
                retries.reset();
            }
        }
        if (forgetsFailures) {
            progress.floorSearch.reset();
        }
        boolean awaitsFadeIn = progress.rise.isPresent()
                && progress.transition.filter(ramp -> !ramp.isRunning()).isPresent();
        progress.opening.filter(opening -> awaitsFadeIn).ifPresent(opening -> opening.needsBottom = true);
        strip.mover.advance();
    }
}
