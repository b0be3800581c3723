/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.strip.model.Hold;
import org.openhab.binding.proaudio.internal.strip.model.Levels;
import org.openhab.binding.proaudio.internal.strip.pending.Answers;
import org.openhab.binding.proaudio.internal.strip.pending.Permit;
import org.openhab.binding.proaudio.internal.strip.pending.Ramp;

/** What a mute, an unmute and a zone's power do to a strip's record, and what they permit. Levels are in dB. */
@NonNullByDefault
final class MuteCommands {
    /** How long a mute waits for a fade-out that is late. */
    private static final Duration LATE_FADE_OUT = Duration.ofMillis(1500);

    private final Strip strip;
    private final StripRecord record;
    private final Progress progress;
    private final LevelCommands levels;

    MuteCommands(Strip strip) {
        this.strip = strip;
        record = strip.record;
        progress = strip.progress;
        levels = new LevelCommands(strip);
    }

    CompletableFuture<Value> mute(long order) {
        record.muted = Optional.of(true);
        progress.mutedAt = Optional.of(now());
        oweMute(order, Duration.ZERO);
        return strip.advance(Answers.Topic.MUTE);
    }

    CompletableFuture<Value> unmute(long order) {
        strip.requireNotSilenced("unmuted");
        if (Group.Kind.of(strip.muteId) == Group.Kind.GROUP) {
            // A device does not tell which strips a group opens.
            strip.strips.requireNoneSilenced("unmuted");
        }

        Optional<ControlException> objection = strip.strips.objectionToOpening(strip, now());
        if (objection.isPresent()) {
            throw objection.get();
        }
        boolean isParked = strip.isParked();
        if (progress.opening.isEmpty()) {
            open(Permit.forCommand(now(), Duration.ZERO), false);
        }
        progress.muteOrder = order;
        if (record.off) {
            // It opens at the level that it has, which a preset that is still loading must not raise.
            progress.levelOrder = order;
        }
        record.muted = Optional.of(false);
        // A strip that only an announcement has opened has no level to go on playing at.
        record.off &= record.has(Hold.Kind.ANNOUNCING);
        if (progress.transitionIsForHold && strip.isFallOwed()) {
            // It opens no higher than the hold allows.
            progress.transition = Optional.empty();
        }
        if (isParked) {
            levels.permitReturn(Permit.forCommand(now(), Duration.ZERO));
        }
        if (record.isInZone()
                || strip.strips
                        .link()
                        .filter(link -> link.needsReadBeforeUnmute(strip))
                        .isPresent()) {
            levels.oweRead(order);
        }
        return strip.advance(Answers.Topic.UNMUTE);
    }

    void switchOff(Duration fadeTime, long order) {
        boolean isHeard = strip.seen.isOpen() && !strip.strips.isAsleep();
        boolean endsInTime = progress.isFadingOut(now())
                && progress.muteAtLatest.orElseThrow() - now()
                        <= fadeTime.plus(LATE_FADE_OUT).toNanos();
        if (!endsInTime) {
            progress.endLevel();
            strip.answers.failLevel(ControlException.replaced());
            levels.owe(order, present -> Levels.OFF, 0);
            oweMute(order, isHeard && !record.muteOwed ? fadeTime : Duration.ZERO);
        }
        progress.levelOrder = order;
        progress.muteOrder = order;
        progress.transitionIsForHold = false;
        record.switchOff();
    }

    /**
     * @param goal empty for a strip that plays, which keeps its level
     * @param mayBePlaying whether only a read can tell that
     */
    CompletableFuture<Value> switchOn(Optional<Double> goal, boolean mayBePlaying, Duration fadeTime) {
        strip.requireNotSilenced("switched on");
        long order = strip.nextOrder();
        if (goal.isPresent()) {
            // The fader of a strip that is only muted may have been turned down since it was read.
            boolean startsAtFader = !record.off
                    && (!record.levelOwed || strip.isFallOwed())
                    && !strip.strips.isAsleep()
                    && goal.get() <= record.level;
            progress.endLevel();
            strip.answers.fail(Answers.Topic.ARRIVAL, ControlException.replaced());
            record.setLevel(Math.min(goal.get(), levels.cap(true)));
            record.reached = Levels.UNKNOWN;
            record.duckIncluded = 0;
            strip.rememberLevel();
            if (!startsAtFader) {
                progress.level.fix();
            } else if (record.levelOwed) {
                // The fader has yet to fall, so it includes no duck.
                progress.level.addToAim(DoubleUnaryOperator.identity(), record.level, 0);
            }
            record.levelOwed = true;
            progress.levelOrder = order;
        } else if (levels.followsRecall()) {
            // Its permit must not carry a relative command from before the recall over to the preset's level.
            progress.level.clear();
        }
        Optional<Ramp> running = progress.transition.filter(ramp -> goal.isEmpty() && ramp.isRunning());
        openAndFadeIn(order, Permit.forZone(now()), true, fadeTime);
        if (goal.isEmpty() && strip.seen.isOpen()) {
            // It may have been muted since it was read, and is then one of those that open no higher than the rest.
            progress.opening.orElseThrow().highestIfMuted = Math.min(record.level, levels.cap(true));
            strip.seen.muteInDoubt = Optional.of(now());
        }
        if (mayBePlaying) {
            progress.opening.orElseThrow().mayBePlaying = true;
            strip.seen.muteInDoubt = Optional.of(now());
        }
        progress.transition = running.or(() -> progress.transition);
        progress.transitionIsForHold &= running.isPresent();
        progress.levelFailure = Optional.empty();
        record.muted = Optional.of(false);
        record.off = false;
        CompletableFuture<Value> arrival = strip.answers.await(Answers.Topic.LEVEL);
        return strip.advance(Answers.Topic.UNMUTE).thenCompose(open -> arrival);
    }

    /** @param fadeTime zero for a mute that goes at once */
    void oweMute(long order, Duration fadeTime) {
        record.muteOwed = true;
        progress.muteOrder = order;
        progress.muteRetries.reset();
        progress.opening = Optional.empty();
        strip.answers.fail(Answers.Topic.UNMUTE, ControlException.replaced());
        strip.seen.muteInDoubt = Optional.empty();
        strip.outside.commandCame();
        strip.mover.mutes.allowResend();
        if (progress.muteAtLatest.isPresent() || !fadeTime.isZero()) {
            progress.transition = fadeTime.isZero() ? Optional.empty() : Optional.of(new Ramp(fadeTime));
        }
        progress.muteAtLatest = fadeTime.isZero()
                ? Optional.empty()
                : Optional.of(now() + fadeTime.plus(LATE_FADE_OUT).toNanos());
    }

    /** For a strip that joins a silenced zone: unless its mute is read first, the end of the silence cannot open it. */
    void silenceAfterRead(long order) {
        DeviceLink<?> link = strip.strips
                .link()
                .filter(device -> device.isOnline()
                        && device.hasMute(strip)
                        && !device.isAsleep()
                        && !device.isBehindBarrier(order))
                .orElse(null);
        if (link == null) {
            oweMute(order, Duration.ZERO);
            return;
        }
        link.read(strip.muteId, order, Duration.ZERO).result().whenComplete((held, failure) -> {
            if (record.isSilenced() && !record.muteOwed) {
                oweMute(strip.nextOrder(), Duration.ZERO);
                strip.mover.advance();
            }
        });
    }

    /** Opens it from silence, and fades it to the record's goal. */
    void openAndFadeIn(long order, Permit permit, boolean wakes, Duration fadeTime) {
        levels.oweRead(order);
        open(permit, wakes).needsBottom = true;
        levels.permitReturn(permit);
        progress.muteOrder = order;
        progress.level.readFirst();
        progress.transition = Optional.of(new Ramp(fadeTime));
    }

    private Progress.Opening open(Permit permit, boolean wakes) {
        boolean wasOff =
                record.off || progress.opening.filter(earlier -> earlier.wasOff).isPresent();
        Progress.Opening opening = new Progress.Opening(permit, now(), wakes, wasOff);
        progress.opening = Optional.of(opening);
        progress.muteRetries.reset();
        progress.levelRetries.reset();
        if (progress.muteAtLatest.isPresent()) {
            progress.transition = Optional.empty();
            progress.muteAtLatest = Optional.empty();
        }
        record.muteOwed = false;
        strip.seen.muteInDoubt = Optional.empty();
        strip.mover.mutes.muteWasWithdrawn();
        return opening;
    }

    private long now() {
        return strip.strips.now();
    }
}
