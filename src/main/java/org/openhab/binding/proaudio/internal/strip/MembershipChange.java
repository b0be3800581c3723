/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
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
    /** The strip before the change. Levels are in dB. */
    private record Before(
            boolean silenced,
            boolean muted,
            boolean announcing,
            double goal,
            double level,
            double appliedDuck,
            double requestedDuck,
            boolean tooLoud) {
        Before(Strip strip) {
            this(
                    strip.record.isSilenced(),
                    strip.record.shouldBeMuted(),
                    strip.record.isAnnouncing(),
                    strip.record.goal(),
                    strip.presentLevel(),
                    strip.record.appliedDuck(),
                    strip.record.requestedDuck(),
                    strip.isFallOwed() && !strip.progress.isRamping());
        }
    }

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
        } else if (isCommand
                && record.levelOwed
                && !isShutSlot()
                && (progress.fade.isEmpty() || progress.transition.isPresent())) {
            CompletableFuture<Value> level = strip.answers.await(Answers.Topic.LEVEL);
            result = progress.opening.isPresent()
                    ? strip.answers.await(Answers.Topic.UNMUTE).thenCompose(open -> level)
                    : level;
        }
        strip.mover.advance();
        return result;
    }

    /** It may refuse its level, which is no failure of a hold, since nothing is heard of it. */
    private boolean isShutSlot() {
        return strip.ignoresLevelWhileMuted() && strip.seen.isMuted() && record.shouldBeMuted();
    }

    private void change(String zoneUid, Optional<Membership> before, Optional<Membership> membership) {
        long order = strip.strips.nextOrder();
        levels.endStepsUp();
        if (!record.isInZone()) {
            forgetWhatMayBeOutdated();
        }
        Optional<Hold> announcement = announcementOf(membership);
        boolean startsToAnnounce = !record.has(Hold.Kind.ANNOUNCING)
                && announcement
                        .filter(hold -> hold.kind() == Hold.Kind.ANNOUNCING)
                        .isPresent();
        if (startsToAnnounce
                && (!record.overruled().contains(zoneUid) || isNewAnnouncement(before, membership))
                && strip.strips.isAsleep()
                && !record.off
                && !progress.wakes()) {
            // Its zone shows OFF, and must do so again afterwards.
            Set<String> overruled = record.overruled();
            mutes.switchOff(Duration.ZERO, order);
            record.setOverruled(overruled);
        }
        Before earlier = new Before(strip);
        replace(zoneUid, before, membership);
        double cap = Math.min(record.lowest(Hold.Kind.LIMIT), loweredCap(before, membership));
        changeLevel(earlier, cap, order);
        record.returnLevel = record.returnLevel.map(level -> Math.min(level, loweredCap(before, membership)));

        // Only the end of a hold waits for an absent device.
        Supplier<Permit> permit = () -> announcement.isPresent() && !announcement.equals(announcementOf(before))
                ? Permit.forCommand(strip.strips.now(), fadeTime)
                : Permit.forZone(strip.strips.now());
        // A preset may have lowered the fader during the announcement.
        boolean isLeftLow =
                hasAnnouncement(before) && announcement.isEmpty() && !strip.isParked() && strip.isBelowGoal();
        boolean rises = record.goal() > earlier.goal()
                || record.appliedDuck() < earlier.appliedDuck()
                || isLeftLow
                || startsToAnnounce;
        boolean moves = record.goal() != earlier.goal()
                || record.requestedDuck() != earlier.requestedDuck()
                || cap < earlier.level();
        // A person may have raised the announcement since the last read.
        boolean endsAnnouncement = earlier.announcing() && !record.isAnnouncing();
        if (moves || rises || endsAnnouncement) {
            followGoal(earlier, cap, order, rises && isCommand ? Optional.of(permit.get()) : Optional.empty());
        }
        changeMute(earlier, order, permit);
    }

    /** The end of a hold raises the record's goal only if a command has ended it, and not above a zone's cap. */
    private void changeLevel(Before earlier, double cap, long order) {
        if (!isCommand) {
            record.level -= Math.max(0, earlier.appliedDuck() - record.appliedDuck());
            if (earlier.announcing() && record.goal() > earlier.goal() && record.level != Levels.UNKNOWN) {
                // It must not show a level that it does not return to.
                record.level =
                        Math.min(record.level, Math.max(earlier.goal() + record.appliedDuck(), strip.deviceLevel()));
            }
            if (!record.off && record.level < earlier.level()) {
                strip.lowerReturnLevel(record.level);
            }
        } else if (leadsUp(earlier) && record.level != Levels.UNKNOWN) {
            record.level = Math.min(record.level, record.zoneCap(false));
        }
        lowerTo(cap, earlier.level());
        if (earlier.announcing() != record.isAnnouncing()) {
            // A preset that was recalled for the announcement must not replace the record.
            progress.levelOrder = order;
            endFade(earlier.level());
        }
    }

    /** A parked slot has to be brought back up, also where a person had set it under the duck. */
    private boolean leadsUp(Before earlier) {
        return record.goal() > earlier.goal() || strip.isParked() && record.requestedDuck() < earlier.requestedDuck();
    }

    private void changeMute(Before earlier, long order, Supplier<Permit> permit) {
        if (record.isSilenced() && !earlier.silenced() && !isCommand && record.muted.isEmpty()) {
            mutes.silenceAfterRead(order);
        } else if (record.isSilenced() != earlier.silenced() && record.shouldBeMuted()) {
            // At the end of a silence, the strip may have been opened at the device since it was last read.
            mutes.oweMute(order, Duration.ZERO);
        } else if (record.shouldBeMuted() && !earlier.muted()) {
            mutes.oweMute(order, fadeTime);
        } else if (earlier.muted() && !record.shouldBeMuted()) {
            reopen(order, permit.get());
        }
    }

    /** Nobody may have polled a strip that was in no zone. */
    private void forgetWhatMayBeOutdated() {
        if (!record.levelOwed && !strip.seen.levelKnownSinceOnline) {
            record.level = Levels.UNKNOWN;
            strip.seen.level = Optional.empty();
        }
        if (!record.muteOwed && !strip.seen.muteKnownSinceOnline) {
            record.muted = Optional.empty();
        }
    }

    private void replace(String zoneUid, Optional<Membership> before, Optional<Membership> membership) {
        boolean hadNone = !record.isAnnouncing() && record.overruled().isEmpty();
        // What has lowered another zone's announcement holds for as long as that is on.
        if (hadNone || isNewAnnouncement(before, membership) && !record.playsAnnouncementBeside(zoneUid)) {
            record.announcementLimit = Levels.UNKNOWN;
            record.announcedByHand = Optional.empty();
        }
        if (record.overruled().contains(zoneUid)
                && (!hasAnnouncement(membership) || isNewAnnouncement(before, membership))) {
            record.setOverruled(record.overruled().stream()
                    .filter(uid -> !uid.equals(zoneUid))
                    .collect(Collectors.toSet()));
        }
        double depth = record.requestedDuck();
        Map<String, Membership> zones = new TreeMap<>(record.zones);
        membership.ifPresentOrElse(zone -> zones.put(zoneUid, zone), () -> zones.remove(zoneUid));
        record.setZones(zones);
        record.announcementLimit =
                Math.min(record.announcementLimit, Math.min(record.lowest(Hold.Kind.LIMIT), record.zoneCap(false)));
        if (record.requestedDuck() < depth) {
            record.duckIncluded = Math.min(record.duckIncluded, record.requestedDuck());
            record.announcedByHand = record.announcedByHand.map(
                    set -> new StripRecord.SetByHand(set.level(), Math.min(set.duck(), record.appliedDuck())));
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
            progress.lowerGoal(record, cap, strip.strips.now());
            strip.lowerReturnLevel(cap);
        }
    }

    /** The start or end of an announcement ends a fade: a rising one where it is, a falling one at its goal. */
    private void endFade(double reached) {
        if (progress.fade.isPresent() && reached < record.level) {
            record.level = reached;
            strip.answers.fail(Answers.Topic.ARRIVAL, ControlException.replaced("An announcement has ended it"));
        }
        progress.fade = Optional.empty();
    }

    private void followGoal(Before earlier, double cap, long order, Optional<Permit> rise) {
        if (levels.followsRecall()) {
            progress.level.clear();
        }
        // What a person has made of an announcement's level is no level for the music.
        double highest = earlier.announcing() ? Math.min(cap, record.level) : cap;
        levels.owe(order, found -> Math.min(found, highest), earlier.requestedDuck());
        rise.ifPresent(levels::permitReturn);
        if (rise.isPresent()) {
            // The level that a hold has failed to bring about is asked no more.
            progress.levelFailure =
                    progress.levelFailure.filter(failure -> failure.level().isEmpty());
        }
        // A change at the device from before the hold must not pass for one under it.
        strip.seen.levelJustRead = false;
        if (!progress.isFadingOut(strip.strips.now())) {
            boolean isFadingIn = progress.transition.isPresent() && !progress.transitionIsForHold;
            progress.level.readFirst();
            boolean isUnheard = record.shouldBeMuted() && (record.isSilenced() || strip.seen.isMuted());
            progress.transition = Optional.of(new Ramp(isUnheard ? Duration.ZERO : fadeTime));
            progress.transitionIsForHold = !isFadingIn;
        }
        if (earlier.tooLoud() && strip.isFallOwed()) {
            // No fade starts from a level that it should not have had.
            progress.transition = Optional.of(new Ramp(Duration.ZERO));
        }
    }

    private void reopen(long order, Permit permit) {
        if (isCommand && (record.off || record.muted.isPresent()) && record.hasLevelToRiseTo()) {

            // A rise that the hold refused must not keep the strip shut.
            progress.levelFailure = Optional.empty();
            // It returns no higher than its record, also if it was turned up since it was last read.
            record.levelOwed = true;
            mutes.openAndFadeIn(order, permit, record.off, fadeTime);

            progress.transitionIsForHold = true;
            if (record.off || strip.isParked()) {
                progress.level.fix();
            }
        } else {
            record.muted = Optional.of(true);
        }
    }

    private static boolean isNewAnnouncement(Optional<Membership> before, Optional<Membership> membership) {
        Optional<Long> run = announcementOf(membership).map(Hold::run).filter(own -> own != 0);
        return run.isPresent() && !run.equals(announcementOf(before).map(Hold::run));
    }

    private static boolean hasAnnouncement(Optional<Membership> membership) {
        return membership.filter(Membership::hasAnnouncement).isPresent();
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
