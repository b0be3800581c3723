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
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Numbers;
import org.openhab.binding.proaudio.internal.strip.model.Fade;
import org.openhab.binding.proaudio.internal.strip.model.LevelRequest;
import org.openhab.binding.proaudio.internal.strip.model.Levels;
import org.openhab.binding.proaudio.internal.strip.model.Membership;
import org.openhab.binding.proaudio.internal.strip.model.StoredStrip;
import org.openhab.binding.proaudio.internal.strip.model.StripFader;
import org.openhab.binding.proaudio.internal.strip.model.StripState;

/**
 * A fader with its mute, and the only way to change what they should be doing. A command changes the record and may
 * grant a permit; the {@link StripMover} does the rest. For use inside {@link Strips#execute}.
 *
 * <p>Levels are in dB. Results give what the device then holds, and fail at once if it is absent. A command whose
 * {@code order} is older than the strip's last is not carried out.
 */
@NonNullByDefault
public final class Strip {
    /** HomeKit and others send ON just before or after the percentage that they mean. */
    public static final Duration ON_AND_PERCENTAGE = Duration.ofMillis(300);

    /** How long a mute waits for a fade-out that is late. */
    private static final Duration LATE_FADE_OUT = Duration.ofSeconds(2);

    final String faderId;
    final String muteId;
    final Strips strips;
    final StripRecord record;
    final Progress progress = new Progress();
    final Observed seen = new Observed();
    final Answers answers = new Answers();
    final StripMover mover;
    final OutsideChanges outside;

    /** As last known. */
    Optional<StripFader> fader = Optional.empty();

    /** Whether an unmute of another strip may be waiting for its level. */
    boolean holdsUpOthers;

    /** When it was last asked to mute or to switch off. */
    Optional<Long> mutedAt = Optional.empty();

    volatile StripState state = StripState.ABSENT;
    volatile StoredStrip stored;

    private Optional<Long> levelNamedAt = Optional.empty();

    Strip(Strips strips, String faderId, String muteId, StoredStrip stored) {
        this.strips = strips;
        this.faderId = faderId;
        this.muteId = muteId;
        this.stored = stored;
        record = new StripRecord(stored);
        seen.level = Optional.of(record.goal()).filter(goal -> goal != Levels.UNKNOWN);
        seen.muted = record.muteOwed ? Optional.empty() : record.off ? Optional.of(true) : record.muted;
        mover = new StripMover(this);
        outside = new OutsideChanges(this);
    }

    public long nextOrder() {
        return strips.nextOrder();
    }

    public CompletableFuture<Value> mute(long order) {
        requireNewest(order, progress.muteOrder);
        record.muted = Optional.of(true);
        mutedAt = Optional.of(strips.now());
        oweMute(order, Duration.ZERO);
        return advance(Answers.Topic.MUTE);
    }

    /** Opens it, once the fader is at or below the level last asked for. */
    public CompletableFuture<Value> unmute(long order) {
        requireNewest(order, progress.muteOrder);
        requireNotSilenced("unmuted");
        Optional<ControlException> objection = strips.objectionToOpening(this, strips.now());
        if (objection.isPresent()) {
            throw objection.get();
        }
        boolean isParked = isParked();
        if (progress.opening.isEmpty()) {
            open(Permit.forCommand(strips.now(), Duration.ZERO), false);
        }
        progress.muteOrder = order;
        record.muted = Optional.of(false);
        record.off = false;
        if (isParked) {
            permitRise(Permit.forCommand(strips.now(), Duration.ZERO));
            progress.levelIsFixed = record.level != Levels.UNKNOWN;
        }
        if (isParked
                || record.isInZone()
                || strips.link().filter(link -> link.guards(this)).isPresent()) {
            oweLevel(order, DoubleUnaryOperator.identity(), record.duckDepth());
        }
        return advance(Answers.Topic.UNMUTE);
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
        boolean isStep = request.kind() == LevelRequest.Kind.STEP;
        if (isStep && record.off && !record.returnLevelChosen) {
            return CompletableFuture.completedFuture(
                    Value.of(fader.map(StripFader::lowest).orElse(Levels.OFF)));
        }
        DoubleUnaryOperator aim = present -> withinCaps(request.aim().applyAsDouble(present), present, request);
        double before = presentLevel();
        double level = aim.applyAsDouble(before);
        if (level > before) {
            requireNotSilenced("raised");
        }
        boolean isAbsolute = request.kind() == LevelRequest.Kind.ABSOLUTE;
        if (progress.fade.isPresent() || request.fade().isPresent() || isAbsolute && level != before) {
            answers.fail(Answers.Topic.LEVEL, ControlException.replaced());
        }
        answers.fail(Answers.Topic.ARRIVAL, ControlException.replaced());
        if (mover.hasSentLevel()) {
            answers.move(Answers.Topic.LEVEL, Answers.Topic.SENT_LEVEL);
        }

        boolean onlySteps = isStep && !request.fromZone() && (progress.isStep || progress.unsentAim.isEmpty());
        oweLevel(order, aim, isStep ? record.duckDepth() : 0);
        progress.isStep = onlySteps;
        progress.levelOrder = order;
        // Nothing is heard of a strip that is off, and ON must know where it leads.
        progress.fade = request.fade().filter(time -> !record.off).map(Ramp::new);
        progress.notBefore = Optional.of(strips.now() + ON_AND_PERCENTAGE.toNanos())
                .filter(time -> request.kind() == LevelRequest.Kind.SWITCH_ON);
        progress.levelIsFixed |= isAbsolute;
        progress.writesAtOnce = (isAbsolute || progress.writesAtOnce)
                && request.fade().isEmpty()
                && progress.notBefore.isEmpty()
                && !(progress.opening.isPresent() && progress.transition.isPresent());
        // Only a fade-in goes on. Any other transition would keep the fader above the new level.
        if (progress.opening.isEmpty()
                && (isAbsolute || progress.transition.filter(Ramp::rises).isEmpty())) {
            progress.transition = Optional.empty();
        }
        if (request.mayRise()) {
            permitCommand(request);
        }
        if (isStep && request.mayRise() && progress.transition.isEmpty()) {
            progress.lastStep = Optional.of(aim);
            progress.stepsLateAt =
                    strips.now() + strips.link().map(DeviceLink::moment).orElse(0L);
        } else if (!isStep) {
            progress.lastStep = Optional.empty();
            record.duckIncluded = 0;
        }
        if (isAbsolute || request.kind() == LevelRequest.Kind.RELATIVE) {
            progress.levelFailure = Optional.empty();
            levelNamedAt = Optional.of(strips.now());
        }
        if (level < before) {
            record.announcementLimit = Math.min(record.announcementLimit, level);
        }
        mover.levelChanged();
        record.setLevel(level);
        noteAskedLevel(request.fade().isPresent());
        return advance(Answers.Topic.LEVEL);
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
        boolean followsLevel = levelWasJustNamed();
        return LevelRequest.of(
                LevelRequest.Kind.SWITCH_ON,
                present -> isAudible(present) && (followsLevel || onGain.isEmpty())
                        ? present
                        : onGain.or(() -> record.returnLevel).orElse(present),
                true);
    }

    private boolean levelWasJustNamed() {
        return levelNamedAt
                .filter(time -> strips.now() - time < ON_AND_PERCENTAGE.toNanos())
                .isPresent();
    }

    /** A zone's power OFF: fades out and mutes. Completes with the mute. */
    public CompletableFuture<Value> switchOff(Duration fadeTime) {
        record.returnLevelChosen &= record.off;
        mutedAt = Optional.of(strips.now());
        switchOff(fadeTime, strips.nextOrder());
        return advance(Answers.Topic.MUTE);
    }

    /**
     * A zone's power ON: wakes the device, opens the strip and fades it in. One that plays keeps its level.
     *
     * @param playingAt the level of the rest of the zone, if that plays
     */
    public CompletableFuture<Value> switchOn(Optional<Double> onGain, Optional<Double> playingAt, Duration fadeTime) {
        requireNotSilenced("switched on");
        Optional<Double> goal = onGain.filter(level -> !record.returnLevelChosen)
                .or(() -> record.returnLevel)
                .map(level -> Math.min(level, playingAt.orElse(level)))
                .or(() -> playingAt);
        return fadeIn(plays() ? Optional.empty() : goal.or(() -> Optional.of(Levels.OFF)), fadeTime);
    }

    /** As {@link #switchOn}, but to that level even if it plays. */
    public CompletableFuture<Value> fadeInTo(double level, Duration fadeTime) {
        requireNotSilenced("switched on");
        return fadeIn(Optional.of(level), fadeTime);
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

    /** For what earlier releases stored with the zone. It writes nothing. */
    public void takeOver(Optional<Double> returnLevel, boolean off, Optional<Double> duckedFrom, double duckBy) {
        if (!isAudible(record.level) || record.level == Levels.UNKNOWN || off) {
            returnLevel.ifPresent(record::lowerReturnLevel);
        }
        if (off && seen.muteIsCurrent && !seen.isOpen()) {
            record.off = true;
            record.muted = Optional.of(false);
        }
        record.duckIncluded = duckedFrom.isPresent() ? 0 : Math.max(record.duckIncluded, duckBy);
        duckedFrom.ifPresent(level -> {
            record.level = level;
            record.returnLevel = duckedFrom;
        });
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
        return record.levelOwed || progress.levelFailure.isPresent() || isHeld();
    }

    /** Whether the mute that the device holds may not be the one that was last asked. */
    public boolean isMuteUnsettled() {
        return pendingMute().isPresent() || record.isSilenced() && !record.muted.orElse(false);
    }

    /** Whether a hold keeps the fader away from its level. */
    public boolean isHeld() {
        return record.goal() != record.level || isParked();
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

    boolean plays() {
        boolean isOpen = progress.opening.isPresent() && (progress.wakes() || !strips.isAsleep())
                || seen.muteIsCurrent && seen.isOpen() && !strips.isAsleep();
        double level = presentLevel();
        return isOpen && !record.off && !record.shouldBeMuted() && level >= floor() && level != Levels.UNKNOWN;
    }

    /** Whether it stands at its bottom only because it would take no lower level while muted. */
    boolean isParked() {
        return record.isInZone()
                && fader.filter(StripFader::deafWhileMuted).isPresent()
                && (record.shouldBeMuted() || seen.muted.orElse(false));
    }

    /** Where a command starts from: the record, or how far a fade or a dropped rise has got. */
    public double presentLevel() {
        return progress.fade.isPresent() && seen.level.isPresent() && progress.transition.isEmpty()
                ? heldLevel()
                : Math.min(record.level + Progress.distanceAt(progress.fade, strips.now()), record.reached);
    }

    /** The fader's last known level, as a level of the record. */
    double heldLevel() {
        return seen.level.map(held -> asLevel(held) + record.ducking()).orElse(Levels.UNKNOWN);
    }

    double asLevel(double held) {
        return fader.filter(known -> known.isAtBottom(held)).isPresent() ? Levels.OFF : held;
    }

    double askedStep(StripFader known) {
        return known.round(record.level, known.range().max(), record.zoneCap(false));
    }

    void switchOff(Duration fadeTime, long order) {
        boolean isHeard = seen.isOpen() && !strips.isAsleep();
        boolean isFadingOut = progress.isFadingOut(strips.now());
        if (!isFadingOut) {
            progress.endLevel();
            answers.failLevel(ControlException.replaced());
            oweLevel(order, present -> Levels.OFF, 0);
            oweMute(order, isHeard && !record.muteOwed ? fadeTime : Duration.ZERO);
        }
        progress.levelOrder = order;
        progress.muteOrder = order;
        progress.transitionIsForHold = false;
        record.switchOff();
    }

    /** @param fadeTime zero for a mute that goes at once */
    void oweMute(long order, Duration fadeTime) {
        record.muteOwed = true;
        progress.muteOrder = order;
        progress.muteRetries.reset();
        progress.opening = Optional.empty();
        answers.fail(Answers.Topic.UNMUTE, ControlException.replaced());
        seen.muteInDoubt = Optional.empty();
        outside.commandCame();
        mover.sendMuteAgain();
        if (progress.muteAtLatest.isPresent() || !fadeTime.isZero()) {
            progress.transition = fadeTime.isZero() ? Optional.empty() : Optional.of(new Ramp(fadeTime));
        }
        progress.muteAtLatest = fadeTime.isZero()
                ? Optional.empty()
                : Optional.of(strips.now() + fadeTime.plus(LATE_FADE_OUT).toNanos());
    }

    /** Has the fader read, and brought to the goal. {@code aim} is applied anew if the read finds it moved. */
    void oweLevel(long order, DoubleUnaryOperator aim, double duckIncluded) {
        mover.forgetAimIfSent();
        double owed = record.levelOwed && progress.fade.isEmpty() ? record.level : Levels.UNKNOWN;
        DoubleUnaryOperator earlier = progress.unsentAim.orElse(found -> Math.min(found, owed));
        progress.duckBeforeAim =
                Math.min(duckIncluded, progress.unsentAim.isPresent() ? progress.duckBeforeAim : duckIncluded);
        progress.unsentAim = Optional.of(earlier.andThen(aim));
        progress.isStep = false;
        progress.moveOrder = order;
        progress.levelRetries.reset();
        record.levelOwed = true;
        outside.commandCame();
    }

    void open(Permit permit, boolean wakes) {
        boolean wasOff =
                record.off || progress.opening.filter(earlier -> earlier.wasOff).isPresent();
        progress.opening = Optional.of(new Progress.Opening(permit, strips.now(), wakes, wasOff));
        progress.muteRetries.reset();
        progress.levelRetries.reset();
        if (progress.muteAtLatest.isPresent()) {
            progress.transition = Optional.empty();
            progress.muteAtLatest = Optional.empty();
        }
        record.muteOwed = false;
        seen.muteInDoubt = Optional.empty();
        mover.muteIsNoLongerOwed();
    }

    /** Opens it from silence, and fades it to the record's goal. */
    void openAndFadeIn(long order, boolean wakes, Duration fadeTime) {
        Permit permit = Permit.forZone(strips.now());
        open(permit, wakes);
        progress.opening.ifPresent(opening -> opening.needsBottom = true);
        progress.muteOrder = order;
        permitRise(permit);
        progress.writesAtOnce = false;
        progress.transition = Optional.of(new Ramp(fadeTime));
    }

    /** For a rise to the record's level, rather than to a level that comes with the command. */
    void permitRise(Permit permit) {
        record.level = Math.min(record.level, record.reached);
        record.reached = Levels.UNKNOWN;
        progress.rise = Optional.of(permit);
        progress.levelOfPermit = record.level;
        progress.whyNoRise = Optional.empty();
    }

    void noteAskedLevel(boolean isFade) {
        boolean isSilent = record.off || seen.muteIsCurrent && (record.shouldBeMuted() || strips.isAsleep());
        if (record.level < floor() || isFade && record.level == floor() || record.level == Levels.UNKNOWN) {
            record.returnLevelChosen = false;
        } else if (isSilent && !progress.wakes() && progress.fade.isEmpty()) {
            record.returnLevel = Optional.of(record.level);
            record.returnLevelChosen = true;
        } else if (record.returnLevel.isPresent()) {
            record.lowerReturnLevel(record.level);
        }
    }

    CompletableFuture<Value> advance(Answers.Topic topic) {
        CompletableFuture<Value> result = answers.await(topic);
        mover.advance();
        return result;
    }

    private CompletableFuture<Value> fadeIn(Optional<Double> goal, Duration fadeTime) {
        long order = strips.nextOrder();
        if (goal.isPresent()) {
            progress.endLevel();
            answers.fail(Answers.Topic.ARRIVAL, ControlException.replaced());
            record.setLevel(withinZoneCap(goal.get()));
            record.reached = Levels.UNKNOWN;
            record.duckIncluded = 0;
            record.returnLevel =
                    Optional.of(record.level).filter(this::isAudible).or(() -> record.returnLevel);
            progress.levelIsFixed = true;
            progress.levelOrder = order;
        }
        Optional<Ramp> running = progress.transition.filter(ramp -> goal.isEmpty() && ramp.isRunning());
        oweLevel(order, DoubleUnaryOperator.identity(), record.duckDepth());
        openAndFadeIn(order, true, fadeTime);
        progress.transition = running.or(() -> progress.transition);
        progress.transitionIsForHold &= running.isPresent();
        progress.levelFailure = Optional.empty();
        record.muted = Optional.of(false);
        record.off = false;
        CompletableFuture<Value> arrival = answers.await(Answers.Topic.LEVEL);
        return advance(Answers.Topic.UNMUTE).thenCompose(open -> arrival);
    }

    /** A level for a strip that waits to be switched on is where it leads. */
    private void permitCommand(LevelRequest request) {
        Optional<Permit> forZone = progress.rise.filter(Permit::outlastsOutage);
        if (progress.wakes()) {
            progress.levelOfPermit = Levels.UNKNOWN;
        } else if (forZone.isPresent() && request.fade().isEmpty()) {
            progress.rise = Optional.of(forZone.get()
                    .lastingAtLeastUntil(
                            Permit.forCommand(strips.now(), Duration.ZERO).until()));
        } else {
            // Crosspoints and the like are set by the hundred, which takes a slow line longer.
            boolean isEveryday =
                    fader.filter(known -> known.parameter().everyday()).isPresent();
            Duration more = request.fade().orElse(isEveryday ? Duration.ZERO : Duration.ofMinutes(10));
            progress.rise = Optional.of(Permit.forCommand(strips.now(), more));
        }
        progress.whyNoRise = Optional.empty();
        if (strips.isOnline() || progress.wakes()) {
            record.reached = Levels.UNKNOWN;
        } else if (isParked() || seen.level.isEmpty()) {
            record.reached = Math.min(record.reached, record.level);
        }
    }

    private double withinCaps(double level, double present, LevelRequest request) {
        if (level == Levels.UNKNOWN || level == present && request.kind() != LevelRequest.Kind.ABSOLUTE) {
            return level;
        }
        double cap = fader.map(known -> known.range().max()).orElse(Levels.UNKNOWN);
        return Numbers.tidy(request.fromZone() ? withinZoneCap(level) : Math.min(level, cap));
    }

    private double withinZoneCap(double level) {
        double cap = fader.map(known -> known.range().max()).orElse(Levels.UNKNOWN);
        return Math.min(Math.min(level, cap), record.zoneCap(false));
    }

    private double floor() {
        return record.zoneFloor()
                .or(() -> fader.map(known -> known.range().min()))
                .orElse(-Double.MAX_VALUE);
    }

    private void requireNotSilenced(String what) {
        Optional<String> zone = record.silencedBy();
        if (zone.isPresent()) {
            throw ControlException.refused("Not " + what + ", because " + zone.get() + " is silenced");
        }
    }

    private static void requireNewest(long order, long last) {
        if (order < last) {
            throw ControlException.replaced();
        }
    }
}
