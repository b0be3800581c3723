/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.sim.Simulator;

/**
 * Judges each change of one simulator's faders and mutes, and the order and timing of the frames. It knows what the
 * user asked, whether that has been answered, and nothing else of the binding.
 */
final class DeviceOracle {
    private record Strip(String name, LevelJudge fader, MuteJudge mute) {}

    private final Simulator simulator;
    private final Trace trace;
    private final Map<String, Strip> strips = new LinkedHashMap<>();
    private final List<Command> recalls = new ArrayList<>();
    private final List<Command> unheardRecalls = new ArrayList<>();
    private final List<Command> mutes = new ArrayList<>();
    private int recallsHeard;

    DeviceOracle(Subject subject, Simulator simulator, Trace trace, Traits traits) {
        this.simulator = simulator;
        this.trace = trace;
        for (String name : simulator.strips()) {
            strips.put(
                    name,
                    new Strip(
                            name,
                            new LevelJudge(name, trace, traits, FaderPositions.of(subject, name), simulator.gain(name)),
                            new MuteJudge(name, trace, traits, simulator.muted(name))));
        }
    }

    void askedLevel(Command command, String strip, LevelRequest.Kind kind, double decibels) {
        strips.get(strip)
                .fader()
                .asked(command, kind, decibels, recalls.stream().reduce((older, newer) -> newer));
    }

    void askedMute(Command command, String strip) {
        // One that has failed is still owed, and has yet to be confirmed when the link returns.
        mutes.removeIf(earlier -> earlier.hasSucceeded() || !earlier.isPending() && trace.now() - earlier.givenAt > 30);
        mutes.add(command);
        strips.values().forEach(other -> other.mute().queueBehind(1));
        strips.get(strip).mute().askedOn(command);
        strips.get(strip).mute().queueBehind(mutes.size());
    }

    void askedUnmute(Command command, String strip) {
        strips.get(strip).mute().askedOff(command);
    }

    void askedUnmuteInTurn(Command command, String strip) {
        strips.get(strip).mute().askedOffInTurn(command);
        // Until its turn, a restore keeps a muted strip muted, also through an earlier recall.
        mutes.add(command);
    }

    /** A restore must first read the device, so it has no deadline. It delays others, though. */
    void askedMuteInTurn(Command command, String strip) {
        strips.get(strip).mute().askedOnInTurn(command);
        mutes.add(command);
        strips.values().forEach(other -> other.mute().queueBehind(1));
    }

    void askedRecall(Command command) {
        recalls.add(command);
        unheardRecalls.add(command);
        strips.values().forEach(strip -> strip.mute().release());
    }

    void frameArrived() {
        judgeDelays();
        if (simulator.audit().recalls() > recallsHeard) {
            recalled();
            return;
        }
        for (Strip strip : strips.values()) {
            double level = simulator.gain(strip.name());
            boolean muted = simulator.muted(strip.name());
            boolean hasLevel = level != strip.fader().level();
            if (hasLevel) {
                trace.noteLevelWrite(strip.name(), level);
                if (!strip.mute().mayTakeLevelAlong()) {
                    judgeOvertaking("a level for " + strip.name());
                }
                strip.fader().written(level, !muted, strip.mute().isOwedToSlot());
            }
            if (muted != strip.mute().muted()) {
                trace.noteWrite(strip.name(), muted ? "muted" : "open");
                if (!muted) {
                    judgeOvertaking("the unmute of " + strip.name());
                }
                strip.mute().written(muted, hasLevel).ifPresent(unmute -> opened(strip, unmute));
            }
        }
    }

    void changedFromOutside(boolean isLateFrame) {
        String cause = isLateFrame ? "late datagram" : "panel";
        if (simulator.audit().recalls() > recallsHeard) {
            recallsHeard = simulator.audit().recalls();
            unheardRecalls.clear();
        }
        for (Strip strip : strips.values()) {
            double level = simulator.gain(strip.name());
            boolean muted = simulator.muted(strip.name());
            if (level != strip.fader().level()) {
                trace.note(cause + ": " + strip.name() + " " + Trace.decibels(level));
                if (isLateFrame) {
                    strip.fader().movedByLateFrame(level);
                } else {
                    strip.fader().movedFromOutside(level, Optional.empty());
                }
            }
            if (muted != strip.mute().muted()) {
                trace.note(cause + ": " + strip.name() + " " + (muted ? "muted" : "open"));
                strip.mute().changedFromOutside(muted);
            }
        }
    }

    void judgeDelays() {
        strips.values().forEach(strip -> strip.mute().judgeDelay());
    }

    private void recalled() {
        recallsHeard = simulator.audit().recalls();
        trace.noteWrite("all strips", "recalled");
        judgeOvertaking("a recall");
        Optional<Command> recall = recalls.stream().filter(Command::isPending).reduce((older, newer) -> newer);
        if (recall.isEmpty()) {
            trace.breach(Law.NOTHING_RISES_BY_ITSELF, "a recall came with no fresh command for it");
        }
        recall.ifPresent(heard -> unheardRecalls.removeIf(other -> !other.isAfter(heard)));
        for (Strip strip : strips.values()) {
            double level = simulator.gain(strip.name());
            boolean muted = simulator.muted(strip.name());
            if (level != strip.fader().level() || muted != strip.mute().muted()) {
                trace.note("        preset: " + strip.name() + " " + Trace.decibels(level)
                        + (muted ? ", muted" : ", open"));
            }
            strip.fader().movedFromOutside(level, recall);
            strip.mute().recalled(muted);
        }
        int owed = (int)
                strips.values().stream().filter(strip -> strip.mute().isOwed()).count();
        strips.values().forEach(strip -> strip.mute().queueBehind(Math.max(owed, mutes.size())));
    }

    private void opened(Strip strip, Command unmute) {
        strip.fader().opened(unmute);
        unheardRecalls.stream()
                .filter(recall -> !strip.mute().hasUnmuteBefore(recall) && !recall.hadLapsedFor(unmute))
                .filter(recall -> recalls.stream().noneMatch(later -> !recall.isAfter(later) && later.hasSucceeded()))
                .filter(recall -> !strip.fader().wasSetAfter(recall))
                .forEach(recall ->
                        trace.breach(Law.NEVER_LOUDER_THAN_ASKED, strip.name() + " was opened without the " + recall));
    }

    private void judgeOvertaking(String what) {
        strips.values().stream()
                .filter(strip -> strip.mute().isDue())
                .forEach(strip ->
                        trace.breach(Law.SILENCE_WINS_AND_LASTS, strip.name() + " had its mute overtaken by " + what));
    }
}
