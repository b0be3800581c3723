/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.queue.Ticket;
import org.openhab.binding.proaudio.internal.strip.model.Move;

/** A read, a level or an unmute of a strip that is in the device's queue. */
@NonNullByDefault
final class MoveUnderWay {
    final Move move;
    final Ticket ticket;
    final long order;

    private final Strip strip;
    private final Progress progress;
    private final Optional<Progress.Opening> opening;
    private final long muteOrder;
    private final boolean isStep;
    /** Whether it takes the fader from a level just read to the record's goal. */
    private final boolean completesLevel;

    private boolean carriesAim;
    private boolean isLatest = true;
    private boolean wasCalledOff;

    MoveUnderWay(Strip strip, Move move, Ticket ticket) {
        this.strip = strip;
        this.move = move;
        this.ticket = ticket;
        progress = strip.progress;
        order = progress.orderOfLevel();
        opening = progress.opening;
        muteOrder = progress.muteOrder;
        isStep = progress.level.hasOnlySteps();
        completesLevel = strip.seen.levelJustRead
                && !strip.record.off
                && move instanceof Move.SetLevel write
                && strip.fader
                        .filter(fader ->
                                fader.round(strip.record.goal()) == write.level() && !fader.isAtBottom(write.level()))
                        .isPresent();
        // Steps that go ahead of a recall still count from its preset.
        carriesAim = strip.strips
                .link()
                .filter(link -> link.isBehindBarrier(progress.moveOrder))
                .isEmpty();
    }

    boolean isWrite() {
        return move instanceof Move.SetLevel;
    }

    boolean isSentWrite() {
        return isWrite() && ticket.hasSent();
    }

    /** Whether no command to the fader has come since it was queued. */
    boolean isLatest() {
        return isLatest;
    }

    void commandCame() {
        carriesAim = false;
        isLatest = false;
        if (move == Move.Plain.UNMUTE) {
            // Another attempt must wait for the new level.
            ticket.stopRepeating();
        }
    }

    /** Whoever asked for it has been told that a newer command took its place. */
    void callOff() {
        wasCalledOff = true;
    }

    /** Once a write is out, what the fader is found at may include the commands that it carries. */
    void forgetAim() {
        if (isLatest) {
            // What is left to do has had its step.
            progress.level.setOnlySteps(false);
        }
        if (carriesAim) {
            carriesAim = false;
            progress.level.forgetAim();
            if (progress.fade.isPresent() || completesLevel && progress.transition.isEmpty()) {
                // The fader has been moved, so from now on a person at the device wins.
                progress.level.followReading();
            }
        }
    }

    /** Whether it must give way to the move that the strip would make now. */
    boolean isOutdated(Move next, DeviceLink<?> link) {
        if (move instanceof Move.SetLevel write) {
            return isOutdated(write, next, link);
        }
        if (move instanceof Move.ReadLevel) {
            return next instanceof Move.SetLevel || next == Move.Plain.WAKE;
        }
        if (move == Move.Plain.UNMUTE) {
            boolean isStillSafe =
                    ticket.hasSent() && opening.isPresent() && opening.equals(progress.opening) && !strip.isFallOwed();
            // An unmute that was asked after a recall must follow it, since the preset may mute again.
            boolean isAskedAgain = muteOrder != progress.muteOrder && strip.strips.hasBarrierAfter(muteOrder);
            return isAskedAgain || next != Move.Plain.UNMUTE && !isStillSafe;
        }
        return next != Move.Plain.READ_MUTE && next != Move.Plain.REST;
    }

    /** Sends no more of it, and notes what may still show up. */
    void cancel() {
        long now = strip.strips.now();
        if (move instanceof Move.SetLevel write && ticket.hasSent()) {
            forgetAim();
            strip.seen.levelUnconfirmed(write.level(), now);
            strip.seen.levelJustRead = false;
        } else if (move instanceof Move.SetLevel write) {
            strip.seen.forgetWrite(write.level());
        } else if (move == Move.Plain.UNMUTE && ticket.hasSent()) {
            strip.seen.unmuteUnconfirmed(now);
        }
        ticket.cancel();
    }

    private boolean isOutdated(Move.SetLevel write, Move next, DeviceLink<?> link) {
        boolean rises = strip.seen.level.filter(held -> held < write.level()).isPresent();
        // Its driver may have sent only a read so far, and the fader may be lower than it was last seen.
        boolean mayRiseLate = write.mayRise() && ticket.hasSent() && !link.isBehindBarrier(progress.moveOrder);
        boolean isUnwantedRise = (wasCalledOff ? rises || mayRiseLate : strip.record.muteOwed && rises)
                && !link.isBehindJob(progress.moveOrder);
        boolean isReplaced =
                isUnwantedRise || !isLatest && !ticket.hasSent() && !link.isBehindBarrier(progress.moveOrder);
        if (wasCalledOff
                && !ticket.hasSent()
                && (isStep || write.mayRise() && !progress.level.isFixed() && !link.isBehindJob(progress.moveOrder))) {
            return true;
        }
        if (next instanceof Move.SetLevel newer && (progress.level.isImmediate() || !ticket.hasSent())) {
            return newer.level() != write.level() || isReplaced;
        }
        // A job that saves a preset must get the level that was asked before it.
        boolean isTooLoud = strip.fader
                .filter(fader -> write.level() > progress.stepAt(strip.record, fader, strip.strips.now()))
                .filter(fader -> !link.isBehindJob(progress.moveOrder))
                .isPresent();
        if (write.mayRise()) {
            return isTooLoud || isReplaced || progress.rise.isEmpty();
        }
        // A fall that a ramp or a step has since overtaken ends first, since its read-back is the next one's read.
        return isTooLoud && !(next instanceof Move.SetLevel) && next != Move.Plain.REST;
    }
}
