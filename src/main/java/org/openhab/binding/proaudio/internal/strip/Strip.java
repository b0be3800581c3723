/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.strip.model.Fade;
import org.openhab.binding.proaudio.internal.strip.model.FormatOneStrip;
import org.openhab.binding.proaudio.internal.strip.model.LevelRequest;
import org.openhab.binding.proaudio.internal.strip.model.Levels;
import org.openhab.binding.proaudio.internal.strip.model.Membership;
import org.openhab.binding.proaudio.internal.strip.model.StoredStrip;
import org.openhab.binding.proaudio.internal.strip.model.StripFader;
import org.openhab.binding.proaudio.internal.strip.model.StripState;
import org.openhab.binding.proaudio.internal.strip.pending.Answers;
import org.openhab.binding.proaudio.internal.strip.pending.Failure;

/**
 * A fader with its mute, and the only way to change what they should be doing. A command changes the record and may
 * grant a permit; the {@link StripMover} does the rest. For use inside {@link Strips#execute}.
 *
 * <p>With a level of -30 dB and a duck of 15 dB, the record's {@code level} is -30 and its {@code goal} -45. While the
 * fader is at -40 on its way there, {@link #presentLevel} is -30, and {@link #deviceLevel} is -25: the fader without
 * the duck.
 *
 * <p>Levels are in dB. Results give what the device then holds, and fail at once if it is absent. A command whose
 * {@code order} is older than the strip's last is not carried out.
 */
@NonNullByDefault
public final class Strip {
    /** HomeKit and others send ON just before or after the percentage that they mean. */
    public static final Duration ON_AND_PERCENTAGE = Duration.ofMillis(300);

    final String faderId;
    final String muteId;
    final Strips strips;
    final StripRecord record;
    final Progress progress = new Progress();
    final Observed seen = new Observed();
    final Answers answers = new Answers();
    final StripMover mover;
    final OutsideChanges outside;

    /** Format 1 stored this only for a fader that was off. */
    private final Optional<Double> returnLevelAtStart;

    /** As last known. */
    Optional<StripFader> fader = Optional.empty();

    /** The catalog that was last searched for its parameters, and what was found. */
    @Nullable
    Catalog<?> lookedUpIn;

    boolean hasFader;
    boolean hasMute;
    /** Whether an unmute of another strip may be waiting for its level. */
    boolean blocksUnmutes;

    volatile StripState state = StripState.ABSENT;
    volatile StoredStrip stored;

    Strip(Strips strips, String faderId, String muteId, StoredStrip stored) {
        this.strips = strips;
        this.faderId = faderId;
        this.muteId = muteId;
        this.stored = stored;
        record = new StripRecord(stored);
        returnLevelAtStart = stored.returnLevel().filter(level -> stored.level() == Levels.UNKNOWN);
        seen.level = Optional.of(record.goal()).filter(goal -> goal != Levels.UNKNOWN);
        seen.owedAndUnreadSinceRestart = record.levelOwed;
        seen.muted = record.muteOwed ? Optional.empty() : record.off ? Optional.of(true) : record.muted;
        mover = new StripMover(this);
        outside = new OutsideChanges(this);
    }

    public long nextOrder() {
        return strips.nextOrder();
    }

    public CompletableFuture<Value> mute(long order) {
        requireNewest(order, progress.muteOrder);
        return new MuteCommands(this).mute(order);
    }

    /** Opens it, once the fader is at or below the level last asked for. */
    public CompletableFuture<Value> unmute(long order) {
        requireNewest(order, progress.muteOrder);
        return new MuteCommands(this).unmute(order);
    }

    /** Takes back a mute, and leaves the strip switched off. */
    public CompletableFuture<Value> unmuteUnlessOff(long order) {
        if (!record.off) {
            return unmute(order);
        }
        record.muted = Optional.of(false);
        mover.advance();
        return CompletableFuture.completedFuture(Value.ON);
    }

    /** For a fade, completes once the fader is moving. */
    public CompletableFuture<Value> setLevel(LevelRequest request, long order) {
        requireNewest(order, progress.levelOrder);
        return new LevelCommands(this).set(request, order);
    }

    /** Completes once the fader is moving. */
    public CompletableFuture<Fade> fade(LevelRequest request, long order) {
        CompletableFuture<Value> begun = setLevel(request, order);
        CompletableFuture<Value> arrival = progress.fade.isPresent() ? answers.await(Answers.Topic.ARRIVAL) : begun;
        return begun.thenApply(
                held -> new Fade(fader.map(this::askedStep).map(Value::of).orElseGet(() -> held), arrival));
    }

    /** A volume's ON: to {@code onGain}, or else back from silence. A level that was just named stays. */
    public LevelRequest volumeOn(Optional<Double> onGain) {
        return new LevelCommands(this).volumeOn(onGain);
    }

    /** A zone's power OFF: fades out and mutes. Completes with the mute. */
    public CompletableFuture<Value> switchOff(Duration fadeTime) {
        record.returnLevelChosen &= record.off;
        progress.mutedAt = Optional.of(strips.now());
        new MuteCommands(this).switchOff(fadeTime, strips.nextOrder());
        return advance(Answers.Topic.MUTE);
    }

    /**
     * A zone's power ON: wakes the device, opens the strip and fades it in. One that plays keeps its level.
     *
     * @param playingAt the level of the rest of the zone, if that plays
     */
    public CompletableFuture<Value> switchOn(Optional<Double> onGain, Optional<Double> playingAt, Duration fadeTime) {
        Optional<Double> goal = onGain.filter(level -> !record.returnLevelChosen)
                .or(this::levelOnItsWayUp)
                .or(() -> record.returnLevel)
                .map(level -> Math.min(level, playingAt.orElse(level)))
                .or(() -> playingAt);
        // One that has just joined the zone may be playing, which its first read is about to tell.
        boolean isAwake = strips.isOnline() && !strips.isAsleep();
        boolean keepsLevel = plays() || isAwake && goal.isEmpty() && record.level == Levels.UNKNOWN;
        boolean mayBePlaying = progress.opening
                        .filter(earlier -> earlier.mayBePlaying)
                        .isPresent()
                || isAwake && playingAt.isPresent() && record.muted.isEmpty() && !record.off && !record.levelOwed;
        return new MuteCommands(this)
                .switchOn(
                        keepsLevel ? Optional.empty() : goal.or(() -> Optional.of(Levels.OFF)), mayBePlaying, fadeTime);
    }

    /** As {@link #switchOn}, but to that level even if it plays. */
    public CompletableFuture<Value> fadeInTo(double level, Duration fadeTime) {

        return new MuteCommands(this).switchOn(Optional.of(level), false, fadeTime);
    }

    /**
     * Puts it into a zone, takes it out, or changes the zone's holds on it.
     *
     * @param isCommand false for a zone that starts or is edited, which raises and opens nothing
     */
    public CompletableFuture<Value> setMembership(
            String zoneUid, Optional<Membership> membership, Duration fadeTime, boolean isCommand) {
        return new MembershipChange(this, fadeTime, isCommand).apply(zoneUid, membership);
    }

    public Optional<Membership> membership(String zoneUid) {
        return Optional.ofNullable(record.zones.get(zoneUid));
    }

    /** For a restore that is about to read the device: no older command goes on, and no fade. */
    public void reserve(Role role, long order) {
        if (role == Role.MUTE) {
            progress.muteOrder = order;
            if (!progress.wakes()) {
                mover.dropUnmute(ControlException.replaced());
            }
        } else {
            progress.levelOrder = order;
            mover.endFade();
            mover.advance();
        }
    }

    /** Counts its level and its mute as asked after the last recall, which then raises and opens nothing. */
    public void keepThroughRecall() {
        long order = strips.nextOrder();
        progress.levelOrder = order;
        if (record.shouldBeMuted()) {
            progress.muteOrder = order;
        }
    }

    /** For a strip that has been read, in a zone that an earlier format stored. */
    public void migrate(FormatOneStrip earlier) {
        Optional<Double> returnLevel = Stream.concat(
                        earlier.returnLevel().stream(),
                        returnLevelAtStart.map(level -> level + earlier.duckBy()).stream())
                .min(Double::compare);
        boolean wasOff =
                earlier.off() && (returnLevelAtStart.isPresent() || seen.muteKnownSinceOnline && !seen.isOpen());
        if (record.off) {
            returnLevel.ifPresent(record::lowerReturnLevel);
        } else if (wasOff || !isAudible(record.level) || record.level == Levels.UNKNOWN) {
            record.returnLevel = returnLevel.or(() -> record.returnLevel);
        }
        Optional<Double> duckedFrom = earlier.duckedFrom(seen.level).filter(level -> !record.off);
        if (wasOff) {
            record.muted = Optional.of(false);
            new MuteCommands(this).switchOff(Duration.ZERO, nextOrder());
        } else if (duckedFrom.isPresent()) {
            record.level = asLevel(duckedFrom.get());
            record.duckIncluded = 0;
            // This zone's duck is yet to come. A read for another zone's must not take the fader for the level
            // meanwhile.
            if (!isFallOwed()) {
                record.levelOwed = false;
                progress.endLevel();
            }
            record.returnLevel =
                    duckedFrom.filter(level -> isAudible(asLevel(level))).or(() -> record.returnLevel);
        } else if (isAudible(record.level)) {
            record.duckIncluded = Math.max(record.duckIncluded, earlier.duckBy());
        }
        mover.advance();
    }

    /** Counts a level as failed that never got here, so that an unmute behind it is held back. */
    public void levelWasRefused(String cause) {
        fader.ifPresent(
                known -> progress.levelFailure = Optional.of(new Failure(known.parameter(), strips.now(), cause)));
        mover.advance();
    }

    /** The mute that is on its way, if one is. */
    public Optional<Boolean> pendingMute() {
        return record.muteOwed || progress.opening.isPresent() ? Optional.of(record.muteOwed) : Optional.empty();
    }

    /** Whether the fader may not hold, or not go on holding, the level that was last asked. */
    public boolean isLevelUnsettled() {
        return record.levelOwed || progress.levelFailure.isPresent() || isMovedByHold();
    }

    /** Whether the mute that the device holds may not be the one that was last asked. */
    public boolean isMuteUnsettled() {
        return pendingMute().isPresent() || record.isSilenced() && !record.muted.orElse(false);
    }

    /** Whether a hold keeps the fader away from its level. */
    public boolean isMovedByHold() {
        return record.goal() != record.level || isParked();
    }

    /** Whether its fader has had a command since the one with that order. */
    public boolean hasLevelAfter(long order) {
        return progress.levelOrder > order;
    }

    public boolean hasReturnLevel() {
        return record.returnLevel.isPresent();
    }

    /** Whether an open page may yet answer a state above that level. */
    public boolean wasJustFoundAbove(double level) {
        return seen.raisedElsewhere
                .filter(found -> found.level() > level && found.isRecent(strips.now()))
                .isPresent();
    }

    /** Whether the level is above the bottom of the volume. */
    boolean isAudible(double level) {
        return level > floor();
    }

    /** Makes the record's level the one that ON returns to, if it can be heard. */
    void rememberLevel() {
        if (isAudible(record.level) && record.level != Levels.UNKNOWN) {
            record.returnLevel = Optional.of(record.level);
        }
    }

    /** ON returns to no higher level than this, if it can be heard. */
    void lowerReturnLevel(double level) {
        if (record.returnLevel.isPresent() && isAudible(level)) {
            record.lowerReturnLevel(level);
        }
    }

    boolean hasMoreThanMuteToDo() {
        return record.levelOwed
                || progress.opening.isPresent()
                || seen.levelJustRead
                || seen.levelInDoubt.isPresent()
                || seen.muteInDoubt.isPresent();
    }

    boolean isFallOwed() {
        return record.levelOwed && record.goal() < seen.level.orElse(Levels.UNKNOWN);
    }

    boolean isAboveGoal() {
        return fader.filter(known -> seen.level
                        .filter(held -> known.isAbove(held, known.round(record.goal())))
                        .isPresent())
                .isPresent();
    }

    boolean isBelowGoal() {
        return fader.filter(known -> seen.level
                        .filter(held -> known.isBelow(held, known.round(record.goal())))
                        .isPresent())
                .isPresent();
    }

    boolean plays() {
        boolean isOpen = progress.opening.isPresent() && (progress.wakes() || !strips.isAsleep())
                || seen.muteKnownSinceOnline && seen.isOpen() && !strips.isAsleep();
        double level = presentLevel();
        return isOpen && !record.off && !record.shouldBeMuted() && level >= floor() && level != Levels.UNKNOWN;
    }

    /** Whether it takes no level while it is muted, as a Bose channel that is addressed by slot. */
    boolean ignoresLevelWhileMuted() {
        return fader.filter(StripFader::ignoresLevelWhileMuted).isPresent();
    }

    /** Whether it stands at its bottom only because it would take no lower level while muted. */
    boolean isParked() {
        return record.isInZone()
                && ignoresLevelWhileMuted()
                && (record.shouldBeMuted() || seen.muted.orElse(false) || !mover.mutes.isIdle());
    }

    /** Whether the fader is below its level only until a slot has opened, or a fade-in has ended. */
    boolean isReturning() {
        boolean wasParked = record.isInZone() && ignoresLevelWhileMuted() && deviceLevel() == Levels.OFF;
        boolean isBelowItsLevel = progress.fade.isPresent()
                ? progress.fadeReturnsFirstTo != Levels.OFF
                : progress.transition.isPresent() || wasParked;
        return isParked() || isBelowItsLevel && progress.rise.isPresent();
    }

    /**
     * Where a command starts from: the record, or how far a fade or a dropped rise has got.
     */
    public double presentLevel() {
        if (progress.fade.isPresent() && progress.fadeReturnsFirstTo != Levels.OFF) {
            return progress.fade.get().isRunning()
                    ? record.level + Progress.distanceAt(progress.fade, strips.now())
                    : progress.fadeReturnsFirstTo;
        }
        if (progress.fade.isEmpty()) {
            return Math.min(record.level, record.reached);
        }
        double level = faderShowsLevel()
                ? Math.min(deviceLevel(), asLevel(seen.lowestUnconfirmed()) + record.appliedDuck())
                : Math.min(record.level + Progress.distanceAt(progress.fade, strips.now()), record.reached);
        if (record.appliedDuck() > 0
                && progress.fade.get().isRunning()
                && !progress.fade.get().rises()) {
            // A duck cannot lower a fade that ends at the bottom, so the fader may not include it.
            level = Math.min(level, Math.max(progress.levelBeforeFade, record.level));
        }
        return Math.min(level, progress.highestFadeStart());
    }

    /** One in a transition does not, nor one that a duck has put at its bottom. */
    boolean faderShowsLevel() {
        return seen.level.isPresent()
                && progress.transition.isEmpty()
                && (record.appliedDuck() == 0 || deviceLevel() != Levels.OFF);
    }

    /** As {@link #presentLevel}, or where the fader is stuck. */
    double presentOrStuckLevel() {
        boolean isStuck = (progress.levelRetries.wasRefusedOnce() || progress.floorSearch.isOn())
                && seen.levelKnownSinceOnline
                && !(record.off && record.level == Levels.OFF);
        return isStuck ? Math.max(presentLevel(), asLevel(seen.level.orElseThrow())) : presentLevel();
    }

    /** The fader's last known level, as a level of the record. */
    double deviceLevel() {
        return seen.level.map(held -> asLevel(held) + record.appliedDuck()).orElse(Levels.UNKNOWN);
    }

    double asLevel(double held) {
        return fader.filter(known -> known.isAtBottom(held)).isPresent() ? Levels.OFF : held;
    }

    double askedStep(StripFader known) {
        return known.round(record.level, known.range().max(), record.zoneCap(false));
    }

    CompletableFuture<Value> advance(Answers.Topic topic) {
        CompletableFuture<Value> result = answers.await(topic);
        mover.advance();
        return result;
    }

    /** The bottom of the volume: that of its zones, else its thing's. */
    double floor() {
        return record.zoneFloor()
                .or(() -> fader.map(known -> known.range().min()))
                .orElse(-Double.MAX_VALUE);
    }

    void requireNotSilenced(String what) {
        if (record.isSilenced()) {
            throw silenceRefuses(what);
        }
    }

    ControlException silenceRefuses(String what) {
        return ControlException.refused(
                "Not " + what + ", because " + record.silencedBy().orElseThrow() + " is silenced");
    }

    /** It becomes the level that ON returns to only once it has arrived. */
    private Optional<Double> levelOnItsWayUp() {
        boolean rises = progress.rise.filter(permit -> !permit.outlastsOutage()).isPresent()
                && !progress.isRamping()
                && progress.stepsUp.isEmpty()
                && !strips.hasBarrierAfter(progress.levelOrder)
                && !record.off;
        return Optional.of(presentLevel()).filter(level -> rises && isAudible(level) && level != Levels.UNKNOWN);
    }

    private static void requireNewest(long order, long last) {
        if (order < last) {
            throw ControlException.replaced();
        }
    }
}
