/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Holds one mute to the second law. */
final class MuteJudge {
    /**
     * A level may have to go ahead of a mute, or a block be read for it. An EX's mixer takes three reads to identify.
     */
    private static final int FRAMES_PER_MUTE = 4;

    private final String strip;
    private final Trace trace;
    private final Traits traits;
    private final List<Command> mutes = new ArrayList<>();
    private final List<Command> unmutes = new ArrayList<>();
    private final List<Command> inTurn = new ArrayList<>();
    private Optional<Command> muteOn = Optional.empty();
    private boolean muted;
    private boolean owed;
    private double owedSince;
    private int mutesAhead;
    private double mutedFromOutsideAt = Double.NEGATIVE_INFINITY;

    MuteJudge(String strip, Trace trace, Traits traits, boolean muted) {
        this.strip = strip;
        this.trace = trace;
        this.traits = traits;
        this.muted = muted;
    }

    boolean muted() {
        return muted;
    }

    void askedOn(Command command) {
        unmutes.clear();
        mutes.add(command);
        muteOn = Optional.of(command);
        owe();
    }

    void askedOnInTurn(Command command) {
        mutes.add(command);
    }

    /** An unmute, or a command that may turn out to be one. */
    void askedOff(Command command) {
        unmutes.add(command);
        release();
    }

    /** A restore opens a strip last of all, so an unmute that is still under way comes first. */
    void askedOffInTurn(Command command) {
        inTurn.add(command);
        askedOff(command);
    }

    /** A newer command, such as a recall, has the last word on this mute. */
    void release() {
        muteOn = Optional.empty();
        owed = false;
    }

    /** Mutes share the line, so each one that is asked may delay the others. */
    void queueBehind(int mutes) {
        mutesAhead += mutes;
    }

    void changedFromOutside(boolean to) {
        muted = to;
        release();
        if (to) {
            mutedFromOutsideAt = trace.now();
        }
    }

    /** A mute ON that was given after the recall must be sent again. */
    void recalled(boolean to) {
        muted = to;
        owe();
    }

    /** Returns the command that opened the strip, if one did. */
    Optional<Command> written(boolean to, boolean withLevel) {
        muted = to;
        if (to) {
            owed = false;
            return Optional.empty();
        }
        boolean wasJustMuted = trace.now() - mutedFromOutsideAt <= traits.readToWrite();
        Optional<Command> unmute = unmutes.stream()
                .filter(Command::isPending)
                .filter(command -> !(withLevel && wasJustMuted))
                .reduce((older, newer) -> inTurn.contains(newer) && !inTurn.contains(older) ? older : newer);
        // Where a level and a mute share a block, a write to the level undoes a mute that came after its read.
        if (unmute.isEmpty() && !trace.excuses(Excuse.CHANGE_BETWEEN_READ_AND_WRITE, wasJustMuted)) {
            trace.breach(Law.SILENCE_WINS_AND_LASTS, strip + " was opened with no fresh command for it");
        }
        return unmute;
    }

    /** Whether an unmute from before that command may be the one that has opened the strip. */
    boolean hasUnmuteBefore(Command other) {
        return unmutes.stream().anyMatch(unmute -> unmute.isPending() && other.isAfter(unmute));
    }

    /** A level that the mute would make the device drop goes as urgently as the mute. */
    boolean mayTakeLevelAlong() {
        return isOwedToSlot()
                || traits.dropsLevelsWhileMuted(strip) && mutes.stream().anyMatch(Command::isPending);
    }

    boolean isOwedToSlot() {
        return owed && traits.dropsLevelsWhileMuted(strip);
    }

    boolean isOwed() {
        return owed;
    }

    /** Whether the mute has waited longer than a read of its block takes, on a link that gives no excuse. */
    boolean isDue() {
        return owed && isLinkSound() && trace.now() - owedSince > 0.01;
    }

    void judgeDelay() {
        if (!owed) {
            return;
        }
        double turn = (1 + FRAMES_PER_MUTE * mutesAhead) * traits.gap();
        double deadline = Math.max(owedSince, traits.link().cleanSince() + Traits.RECOVERY) + turn;
        if (trace.now() > deadline) {
            trace.breach(
                    Law.SILENCE_WINS_AND_LASTS, strip + (isLinkSound() ? " was not muted at once" : " lost its mute"));
        }
    }

    private boolean isLinkSound() {
        return owedSince > traits.link().cleanSince() + Traits.RECOVERY;
    }

    private void owe() {
        owed = !muted && muteOn.isPresent();
        owedSince = trace.now();
        mutesAhead = 0;
    }
}
