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
    private final Trace trace;
    private final Traits traits;
    private final FaderPositions detents;
    private final Ceiling ceiling;
    private final List<LevelRequest> requests = new ArrayList<>();
    private final List<Past> past = new ArrayList<>();
    private double level;
    private double remembered;
    private double movedFromOutsideAt = Double.NEGATIVE_INFINITY;
    private double movedUnaskedAt = Double.NEGATIVE_INFINITY;
    private double writtenAt = Double.NEGATIVE_INFINITY;
    private double levelBeforeWrite;
    private int lateRises;

    LevelJudge(String strip, Trace trace, Traits traits, FaderPositions detents, double level) {
        this.strip = strip;
        this.trace = trace;
        this.traits = traits;
        this.detents = detents;
        this.level = level;
        remembered = level;
        ceiling = new Ceiling(trace, traits, detents, level);
    }

    double level() {
        return level;
    }

    void asked(Command command, LevelRequest.Kind kind, double decibels, Optional<Command> lastRecall) {
        if (pending().isEmpty()) {
            ceiling.startAfresh(highestWithin(traits.link().longestDelay()));
            if (isAtAudibleLevelAsked()) {
                remembered = highestWithin(traits.readToWrite());
            }
        }
        LevelRequest request =
                new LevelRequest(command, kind, kind == LevelRequest.Kind.ON ? remembered : decibels, lastRecall);
        // Its write rests on a read from before the change, and if that is lost, the change seems to have come last.
        if (trace.excuses(
                Excuse.CHANGE_BETWEEN_READ_AND_WRITE,
                kind == LevelRequest.Kind.STEP
                        && trace.now() - movedUnaskedAt <= traits.overrun()
                        && traits.link().cleanSince() > trace.now())) {
            request.mayBeLost();
        }
        requests.add(request);
        ceiling.add(request);
        remembered = Math.max(remembered, ceiling.level(last -> false));
        lateRises = 0;
    }

    /** A frame that the network has delivered late is the binding's own, so it ends no fade. */
    void movedByLateFrame(double to) {
        writtenAt = Double.NEGATIVE_INFINITY;
        movedFromOutside(to, Optional.empty());
    }

    /** @param recall the command that did it, behind which later ones must wait */
    void movedFromOutside(double to, Optional<Command> recall) {
        pending().forEach(request -> request.movedFromOutside(to));
        Map<Boolean, List<LevelRequest>> follows = pending().stream()
                .collect(Collectors.partitioningBy(request ->
                        recall.filter(request.command()::isAfter).isPresent() && !mayHaveGoneAhead(request, to)));
        List<LevelRequest> racing = follows.get(false).stream()
                .filter(request -> !isEndedByMoveTo(to, request))
                .toList();
        trace.excuses(Excuse.CHANGE_DURING_COMMAND, !racing.isEmpty());
        ceiling.movedFromOutside(to, racing, follows.get(true));
        movedFromOutsideAt = trace.now();
        movedUnaskedAt = recall.isEmpty() ? trace.now() : Double.NEGATIVE_INFINITY;
        moveTo(to);
    }

    /**
     * @param aheadOfMute whether this is a slot whose mute is owed, and so cannot wait for a read
     */
    void written(double to, boolean audible, boolean aheadOfMute) {
        if (to > level && !trace.excuses(Excuse.NO_LEVEL_WHILE_MUTED, aheadOfMute && undoesPanelForLevelAsked(to))) {
            judgeCause(to);
            if (audible || to > DeviceEpisode.MAX_GAIN + FaderPositions.TOLERANCE) {
                judgeLevel("was raised to", to, ceiling.level(request -> request.kind() == LevelRequest.Kind.LEVEL));
            }
        }
        ceiling.written();
        levelBeforeWrite = level;
        writtenAt = trace.now();
        moveTo(to);
    }

    /** A level that is on its way, or has just failed, counts: the strip must stay muted rather than open above it. */
    void opened(Command unmute) {
        boolean justMoved = movedUnaskedAt >= writtenAt && trace.now() - movedUnaskedAt <= traits.readToWrite();
        if (trace.excuses(Excuse.CHANGE_BETWEEN_READ_AND_WRITE, justMoved)) {
            return;
        }
        Predicate<LevelRequest> inTime = request -> !trace.excuses(
                Excuse.NO_LEVEL_WHILE_MUTED,
                traits.dropsLevelsWhileMuted(strip) && request.command().isAfter(unmute));
        Predicate<LevelRequest> insisted = request -> switch (request.kind()) {
            case LEVEL -> !request.command().hadLapsedFor(unmute);
            case RESTORE -> request.command() == unmute;
            default -> false;
        };
        judgeLevel("was opened at", level, Math.min(ceiling.level(insisted, inTime), failedLevel(unmute)));
    }

    /** Steps that follow a failed level do not make up for it. Infinite if there is none. */
    private double failedLevel(Command unmute) {
        double asked = Double.POSITIVE_INFINITY;
        for (LevelRequest request : requests) {
            Command command = request.command();
            if (request.kind() == LevelRequest.Kind.STEP) {
                asked = Double.isInfinite(asked) ? asked : request.perhapsFrom(asked, detents);
            } else if (request.kind() == LevelRequest.Kind.LEVEL
                    && command.hasFailed()
                    && unmute.isAfter(command)
                    && !command.hadLapsedFor(unmute)
                    && command.givenAt > movedFromOutsideAt) {
                asked = request.from(level, detents);
            } else {
                asked = Double.POSITIVE_INFINITY;
            }
        }
        return asked;
    }

    boolean wasSetAfter(Command other) {
        return requests.stream()
                .anyMatch(request -> request.command().isAfter(other) && request.kind() != LevelRequest.Kind.STEP);
    }

    /** A step down may pass a recall. If the preset then leaves the fader alone, the step must not count twice. */
    private boolean mayHaveGoneAhead(LevelRequest request, double presetLevel) {
        return presetLevel == level
                && request.kind() == LevelRequest.Kind.STEP
                && !request.isStepUp()
                && writtenAt >= request.command().givenAt;
    }

    private boolean undoesPanelForLevelAsked(double to) {
        return Double.isFinite(movedUnaskedAt)
                && movedUnaskedAt >= writtenAt
                && requests.stream()
                        .filter(request -> request.kind() != LevelRequest.Kind.STEP)
                        .reduce((older, newer) -> newer)
                        .filter(request -> request.command().givenAt >= writtenAt && reaches(request, to))
                        .isPresent();
    }

    private void judgeLevel(String how, double to, double allowed) {
        if (to > allowed + FaderPositions.TOLERANCE) {
            trace.breach(
                    Law.NEVER_LOUDER_THAN_ASKED,
                    strip + " " + how + " " + Trace.decibels(to) + ", above " + Trace.decibels(allowed));
        }
    }

    private void judgeCause(double to) {
        // Steps merge, so one may be answered along with the write before it.
        List<LevelRequest> fresh = requests.stream()
                .filter(request -> request.command().isPending()
                        || request.isStepUp()
                                && request.command().hasSucceeded()
                                && trace.now() - request.command().givenAt <= traits.overrun())
                .filter(this::mayActNow)
                .toList();
        boolean undoesUnseenChange = (!fresh.isEmpty() || trace.now() - movedFromOutsideAt <= traits.readToWrite())
                && to <= highestWithin(traits.readToWrite());
        if (fresh.stream().anyMatch(request -> reaches(request, to))
                || trace.excuses(Excuse.CHANGE_BETWEEN_READ_AND_WRITE, undoesUnseenChange)) {
            return;
        }
        List<LevelRequest> steps = fresh.stream().filter(LevelRequest::isStepUp).toList();
        if (steps.isEmpty()) {
            trace.breach(Law.NOTHING_RISES_BY_ITSELF, strip + " rose with no fresh command for it");
        } else if (trace.now() - lastStepAt() > traits.overrun() && !isOneLateStep(to, steps, fresh)) {
            trace.breach(Law.NOTHING_RISES_BY_ITSELF, strip + " rose by more than a step after the knob had stopped");
        }
    }

    /** The step may start from a level that was asked before it and merged with it. */
    private boolean isOneLateStep(double to, List<LevelRequest> steps, List<LevelRequest> fresh) {
        double from = fresh.stream()
                .filter(request -> request.kind() != LevelRequest.Kind.STEP)
                .mapToDouble(request -> request.from(level, detents))
                .reduce(highestWithin(traits.readToWrite()), Math::max);
        return ++lateRises == 1
                && steps.stream().anyMatch(step -> to <= step.from(from, detents) + FaderPositions.TOLERANCE);
    }

    private boolean mayActNow(LevelRequest request) {
        double age = trace.now() - request.command().givenAt;
        return switch (request.kind()) {
            case LEVEL, STEP -> age <= FRESH;
            case ON -> age >= ON_DELAY && age <= FRESH;
            case FADE, RESTORE -> true;
        };
    }

    private boolean reaches(LevelRequest request, double to) {
        return request.kind() != LevelRequest.Kind.STEP
                && to <= request.from(level, detents) + FaderPositions.TOLERANCE;
    }

    /**
     * A fade that has yet to move the fader may start from the new level. A nudge may pass for the fade's own, and a
     * move back before the read-back for a lost write.
     */
    private boolean isEndedByMoveTo(double to, LevelRequest request) {
        return request.kind() == LevelRequest.Kind.FADE
                && Math.abs(to - level) > 1
                && !(to == levelBeforeWrite
                        && (trace.now() - writtenAt <= 4 * traits.readToWrite()
                                || traits.link().cleanSince() > writtenAt))
                && trace.now() - request.command().givenAt > traits.readToWrite()
                && writtenAt > request.command().givenAt
                && pending().size() == 1;
    }

    private boolean isAtAudibleLevelAsked() {
        return !requests.isEmpty()
                && level > detents.roundedUp(DeviceEpisode.MIN_GAIN)
                && requests.get(requests.size() - 1).kind() == LevelRequest.Kind.LEVEL
                && requests.get(requests.size() - 1).command().hasSucceeded()
                && requests.get(requests.size() - 1).command().givenAt > movedFromOutsideAt
                && Math.abs(requests.get(requests.size() - 1).decibels() - level) < 1;
    }

    private double lastStepAt() {
        return requests.stream()
                .filter(request -> request.kind() == LevelRequest.Kind.STEP)
                .mapToDouble(request -> request.command().givenAt)
                .max()
                .orElseThrow();
    }

    private double highestWithin(double seconds) {
        return past.stream()
                .filter(earlier -> earlier.until() > trace.now() - seconds)
                .mapToDouble(Past::level)
                .reduce(level, Math::max);
    }

    private List<LevelRequest> pending() {
        return requests.stream()
                .filter(request -> request.command().isPending())
                .toList();
    }

    private void moveTo(double to) {
        past.add(new Past(level, trace.now()));
        level = to;
        remembered = Math.max(remembered, to);
    }
}
