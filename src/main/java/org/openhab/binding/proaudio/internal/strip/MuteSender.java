/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.queue.CommandQueue;
import org.openhab.binding.proaudio.internal.command.queue.Ticket;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.line.Attachment;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.strip.model.Move;
import org.openhab.binding.proaudio.internal.strip.pending.Answers;

/** Sends a strip's mute ON, which goes beside whatever else is under way. */
@NonNullByDefault
final class MuteSender {
    private final Strip strip;
    private final StripRecord record;
    private final Progress progress;
    private Optional<Ticket> mute = Optional.empty();
    private Optional<Ticket> levelAhead = Optional.empty();

    /** A mute starts anew once at most, so that a knob cannot hold it up. */
    private long restartedOrder = -1;

    private boolean isFollowedByAnother;
    private boolean isReadingAhead;

    MuteSender(Strip strip) {
        this.strip = strip;
        record = strip.record;
        progress = strip.progress;
    }

    boolean isIdle() {
        return mute.isEmpty();
    }

    void readAhead(DeviceLink<?> link) {
        if (!isReadingAhead) {
            isReadingAhead = true;
            link.readUrgently(strip.faderId).whenComplete((held, failure) -> {
                isReadingAhead = false;
                strip.seen.wasReadAheadOfMute = link.isOnline();
                strip.mover.advance();
            });
        }
    }

    void send(DeviceLink<?> link, Move.Mute move) {
        long order = progress.muteOrder;
        move.levelFirst().ifPresent(level -> {
            if (record.isInZone() && progress.fade.isPresent()) {
                progress.fadeReturnsFirstTo = strip.presentLevel();
            }
            if (record.isInZone()) {
                strip.seen.wasParkedByMute = true;
                progress.stepsUp = progress.stepsUp.map(steps -> steps.reached(strip.deviceLevel()));
            }
            strip.seen.levelSent(level, strip.strips.now());
            strip.seen.levelJustRead = false;
            record.levelOwed = true;
            progress.level.readFirst();
            Ticket write = link.writeUrgently(strip.faderId, Value.of(level), order, 1, record.isInZone());
            levelAhead = Optional.of(write);
            if (!record.isInZone() && !progress.level.isFixed()) {
                // It follows from a read, which goes out of date while other mutes keep it waiting.
                link.schedule(Attachment.READ_VALIDITY, () -> {
                    if (!write.hasSent()) {
                        write.cancel();
                    }
                });
            }
        });

        // Where a mute is lost, so may be the level ahead of it. The next move sends both again.
        int attempts = move.levelFirst().isPresent() ? 1 : CommandQueue.ATTEMPTS;
        Ticket ticket = link.writeUrgently(strip.muteId, Value.ON, order, attempts, record.isInZone());
        mute = Optional.of(ticket);
        isFollowedByAnother = false;
        Futures.then(
                ticket.result(),
                held -> end(ticket, () -> {
                    link.confirmed();
                    if (link.keepsOrder()) {
                        strip.seen.forgetUnmute();
                    }
                    if (!isFollowedByAnother || !record.muteOwed) {
                        confirmed();
                    }
                }),
                cause -> end(ticket, () -> failed(cause)));
    }

    /**
     * The one under way may have been lost, so the next one replaces it. One that still waits for the line keeps its
     * place, and is followed by another if it may be ahead of a recall.
     */
    void allowResend() {
        mute = mute.filter(Ticket::waitsForLine);
        isFollowedByAnother = mute.isPresent()
                && strip.strips
                        .link()
                        .filter(link -> link.isBehindBarrier(Long.MAX_VALUE))
                        .isPresent();
    }

    /** Outside zones it is the level last asked that goes ahead of a mute, so a mute that still waits starts anew. */
    void levelChanged() {
        if (!record.isInZone() && strip.ignoresLevelWhileMuted()) {
            levelAhead.ifPresent(Ticket::cancel);
            levelAhead = Optional.empty();
            if (record.muteOwed
                    && restartedOrder != progress.muteOrder
                    && mute.filter(ticket -> !ticket.hasSent()).isPresent()) {
                restartedOrder = progress.muteOrder;
                mute = Optional.empty();
            }
        }
    }

    /** A mute that is under way ends as it would have. */
    void muteWasWithdrawn() {
        if (isIdle()) {
            strip.answers.fail(Answers.Topic.MUTE, ControlException.replaced());
        }
    }

    void confirmed() {
        if (progress.muteAtLatest.isPresent()) {
            // A fade-out that is late need not go on.
            progress.transition = Optional.empty();
        }
        record.muteOwed = false;
        progress.muteAtLatest = Optional.empty();
        progress.muteRetries.reset();
        strip.answers.succeed(Answers.Topic.MUTE, Value.ON);
    }

    void deviceWentAway(ControlException offline) {
        Optional<Ticket> lost = mute;
        mute = Optional.empty();
        lost.ifPresent(Ticket::cancel);
        strip.answers.fail(Answers.Topic.MUTE, record.muteOwed ? offline.owed("mute") : ControlException.replaced());
    }

    private void end(Ticket ticket, Runnable outcome) {
        if (mute.equals(Optional.of(ticket))) {
            mute = Optional.empty();
            outcome.run();
            strip.mover.advance();
        }
    }

    /** Whoever waits is told at once of a device that is silent, and of any other only after more attempts. */
    private void failed(ControlException cause) {
        if (!record.muteOwed) {
            strip.answers.fail(Answers.Topic.MUTE, ControlException.replaced());
            return;
        }
        progress.muteRetries.failed(cause, strip.strips.now());
        boolean isFinal = cause.mayPass()
                ? cause.reason() != ControlException.Reason.UNCONFIRMED || progress.muteRetries.shouldGiveUp()
                : progress.muteRetries.wasRefusedTwice();
        if (isFinal) {
            strip.answers.fail(Answers.Topic.MUTE, cause.mayPass() ? cause.owed("mute") : cause);
        }
    }
}
