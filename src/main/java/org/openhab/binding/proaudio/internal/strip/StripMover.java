/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.queue.CommandQueue;
import org.openhab.binding.proaudio.internal.command.queue.Ticket;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.strip.model.StripFader;
import org.openhab.binding.proaudio.internal.strip.pending.Answers;
import org.openhab.binding.proaudio.internal.strip.pending.Permit;
import org.openhab.binding.proaudio.internal.strip.pending.Ramp;
import org.openhab.binding.proaudio.internal.strip.pending.Retries;
import org.openhab.binding.proaudio.internal.strip.pending.StepsUp;

/** Carries out a strip's {@link NextMove}, one after the other, and ends one that is out of date. */
@NonNullByDefault
final class StripMover {
    private record UnderWay(Move move, Ticket ticket, long order, Optional<Progress.Opening> opening) {}

    final MuteSender mutes;

    private final Strip strip;
    private final StripRecord record;
    private final Progress progress;
    private final Observed seen;
    private final Answers answers;
    private final Deadlines deadlines;

    private final MoveResults results;

    private Optional<UnderWay> underWay = Optional.empty();
    private boolean writeCarriesAim;
    private boolean writeCarriesAllCommands;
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
        return hasSentLevel() && writeCarriesAllCommands;
    }

    /** For any command to the fader. */
    void commandCame() {
        forgetAimIfSent();
        writeCarriesAim = false;
        writeCarriesAllCommands = false;
    }

    private boolean hasSentLevel() {
        return isWritingLevel() && underWay.get().ticket().hasSent();
    }

    boolean isWritingLevel() {
        return underWay.filter(own -> own.move() instanceof Move.SetLevel).isPresent();
    }

    /** Once a write is out, what the fader is found at may include the commands that it carries. */
    void forgetAimIfSent() {
        if (hasSentLevel()) {
            forgetAim();
        }
    }

    void dropUnmute(ControlException cause) {
        deadlines.dropUnmute(cause);
        advance();
    }

    /** A fade ends where it is. What is on its way down gets there at once, ahead of the recall or job. */
    void barrierWasAsked() {
        endFade();
        if (progress.opening.isEmpty() && (strip.isFallOwed() || record.muteOwed)) {
            progress.transition = Optional.empty();
        }
        advance();
    }

    void endFade() {
        if (progress.fade.isPresent()) {
            record.level = strip.presentLevel();
            progress.fade = Optional.empty();
            progress.unsentAim = Optional.empty();
            progress.levelIsFixed = false;
            progress.rise = progress.rise.filter(Permit::outlastsOutage);
            answers.failLevel(ControlException.replaced());
            cancel();
            seen.levelIsFresh = false;
        }
    }

    /** The recall replaces what was asked before it and could not go out, but no fall, fade-in or announcement. */
    void barrierBegins(long order) {
        strip.outside.commandCame();
        progress.transition.ifPresent(Ramp::pause);
        progress.interruptedOrder = Optional.empty();
        Predicate<Permit> isReplaced = permit -> !permit.outlastsOutage() && !record.isAnnouncing();
        if (progress.opening.filter(own -> isReplaced.test(own.permit)).isPresent() && progress.muteOrder < order) {
            deadlines.dropUnmute(ControlException.replaced());
        }
        if (progress.rise.filter(isReplaced).isPresent() && progress.moveOrder < order) {
            deadlines.dropRise(ControlException.replaced());
        }
        // A reboot may have opened it, which could not be told from the preset's doing.
        boolean isUnread = record.isInZone() && !seen.muteIsCurrent;
        if ((record.off || isUnread) && record.shouldBeMuted() || record.isSilenced()) {
            new MuteCommands(strip).oweMute(Math.max(order, progress.muteOrder), Duration.ZERO);
        }
        advance();
    }

    /** For a device that may have changed any value, or may now take what it did not. */
    void startAfresh(boolean forgetsFailures) {
        seen.levelIsFresh = false;
        if (strip.isSlot() && record.isInZone() && record.levelOwed && !seen.muteIsCurrent) {
            seen.muteInDoubt = Optional.of(strip.strips.now());
        }
        for (Retries retries : List.of(progress.levelRetries, progress.muteRetries)) {
            retries.skipPause(strip.strips.now());
            if (forgetsFailures) {
                retries.reset();
            }
        }
        progress.opening
                .filter(opening -> progress.rise.isPresent()
                        && progress.transition.filter(ramp -> !ramp.isRunning()).isPresent())
                .ifPresent(opening -> opening.needsBottom = true);
        advance();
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
            mutes.deviceIsAbsent(offline);
            results.deviceIsAbsent(offline);
            return;
        }
        prepare(link, now);
        Move next = new NextMove(record, progress, seen, link.situation(strip, mutes.isIdle())).decide();
        if (next instanceof Move.Mute urgent) {
            if (isUnmuting() || urgent.levelFirst().isPresent()) {
                cancel();
            }
            mutes.send(link, urgent);
            again = true;
        } else if (underWay.isEmpty()) {
            carryOut(link, next);
        } else if (isOutdated(underWay.get(), next, link)) {
            if (isWritingLevel() && link.isBehindBarrier(progress.moveOrder) && !link.isBehindJob(progress.moveOrder)) {
                progress.interruptedOrder = Optional.of(underWay.get().order());
            }
            cancel();
            again = true;
        }
        deadlines.watch(link, now, readOutdatesAt(link));
    }

    /** Brings in what depends on the time and on the latest read. */
    private void prepare(DeviceLink<?> link, long now) {
        // What a device has can change with each connection.
        if (answers.isAwaited(Answers.Topic.LEVEL) && !link.hasFader(strip)) {
            answers.failLevel(ControlException.refused("The device has no parameter '" + strip.faderId + "'"));
        }
        if ((record.muteOwed || progress.opening.isPresent()) && !link.hasMute(strip)) {
            ControlException gone = ControlException.refused("The device has no parameter '" + strip.muteId + "'");
            answers.fail(Answers.Topic.MUTE, gone);
            deadlines.dropUnmute(gone);
        }
        if (progress.opening.isPresent() && !isUnmuting()) {
            strip.strips
                    .objectionToOpening(strip, progress.opening.get().askedAt)
                    .ifPresent(deadlines::dropUnmute);
        }
        StripFader fader = strip.fader.orElse(null);
        if (fader == null) {
            return;
        }
        double cap = link.enforcedCap(strip, fader);
        if (record.level > cap && seen.levelIsCurrent && fader.isAbove(seen.level.orElse(cap), fader.round(cap, cap))) {
            if (!record.levelOwed) {
                // A preset may have put it lower since it was read.
                progress.unsentAim = Optional.of(found -> Math.min(found, cap));
                progress.duckBeforeAim = record.duckDepth();
                progress.isStep = false;
            }
            record.level = cap;
            record.levelOwed = true;
        }
        if (readOutdatesAt(link).filter(time -> now - time >= 0).isPresent()) {
            outdatedReads++;
            cancel();
            seen.levelIsFresh = false;
        }
        if (underWay.isEmpty() && now - seen.levelReadAt > link.moment()) {
            seen.levelIsFresh = false;
        }
        progress.stepsUp.filter(steps -> steps.areLate(now)).ifPresent(steps -> limitLateSteps(steps, fader));
        results.giveUpRefusedLevel();
        boolean isSettled = seen.levelIsFresh && seen.levelInDoubt.isEmpty() && underWay.isEmpty();
        if (isSettled
                && progress.opening.isEmpty()
                && progress.isRamping()
                && !link.isBehindBarrier(progress.moveOrder)) {
            deadlines.startRamps(fader, now);
        }
    }

    private void limitLateSteps(StepsUp steps, StripFader fader) {
        double most = steps.limitFrom(strip.heldLevel());
        if (underWay.isPresent()
                && underWay.get().move() instanceof Move.SetLevel write
                && write.level() > fader.round(most - record.ducking())) {
            cancel();
        }
        if (seen.levelIsFresh && seen.levelInDoubt.isEmpty() && underWay.isEmpty()) {
            record.level = Math.min(record.level, most);
        }
    }

    private void carryOut(DeviceLink<?> link, Move move) {
        long order = progress.orderOfLevel();
        if (move instanceof Move.ReadLevel read) {
            start(move, link.read(strip.faderId, order, read.delay()), results::levelRead, results::levelFailed);
        } else if (move instanceof Move.SetLevel write) {
            setLevel(link, write, order);
        } else if (move == Move.Plain.READ_MUTE) {
            Ticket read = link.read(strip.muteId, strip.strips.nextOrder(), CommandQueue.SETTLE);
            start(
                    move,
                    read,
                    held -> seen.muteInDoubt = Optional.empty(),
                    cause -> seen.muteInDoubt = Optional.empty());
        } else if (move == Move.Plain.UNMUTE) {
            start(
                    move,
                    link.unmute(strip.muteId, progress.muteOrder, record.levelOwed && seen.levelIsFresh),
                    results::unmuted,
                    results::unmuteFailed);
        } else if (move == Move.Plain.ARRIVE) {
            results.arrive();
            again = true;
        } else if (move == Move.Plain.REST) {
            seen.levelIsFresh = false;
        }
        isReadyToWake = move == Move.Plain.WAKE;
    }

    private void setLevel(DeviceLink<?> link, Move.SetLevel write, long order) {
        boolean isStep = progress.unsentAim.isPresent() && progress.isStep && seen.levelIsFresh;
        Ticket ticket = isStep && seen.level.isPresent() && progress.opening.isEmpty()
                ? link.step(strip.faderId, seen.level.get(), write.level(), order)
                : link.setLevel(strip.faderId, write.level(), order, seen.levelIsFresh);
        long now = strip.strips.now();
        seen.levelSent(write.level(), now);
        writeCarriesAim = true;
        writeCarriesAllCommands = true;
        start(
                write,
                ticket,
                held -> {
                    forgetAim();
                    link.confirmed();
                    outdatedReads = 0;
                    results.levelWritten(write, held);
                },
                cause -> {
                    forgetAim();
                    seen.levelUnconfirmed(write.level(), strip.strips.now());
                    if (cause.reason() == ControlException.Reason.REFUSED && !writeCarriesAllCommands) {
                        // The device may well take the level that has been asked since.
                        answers.fail(Answers.Topic.SENT_LEVEL, cause);
                        seen.levelIsFresh = false;
                    } else {
                        answers.move(Answers.Topic.SENT_LEVEL, Answers.Topic.LEVEL);
                        results.writeFailed(write, now, cause);
                    }
                });
    }

    private void start(Move move, Ticket ticket, Consumer<Value> onSuccess, Consumer<ControlException> onFailure) {
        Optional<UnderWay> own = Optional.of(new UnderWay(move, ticket, progress.orderOfLevel(), progress.opening));
        underWay = own;
        Futures.then(
                ticket.result(),
                held -> end(own, () -> onSuccess.accept(held)),
                cause -> end(own, () -> onFailure.accept(cause)));
    }

    private void end(Optional<UnderWay> own, Runnable outcome) {
        if (underWay.equals(own)) {
            underWay = Optional.empty();
            outcome.run();
            advance();
        }
    }

    private boolean isOutdated(UnderWay own, Move next, DeviceLink<?> link) {
        if (own.move() instanceof Move.SetLevel write) {
            boolean isReplaced =
                    !writeCarriesAllCommands && !own.ticket().hasSent() && !link.isBehindBarrier(progress.moveOrder);
            if (next instanceof Move.SetLevel newer
                    && (progress.writesAtOnce || !own.ticket().hasSent())) {
                return newer.level() != write.level() || isReplaced;
            }
            if (write.mayRise() && isReplaced) {
                return true;
            }
            // A job that saves a preset must get the level that was asked before it.
            boolean isTooLoud = strip.fader
                    .filter(fader -> write.level() > progress.stepAt(record, fader, strip.strips.now()))
                    .filter(fader -> !link.isBehindJob(progress.moveOrder))
                    .isPresent();
            // A fall that a ramp or a step has since overtaken ends first, since its read-back is the next one's read.
            boolean isOvertaken = !write.mayRise() && next instanceof Move.SetLevel;
            return isTooLoud && !isOvertaken && (write.mayRise() || next != Move.Plain.REST)
                    || write.mayRise() && progress.rise.isEmpty();
        }
        if (own.move() instanceof Move.ReadLevel) {
            return next instanceof Move.SetLevel || next == Move.Plain.WAKE;
        }
        if (own.move() == Move.Plain.UNMUTE) {
            boolean isStillSafe = own.ticket().hasSent()
                    && progress.opening.isPresent()
                    && progress.opening.equals(own.opening())
                    && !strip.isFallOwed();
            return next != Move.Plain.UNMUTE && !isStillSafe;
        }
        return next != Move.Plain.READ_MUTE && next != Move.Plain.REST;
    }

    private void cancel() {
        Optional<UnderWay> cancelled = underWay;
        underWay = Optional.empty();
        answers.move(Answers.Topic.SENT_LEVEL, Answers.Topic.LEVEL);
        cancelled.ifPresent(own -> {
            boolean hasSent = own.ticket().hasSent();
            if (own.move() instanceof Move.SetLevel write && hasSent) {
                forgetAim();
                seen.levelUnconfirmed(write.level(), strip.strips.now());
                seen.levelIsFresh = false;
            } else if (own.move() instanceof Move.SetLevel write) {
                seen.levelConfirmed(write.level());
            } else if (own.move() == Move.Plain.UNMUTE && hasSent) {
                seen.unmuteUnconfirmed(strip.strips.now());
            }
            own.ticket().cancel();
        });
    }

    /** Empty unless a write waits for the line with a level that follows from a read. */
    private Optional<Long> readOutdatesAt(DeviceLink<?> link) {
        // A line that is slower than it claims must still get its write.
        return underWay.filter(own ->
                        own.move() instanceof Move.SetLevel && !own.ticket().hasSent())
                .filter(own -> seen.levelIsFresh && !progress.levelIsFixed)
                .map(own -> seen.levelReadAt + link.moment() * (1 + outdatedReads / CommandQueue.ATTEMPTS));
    }

    private boolean isUnmuting() {
        return underWay.filter(own -> own.move() == Move.Plain.UNMUTE).isPresent();
    }

    private void forgetAim() {
        if (writeCarriesAim) {
            writeCarriesAim = false;
            progress.unsentAim = Optional.empty();
        }
    }
}
