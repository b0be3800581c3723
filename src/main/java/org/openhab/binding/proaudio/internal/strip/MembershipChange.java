/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.strip.model.Hold;
import org.openhab.binding.proaudio.internal.strip.model.Levels;
import org.openhab.binding.proaudio.internal.strip.model.Membership;
import org.openhab.binding.proaudio.internal.strip.pending.Answers;
import org.openhab.binding.proaudio.internal.strip.pending.Permit;
import org.openhab.binding.proaudio.internal.strip.pending.Ramp;

/** Works out what a strip owes, and may do, when a zone's cap or holds on it change. */
@NonNullByDefault
final class MembershipChange {
    private final Strip strip;
    private final StripRecord record;
    private final Progress progress;
    private final LevelCommands levels;
    private final MuteCommands mutes;
    private final Duration fadeTime;
    private final boolean isCommand;

    MembershipChange(Strip strip, Duration fadeTime, boolean isCommand) {
        this.strip = strip;
        this.fadeTime = fadeTime;
        this.isCommand = isCommand;
        record = strip.record;
        progress = strip.progress;
        levels = new LevelCommands(strip);
        mutes = new MuteCommands(strip);
    }

    CompletableFuture<Value> apply(String zoneUid, Optional<Membership> membership) {
        Optional<Membership> before = Optional.ofNullable(record.zones.get(zoneUid));
        if (isCommand) {
            progress.levelRetries.reset();
            progress.muteRetries.reset();
        }
        if (!before.equals(membership)) {
            change(zoneUid, before, membership);
        }
        CompletableFuture<Value> result = CompletableFuture.completedFuture(Value.UNDEFINED);
        if (isCommand && record.muteOwed) {
            result = strip.answers.await(Answers.Topic.MUTE);
        } else if (isCommand && record.levelOwed && (progress.fade.isEmpty() || progress.transition.isPresent())) {
            CompletableFuture<Value> level = strip.answers.await(Answers.Topic.LEVEL);
            result = progress.opening.isPresent()
                    ? strip.answers.await(Answers.Topic.UNMUTE).thenCompose(open -> level)
                    : level;
        }
        strip.mover.advance();
        return result;
    }

    private void change(String zoneUid, Optional<Membership> before, Optional<Membership> membership) {
        long order = strip.strips.nextOrder();
        levels.endStepsUp();
        if (!record.isInZone()) {
            forgetWhatMayBeOutdated();
        }
        boolean startsToAnnounce = !record.has(Hold.Kind.ANNOUNCING)
                && announcementOf(membership)
                        .filter(hold -> hold.kind() == Hold.Kind.ANNOUNCING)
                        .isPresent();
        boolean endsAnnouncement = hasAnnouncement(before) && !hasAnnouncement(membership);
        // Only the end of a hold waits for an absent device.
        Permit permit = hasAnnouncement(membership) && !announcementOf(before).equals(announcementOf(membership))
                ? Permit.forCommand(strip.strips.now(), fadeTime)
                : Permit.forZone(strip.strips.now());
        if (startsToAnnounce
                && !record.announcementOverruled
                && strip.strips.isAsleep()
                && !record.off
                && !progress.wakes()) {
            // Its zone shows OFF, and must do so again afterwards.
            mutes.switchOff(Duration.ZERO, order);
            record.announcementOverruled = false;
        }
        boolean wasSilenced = record.isSilenced();
        boolean wasMuted = record.shouldBeMuted();
        boolean wasAnnouncing = record.isAnnouncing();
        double goal = record.goal();
        double ducking = record.ducking();
        double depth = record.duckDepth();
        double reached = strip.presentLevel();
        boolean wasTooLoud = strip.isFallOwed() && !progress.isRamping();

        replace(zoneUid, before, membership);
        if (!isCommand) {
            record.level -= Math.max(0, ducking - record.ducking());
        } else if (record.goal() > goal && record.level != Levels.UNKNOWN) {
            record.level = Math.min(record.level, record.zoneCap(false));
        }
        double cap = Math.min(record.lowest(Hold.Kind.LIMIT), loweredCap(before, membership));
        lowerTo(cap, reached);
        if (wasAnnouncing != record.isAnnouncing()) {
            // A preset that was recalled for the announcement must not replace the record.
            progress.levelOrder = order;
            endFade(reached);
        }

        // A preset may have lowered the fader during the announcement.
        boolean isLeftLow = endsAnnouncement && !strip.isParked() && strip.isBelowGoal();
        if (record.goal() != goal || record.duckDepth() != depth || cap < reached || isLeftLow || startsToAnnounce) {
            boolean rises = record.goal() > goal || record.ducking() < ducking || isLeftLow;
            followGoal(order, depth, cap, Optional.of(permit).filter(any -> rises && isCommand));
            if (wasTooLoud && strip.isFallOwed()) {
                // No fade starts from a level that it should not have had.
                progress.transition = Optional.of(new Ramp(Duration.ZERO));
            }
        }
        // At its end, the strip may have been opened at the device since it was last read.
        if (record.isSilenced() != wasSilenced && record.shouldBeMuted()) {
            mutes.oweMute(order, Duration.ZERO);
        } else if (record.shouldBeMuted() && !wasMuted) {
            mutes.oweMute(order, fadeTime);
        } else if (wasMuted && !record.shouldBeMuted()) {
            reopen(order, permit);
        }
    }

    /** Nobody may have polled a strip that was in no zone. */
    private void forgetWhatMayBeOutdated() {
        if (!record.levelOwed && !strip.seen.levelIsCurrent) {
            record.level = Levels.UNKNOWN;
            strip.seen.level = Optional.empty();
        }
        if (!record.muteOwed && !strip.seen.muteIsCurrent) {
            record.muted = Optional.empty();
        }
    }

    private void replace(String zoneUid, Optional<Membership> before, Optional<Membership> membership) {
        boolean hadNoLevel = announcementOf(before)
                .filter(hold -> hold.decibels() != Hold.ANY_LEVEL)
                .isEmpty();
        if (hadNoLevel && hasAnnouncement(membership) && !announcementOf(before).equals(announcementOf(membership))) {
            record.announcementOverruled = false;
            record.announcementLimit = Levels.UNKNOWN;
        }
        double depth = record.duckDepth();
        Map<String, Membership> zones = new TreeMap<>(record.zones);
        membership.ifPresentOrElse(zone -> zones.put(zoneUid, zone), () -> zones.remove(zoneUid));
        record.setZones(zones);
        record.announcementLimit =
                Math.min(record.announcementLimit, Math.min(record.lowest(Hold.Kind.LIMIT), record.zoneCap(false)));
        if (record.duckDepth() < depth) {
            record.duckIncluded = Math.min(record.duckIncluded, record.duckDepth());
        }
        if (zones.isEmpty() && record.off) {
            record.off = false;
            record.muted = Optional.of(true);
        }
    }

    /** A new zone changes no level, but one whose {@code maxGain} was lowered does. */
    private static double loweredCap(Optional<Membership> before, Optional<Membership> membership) {
        return membership
                .map(Membership::cap)
                .filter(cap -> before.filter(zone -> cap < zone.cap()).isPresent())
                .orElse(Levels.UNKNOWN);
    }

    private void lowerTo(double cap, double reached) {
        if (reached > cap && progress.fade.isPresent()) {
            progress.fade = Optional.empty();
            strip.answers.fail(Answers.Topic.ARRIVAL, ControlException.replaced("A limit has ended it"));
        }
        if (record.level > cap) {
            double position = record.level + Progress.distanceAt(progress.fade, strip.strips.now());
            progress.fade.ifPresent(ramp -> ramp.changeDistance(strip.strips.now(), Math.min(position - cap, 0)));
            record.level = cap;
            if (record.returnLevel.isPresent() && strip.isAudible(cap)) {
                record.lowerReturnLevel(cap);
            }
        }
    }

    /** A fade's distance from its goal means nothing beside an announcement's level. */
    private void endFade(double reached) {
        if (progress.fade.isPresent() && reached < record.level) {
            record.level = reached;
            strip.answers.fail(Answers.Topic.ARRIVAL, ControlException.replaced("An announcement has ended it"));
        }
        progress.fade = Optional.empty();
    }

    private void followGoal(long order, double depthBefore, double cap, Optional<Permit> rise) {
        levels.owe(order, found -> Math.min(found, cap), depthBefore);
        rise.ifPresent(levels::permitReturn);
        if (!progress.isFadingOut(strip.strips.now())) {
            boolean isFadingIn = progress.transition.isPresent() && !progress.transitionIsForHold;
            progress.writesAtOnce = false;
            boolean isUnheard = record.shouldBeMuted() && (record.isSilenced() || strip.seen.isMuted());
            progress.transition = Optional.of(new Ramp(isUnheard ? Duration.ZERO : fadeTime));
            progress.transitionIsForHold = !isFadingIn;
        }
    }

    private void reopen(long order, Permit permit) {
        if (isCommand && (record.off || record.muted.isPresent()) && record.goal() != Levels.UNKNOWN) {

            // A rise that the hold refused must not keep the strip shut.
            progress.levelFailure = Optional.empty();
            mutes.openAndFadeIn(order, permit, record.off, fadeTime);

            progress.transitionIsForHold = true;
            progress.levelIsFixed |= record.off || strip.isParked();
        } else {
            record.muted = Optional.of(true);
        }
    }

    private static boolean hasAnnouncement(Optional<Membership> membership) {
        return announcementOf(membership).isPresent();
    }

    private static Optional<Hold> announcementOf(Optional<Membership> membership) {
        for (Hold hold : membership.map(Membership::holds).orElseGet(List::of)) {
            if (hold.isAnnouncement()) {
                return Optional.of(hold);
            }
        }
        return Optional.empty();
    }
}
