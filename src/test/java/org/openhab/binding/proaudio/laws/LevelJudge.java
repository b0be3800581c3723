/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Holds one fader to the first and third law. */
final class LevelJudge {
    /** How long volume ON waits for a percentage to replace it, less a margin. */
    private static final double ON_DELAY = 0.299;
    /** A level that is older is no fresh command, whatever kept it. */
    private static final double FRESH = 30;

    private record Past(double level, double until) {}

    private final String strip;
    private final History history;
    private final Limits limits;
    private final Detents detents;
    private final Ceiling ceiling;
    private final List<Wish> wishes = new ArrayList<>();
    private final List<Past> past = new ArrayList<>();
    private double level;
    private double remembered;
    private double movedFromOutsideAt = Double.NEGATIVE_INFINITY;
    private double movedUnaskedAt = Double.NEGATIVE_INFINITY;
    private double writtenAt = Double.NEGATIVE_INFINITY;
    private int lateRises;

    LevelJudge(String strip, History history, Limits limits, Detents detents, double level) {
        this.strip = strip;
        this.history = history;
        this.limits = limits;
        this.detents = detents;
        this.level = level;
        remembered = level;
        ceiling = new Ceiling(history, limits, detents, level);
    }

    double level() {
        return level;
    }

    void asked(Command command, Wish.Kind kind, double decibels, Optional<Command> lastRecall) {
        if (pending().isEmpty()) {
            ceiling.startAfresh(highestWithin(limits.weather().longestDelay()));
            if (isAtAudibleLevelAsked()) {
                remembered = highestWithin(limits.blindSpell());
            }
        }
        Wish wish = new Wish(command, kind, kind == Wish.Kind.ON ? remembered : decibels, lastRecall);
        wishes.add(wish);
        ceiling.add(wish);
        remembered = Math.max(remembered, ceiling.level(last -> false));
        lateRises = 0;
    }

    /** @param recall the command that did it, behind which later ones must wait */
    void movedFromOutside(double to, Optional<Command> recall) {
        pending().forEach(wish -> wish.movedFromOutside(to));
        Map<Boolean, List<Wish>> follows = pending().stream()
                .collect(Collectors.partitioningBy(
                        wish -> recall.filter(wish.command()::isAfter).isPresent()));
        List<Wish> racing = follows.get(false).stream()
                .filter(wish -> !isEndedByMoveTo(to, wish))
                .toList();
        ceiling.movedFromOutside(to, racing, follows.get(true));
        movedFromOutsideAt = history.now();
        movedUnaskedAt = recall.isEmpty() ? history.now() : Double.NEGATIVE_INFINITY;
        moveTo(to);
    }

    /** @param muteUnderWay whether the strip's mute is being written, whose frame may carry the level along */
    void written(double to, boolean audible, boolean muteUnderWay) {
        if (to > level) {
            judgeCause(to, muteUnderWay);
            if (audible || to > Limits.MAX_GAIN + Detents.TOLERANCE) {
                judgeLevel("was raised to", to, ceiling.level(wish -> wish.kind() == Wish.Kind.LEVEL));
            }
        }
        ceiling.written();
        writtenAt = history.now();
        moveTo(to);
    }

    /** A level that is on its way, or has just failed, counts: the strip must stay muted rather than open above it. */
    void opened(Command unmute) {
        if (movedUnaskedAt >= writtenAt && history.now() - movedUnaskedAt <= limits.blindSpell()) {
            // The fader may have been read just before it was moved.
            return;
        }
        Predicate<Wish> inTime =
                wish -> !limits.dropsLevelsWhileMuted(strip) || !wish.command().isAfter(unmute);
        Predicate<Wish> insisted = wish -> switch (wish.kind()) {
            case LEVEL -> !wish.command().hadLapsedFor(unmute);
            case RESTORE -> wish.command() == unmute;
            default -> false;
        };
        judgeLevel("was opened at", level, Math.min(ceiling.level(insisted, inTime), failedLevel(unmute)));
    }

    /** Steps that follow a failed level do not make up for it. Infinite if there is none. */
    private double failedLevel(Command unmute) {
        double asked = Double.POSITIVE_INFINITY;
        for (Wish wish : wishes) {
            Command command = wish.command();
            if (wish.kind() == Wish.Kind.STEP) {
                asked = Double.isInfinite(asked) ? asked : wish.perhapsFrom(asked, detents);
            } else if (wish.kind() == Wish.Kind.LEVEL
                    && command.hasFailed()
                    && unmute.isAfter(command)
                    && !command.hadLapsedFor(unmute)
                    && command.givenAt > movedFromOutsideAt) {
                asked = wish.from(level, detents);
            } else {
                asked = Double.POSITIVE_INFINITY;
            }
        }
        return asked;
    }

    boolean wasSetAfter(Command other) {
        return wishes.stream().anyMatch(wish -> wish.command().isAfter(other) && wish.kind() != Wish.Kind.STEP);
    }

    private void judgeLevel(String how, double to, double allowed) {
        if (to > allowed + Detents.TOLERANCE) {
            history.breach(
                    Law.NEVER_LOUDER_THAN_ASKED,
                    strip,
                    how + " " + History.decibels(to) + ", above " + History.decibels(allowed));
        }
    }

    private void judgeCause(double to, boolean muteUnderWay) {
        List<Wish> fresh = pending().stream().filter(this::mayActNow).toList();
        boolean undoesUnseenChange =
                (!fresh.isEmpty() || muteUnderWay && history.now() - movedFromOutsideAt <= limits.blindSpell())
                        && to <= highestWithin(limits.blindSpell());
        if (undoesUnseenChange || fresh.stream().anyMatch(wish -> reaches(wish, to))) {
            return;
        }
        List<Wish> steps = fresh.stream().filter(Wish::isStepUp).toList();
        if (steps.isEmpty()) {
            history.breach(Law.NOTHING_RISES_BY_ITSELF, strip, "rose with no fresh command for it");
        } else if (history.now() - lastStepAt() > limits.overrun() && !isOneLateStep(to, steps, fresh)) {
            history.breach(Law.NOTHING_RISES_BY_ITSELF, strip, "rose by more than a step after the knob had stopped");
        }
    }

    /** The step may start from a level that was asked before it and merged with it. */
    private boolean isOneLateStep(double to, List<Wish> steps, List<Wish> fresh) {
        double from = fresh.stream()
                .filter(wish -> wish.kind() != Wish.Kind.STEP)
                .mapToDouble(wish -> wish.from(level, detents))
                .reduce(highestWithin(limits.blindSpell()), Math::max);
        return ++lateRises == 1 && steps.stream().anyMatch(step -> to <= step.from(from, detents) + Detents.TOLERANCE);
    }

    private boolean mayActNow(Wish wish) {
        double age = history.now() - wish.command().givenAt;
        return switch (wish.kind()) {
            case LEVEL, STEP -> age <= FRESH;
            case ON -> age >= ON_DELAY && age <= FRESH;
            case FADE, RESTORE, UP_TO -> true;
        };
    }

    private boolean reaches(Wish wish, double to) {
        return wish.kind() != Wish.Kind.STEP && to <= wish.from(level, detents) + Detents.TOLERANCE;
    }

    /** A fade that has yet to move the fader may start from the new level. A nudge may pass for the fade's own. */
    private boolean isEndedByMoveTo(double to, Wish wish) {
        return wish.kind() == Wish.Kind.FADE
                && Math.abs(to - level) > 1
                && history.now() - wish.command().givenAt > limits.blindSpell()
                && writtenAt > wish.command().givenAt
                && pending().size() == 1;
    }

    private boolean isAtAudibleLevelAsked() {
        return !wishes.isEmpty()
                && level > detents.roundedUp(Limits.MIN_GAIN)
                && wishes.get(wishes.size() - 1).kind() == Wish.Kind.LEVEL
                && wishes.get(wishes.size() - 1).command().hasSucceeded()
                && wishes.get(wishes.size() - 1).command().givenAt > movedFromOutsideAt
                && Math.abs(wishes.get(wishes.size() - 1).decibels() - level) < 1;
    }

    private double lastStepAt() {
        return wishes.stream()
                .filter(wish -> wish.kind() == Wish.Kind.STEP)
                .mapToDouble(wish -> wish.command().givenAt)
                .max()
                .orElseThrow();
    }

    private double highestWithin(double seconds) {
        return past.stream()
                .filter(earlier -> earlier.until() > history.now() - seconds)
                .mapToDouble(Past::level)
                .reduce(level, Math::max);
    }

    private List<Wish> pending() {
        return wishes.stream().filter(wish -> wish.command().isPending()).toList();
    }

    private void moveTo(double to) {
        past.add(new Past(level, history.now()));
        level = to;
        remembered = Math.max(remembered, to);
    }
}
