/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.queue.CommandQueue;
import org.openhab.binding.proaudio.internal.command.queue.Ticket;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.strip.model.Levels;
import org.openhab.binding.proaudio.internal.strip.model.Move;
import org.openhab.binding.proaudio.internal.strip.model.StripFader;
import org.openhab.binding.proaudio.internal.strip.pending.Answers;
import org.openhab.binding.proaudio.internal.strip.pending.Permit;
import org.openhab.binding.proaudio.internal.strip.pending.Ramp;
import org.openhab.binding.proaudio.internal.strip.pending.StepsUp;

/** Carries out a strip's {@link NextMove}, one after the other, and ends one that is out of date. */
@NonNullByDefault
final class StripMover {

    final MuteSender mutes;
    final Deadlines deadlines;

    private final Strip strip;
    private final StripRecord record;
    private final Progress progress;
    private final Observed seen;
    private final Answers answers;

    private final MoveResults results;

    private Optional<MoveUnderWay> underWay = Optional.empty();

    private boolean isReadyToWake;
    private int outdatedReads;
    private boolean advancing;
    private boolean again;

    StripMover(Strip strip) {
        this.strip = strip;
        record = strip.record;
        progress = strip.progress;
        seen = strip.seen;
        answers = strip.answers;
        deadlines = new Deadlines(strip);
        results = new MoveResults(strip, deadlines);
        mutes = new MuteSender(strip);
    }

    /** Call after any change of the record, the readings or the device. */
    void advance() {
        again = true;
        if (advancing) {
            return;
        }
        advancing = true;
        try {
            // A recall must not start between a move that is cancelled and the one that takes its place.
            do {
                strip.strips.together(this::stepUntilStable);
            } while (again);
        } finally {
            advancing = false;
        }
        strip.strips.publish(strip);
        answers.deliver();
    }

    boolean isReadyToWake() {
        return isReadyToWake;
    }

    /** Whether a write is out that no command to the fader has followed. */
    boolean hasSentAllCommands() {
        return underWay.filter(own -> own.isSentWrite() && own.isLatest()).isPresent();
    }

    /** For any command to the fader. */
    void commandCame() {
        forgetAimIfSent();
        underWay.ifPresent(MoveUnderWay::commandCame);
    }

    void callOff() {
        underWay.ifPresent(MoveUnderWay::callOff);
    }

    boolean isWritingLevel() {
        return underWay.filter(MoveUnderWay::isWrite).isPresent();
    }

    void forgetAimIfSent() {
        underWay.filter(MoveUnderWay::isSentWrite).ifPresent(MoveUnderWay::forgetAim);
    }

    void dropUnmute(ControlException cause) {
        deadlines.dropUnmute(cause);
        advance();
    }

    /** Whether a mute or an audible fall is on its way that has not been given up. */
    boolean isFalling() {
        return record.muteOwed && !progress.muteRetries.shouldGiveUp()
                || strip.isFallOwed() && !seen.isMuted() && !progress.levelRetries.shouldGiveUp();
    }

    void skipRamps() {
        if (progress.isRamping()) {
            progress.fade = Optional.empty();
            progress.transition = Optional.empty();
            advance();
        }
    }

    void endFade() {
        if (progress.fade.isPresent()) {
            record.setLevel(strip.presentLevel());
            progress.fade = Optional.empty();
            progress.level.clear();
            progress.rise = progress.rise.filter(Permit::outlastsOutage);
            mutes.levelChanged();
            answers.failLevel(ControlException.replaced());
            cancel();
            seen.levelJustRead = false;
        }
    }

    private void stepUntilStable() {
        while (again) {
            again = false;
            step();
        }
    }

    private void step() {
        long now = strip.strips.now();
        deadlines.expire(now);
        isReadyToWake = false;

        DeviceLink<?> link =
                strip.strips.link().filter(device -> device.reaches(strip)).orElse(null);
        if (link == null) {
            ControlException offline = ControlException.disconnected();
            cancel();
            mutes.deviceWentAway(offline);
            results.deviceWentAway(offline);
            return;
        }
        prepare(link, now);
        Move next = new NextMove(record, progress, seen, link.situation(strip, mutes.isIdle(), now)).decide();
        if (next instanceof Move.Mute urgent) {
            if (isUnmuting() || urgent.levelFirst().isPresent()) {
                cancel();
            }
            mutes.send(link, urgent);
            again |= underWay.isPresent() || strip.hasMoreThanMuteToDo();
        } else if (next == Move.Plain.READ_AHEAD_OF_MUTE) {
            if (isUnmuting() || isWritingLevel()) {
                cancel();
            }
            mutes.readAhead(link);
        } else if (underWay.isEmpty()) {
            carryOut(link, next);
        } else if (underWay.get().isOutdated(next, link)) {
            if (underWay.get().isSentWrite() && record.muteOwed && underWay.get().move instanceof Move.SetLevel write) {
                results.dropLateSteps(write, ControlException.replaced());
            }
            if (isWritingLevel() && link.isBehindBarrier(progress.moveOrder) && !link.isBehindJob(progress.moveOrder)) {
                progress.interruptedOrder = Optional.of(underWay.get().order);
            }
            cancel();
            again = true;
        }
        deadlines.watch(link, now, readOutdatesAt(link));
    }

    /** Brings in what depends on the time and on the latest read. */
    private void prepare(DeviceLink<?> link, long now) {
        dropWhatCannotBeDone(link);
        StripFader fader = strip.fader.orElse(null);
        if (fader == null) {
            return;
        }
        lowerToCap(link.enforcedCap(strip, fader), fader);
        if (progress.opening.isPresent() && seen.isMuted()) {
            record.level = Math.min(record.level, progress.opening.get().highestIfMuted);
        }
        if (link.isAsleep() && progress.opening.isEmpty() && strip.isFallOwed()) {
            // Nothing is heard in standby, and the amplifier must not wake half-way down.
            progress.transition = Optional.empty();
        }
        if (readOutdatesAt(link).filter(time -> now - time >= 0).isPresent()) {
            outdatedReads++;
            cancel();
            seen.levelJustRead = false;
        }
        if (seen.levelJustRead && underWay.isEmpty() && now - seen.ownReadAt > link.readValidity()) {
            seen.levelJustRead = false;
        }
        if (progress.stepsUp.isPresent() && progress.stepsUp.get().areLate(now)) {
            limitLateSteps(progress.stepsUp.get(), fader);
        }
        results.settleRefusedLevel(fader);
        if (isAtRestAndRead()
                && progress.opening.isEmpty()
                && progress.isRamping()
                && !link.isBehindBarrier(progress.moveOrder)) {
            deadlines.startRamps(fader, now);
        }
    }

    private void dropWhatCannotBeDone(DeviceLink<?> link) {
        // What a device has can change with each connection.
        if (answers.isAwaited(Answers.Topic.LEVEL) && !link.hasFader(strip)) {
            answers.failLevel(ControlException.refused("The device has no parameter '" + strip.faderId + "'"));
        }
        if ((record.muteOwed || progress.opening.isPresent()) && !link.hasMute(strip)) {
            ControlException gone = ControlException.refused("The device has no parameter '" + strip.muteId + "'");
            answers.fail(Answers.Topic.MUTE, gone);
            deadlines.dropUnmute(gone);
        }
        // Power ON of a strip that is still open only brings its level back.
        boolean isOpenAlready = progress.wakes() && seen.muteKnownSinceOnline && seen.isOpen() && !link.isAsleep();
        if (progress.opening.isPresent() && !isUnmuting() && !isOpenAlready) {
            strip.strips
                    .objectionToOpening(strip, progress.opening.get().askedAt)
                    .ifPresent(deadlines::dropUnmute);
        }
    }

    private void lowerToCap(double cap, StripFader fader) {
        if (record.level > cap
                && seen.levelKnownSinceOnline
                && fader.isAbove(seen.level.orElse(cap), fader.round(cap, cap))) {
            if (!record.levelOwed) {
                // A preset may have put it lower since it was read.
                progress.level.addToAim(DoubleUnaryOperator.identity(), cap, record.requestedDuck());
            }
            progress.lowerGoal(record, cap, strip.strips.now());
            record.levelOwed = true;
        }
    }

    private boolean isAtRestAndRead() {
        return seen.levelJustRead && seen.levelInDoubt.isEmpty() && underWay.isEmpty();
    }

    private void limitLateSteps(StepsUp steps, StripFader fader) {
        double most = steps.limitFrom(strip.deviceLevel());
        if (underWay.isPresent()
                && underWay.get().move instanceof Move.SetLevel write
                && write.level() > fader.round(most - record.appliedDuck())) {
            cancel();
        }
        if (isAtRestAndRead() && most < record.level) {
            record.level = most;
            // It would take the fader as far below the new level as it was below the old one.
            progress.transition = progress.transition.filter(ramp -> !ramp.rises());
        }
    }

    private void carryOut(DeviceLink<?> link, Move move) {
        long order = progress.orderOfLevel();
        if (move instanceof Move.ReadLevel read) {
            readLevel(link, read, order);
        } else if (move instanceof Move.SetLevel write) {
            setLevel(link, write, order);
        } else if (move == Move.Plain.READ_MUTE) {
            Ticket read = link.read(strip.muteId, strip.strips.nextOrder(), CommandQueue.SETTLE);
            start(move, read, held -> results.muteReadEnded(), cause -> results.muteReadEnded());
        } else if (move == Move.Plain.UNMUTE) {
            start(
                    move,
                    link.unmute(strip.muteId, progress.muteOrder, record.levelOwed && seen.levelJustRead),
                    results::unmuted,
                    results::unmuteFailed);
        } else if (move == Move.Plain.ARRIVE) {
            results.arrive();
            again = true;
        } else if (move == Move.Plain.REST) {
            seen.levelJustRead = false;
        }
        isReadyToWake = move == Move.Plain.WAKE;
    }

    private void readLevel(DeviceLink<?> link, Move.ReadLevel read, long order) {
        Ticket ticket = progress.hasRunningRamp()
                ? link.readOnRamp(strip.faderId, order, read.delay())
                : link.read(strip.faderId, order, read.delay());
        MoveUnderWay own = new MoveUnderWay(strip, read, ticket);
        start(
                own,
                held -> {
                    results.levelRead(held);
                    // That a command needs no write must not rest on a read from before it.
                    seen.levelJustRead &= own.isLatest() || strip.isAboveGoal() || strip.isBelowGoal();
                    // A driver may have asked for more since the device told the level.
                    if (seen.levelJustRead
                            && seen.levelInDoubt.isEmpty()
                            && strip.strips.now() - seen.anyReadAt > readValidity(link)) {
                        outdatedReads++;
                        seen.levelJustRead = false;
                    }
                },
                results::levelFailed);
    }

    private void setLevel(DeviceLink<?> link, Move.SetLevel write, long order) {
        if (progress.opening.filter(opening -> !opening.needsBottom).isPresent()
                && !write.mayRise()
                && progress.fade.filter(ramp -> !ramp.isRunning()).isPresent()) {
            // A strip opens no higher than a falling fade leads, which ends that fade.
            progress.fade = Optional.empty();
            progress.level.followReading();
        }
        if (progress.opening.filter(opening -> opening.needsBottom).isPresent()) {
            // The fade-in starts at the bottom, but a fade or a step does not.
            double before = Math.min(strip.deviceLevel(), record.level);
            progress.stepsUp = progress.stepsUp.map(steps -> steps.reached(before));
            if (progress.fade.filter(ramp -> !ramp.isRunning()).isPresent()
                    && progress.fadeReturnsFirstTo == Levels.OFF) {
                progress.fadeReturnsFirstTo = before;
            }
        }
        boolean isStep = progress.level.hasOnlySteps() && seen.levelJustRead;
        Ticket ticket;
        if (isStep && seen.level.isPresent() && progress.opening.isEmpty()) {
            ticket = link.step(strip.faderId, seen.level.get(), write.level(), order);
        } else if (seen.levelJustRead && progress.hasRunningRamp()) {
            ticket = link.setLevelOnRamp(strip.faderId, write.level(), order);
        } else {
            ticket = link.setLevel(strip.faderId, write.level(), order, seen.levelJustRead);
        }
        long now = strip.strips.now();
        seen.levelSent(write.level(), now);
        MoveUnderWay own = new MoveUnderWay(strip, write, ticket);
        start(
                own,
                held -> {
                    own.forgetAim();
                    link.confirmed();
                    outdatedReads = 0;
                    results.levelWritten(write, now, held);
                    // A confirmation that has taken long may be an old reply, which must open nothing.
                    seen.levelJustRead &= progress.opening.isEmpty() || strip.strips.now() - now <= link.readValidity();
                    seen.levelJustRead &= strip.strips.now() - seen.anyReadAt <= link.readValidity();
                },
                cause -> {
                    own.forgetAim();
                    if (cause.reason() == ControlException.Reason.UNCONFIRMED
                            && progress.fade.filter(Ramp::rises).isPresent()
                            && strip.strips.now() - now > CommandQueue.ATTEMPTS * link.readValidity()) {
                        // After so long it may as well have arrived, and a person have put the fader back.
                        deadlines.dropRise(cause);
                    }
                    results.writeFailed(write, own.isLatest(), cause);
                });
    }

    private void start(Move move, Ticket ticket, Consumer<Value> onSuccess, Consumer<ControlException> onFailure) {
        start(new MoveUnderWay(strip, move, ticket), onSuccess, onFailure);
    }

    private void start(MoveUnderWay own, Consumer<Value> onSuccess, Consumer<ControlException> onFailure) {
        underWay = Optional.of(own);
        Futures.then(
                own.ticket.result(),
                held -> end(own, () -> onSuccess.accept(held)),
                cause -> end(own, () -> onFailure.accept(cause)));
    }

    private void end(MoveUnderWay own, Runnable outcome) {
        if (underWay.equals(Optional.of(own))) {
            underWay = Optional.empty();
            outcome.run();
            advance();
        }
    }

    private void cancel() {
        Optional<MoveUnderWay> cancelled = underWay;
        underWay = Optional.empty();
        answers.move(Answers.Topic.SENT_LEVEL, Answers.Topic.LEVEL);
        cancelled.ifPresent(MoveUnderWay::cancel);
    }

    /** Empty unless a level or an unmute that follows from a read waits for the line. */
    private Optional<Long> readOutdatesAt(DeviceLink<?> link) {
        if (underWay.isEmpty()) {
            return Optional.empty();
        }
        return underWay.filter(own -> !own.ticket.hasSent() && seen.levelJustRead)
                .filter(own -> own.isWrite() ? !progress.level.isFixed() : isUnmuting() && record.levelOwed)
                .map(own -> seen.ownReadAt + readValidity(link));
    }

    /** A line that is slower than it claims must still get its write. */
    private long readValidity(DeviceLink<?> link) {
        return link.readValidity() * (1 + outdatedReads / CommandQueue.ATTEMPTS);
    }

    private boolean isUnmuting() {
        return underWay.filter(own -> own.move == Move.Plain.UNMUTE).isPresent();
    }
}
