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
 * Judges each change of the simulator's faders and mutes by the three laws. It knows what the user asked, whether that
 * has been answered, and nothing else of the binding.
 *
 * <p>It excuses what no controller could prevent:
 *
 * <ul>
 *   <li>Presets, the front panel and a reboot are outside the laws. What they leave counts as asked.
 *   <li>So is a datagram that the network delivers late: it cannot be called back.
 *   <li>A change at the device between a read and a write or an unmute goes unseen; see {@link Limits#blindSpell()}.
 *   <li>ON returns to the last level that was seen, and a change at the device just before OFF may not have been.
 *   <li>A reply tells of the device as it was when the reply left.
 *   <li>A write that lowers a level does no harm, even if it does not yet reach what was asked.
 *   <li>A strip that takes no level while it is muted must open before it gets a level asked after the unmute.
 * </ul>
 */
final class Oracle {
    private record Strip(String name, LevelJudge fader, MuteJudge mute) {}

    private final Simulator simulator;
    private final History history;
    private final Map<String, Strip> strips = new LinkedHashMap<>();
    private final List<Command> recalls = new ArrayList<>();
    private final List<Command> unheardRecalls = new ArrayList<>();
    private final List<Command> mutes = new ArrayList<>();
    private int recallsHeard;
    private int changesJudged;

    Oracle(Subject subject, Simulator simulator, History history, Limits limits) {
        this.simulator = simulator;
        this.history = history;
        for (String name : simulator.strips()) {
            strips.put(
                    name,
                    new Strip(
                            name,
                            new LevelJudge(name, history, limits, Detents.of(subject, name), simulator.gain(name)),
                            new MuteJudge(name, history, limits, simulator.muted(name))));
        }
    }

    void askedLevel(Command command, String strip, Wish.Kind kind, double decibels) {
        strips.get(strip)
                .fader()
                .asked(command, kind, decibels, recalls.stream().reduce((older, newer) -> newer));
    }

    void askedMute(Command command, String strip) {
        mutes.removeIf(earlier -> !earlier.isPending());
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
            if (level != strip.fader().level()) {
                noteWrite(strip, History.decibels(level), !strip.mute().mayTakeLevelAlong());
                strip.fader().written(level, !muted, strip.mute().isUnderWay());
            }
            if (muted != strip.mute().muted()) {
                noteWrite(strip, muted ? "muted" : "open", !muted);
                strip.mute().written(muted).ifPresent(unmute -> opened(strip, unmute));
            }
        }
    }

    void changedFromOutside(String cause) {
        if (simulator.audit().recalls() > recallsHeard) {
            recallsHeard = simulator.audit().recalls();
            unheardRecalls.clear();
        }
        for (Strip strip : strips.values()) {
            double level = simulator.gain(strip.name());
            boolean muted = simulator.muted(strip.name());
            if (level != strip.fader().level()) {
                history.note(strip.name(), cause + ": " + History.decibels(level));
                strip.fader().movedFromOutside(level, Optional.empty());
            }
            if (muted != strip.mute().muted()) {
                history.note(strip.name(), cause + ": " + (muted ? "muted" : "open"));
                strip.mute().changedFromOutside(muted);
            }
        }
    }

    void judgeDelays() {
        strips.values().forEach(strip -> strip.mute().judgeDelay());
    }

    int changesJudged() {
        return changesJudged;
    }

    private void recalled() {
        recallsHeard = simulator.audit().recalls();
        judgeOvertaking("a recall");
        Optional<Command> recall = recalls.stream().filter(Command::isPending).reduce((older, newer) -> newer);
        if (recall.isEmpty()) {
            history.breach(Law.NOTHING_RISES_BY_ITSELF, History.ALL, "got a recall with no fresh command for it");
        }
        recall.ifPresent(heard -> unheardRecalls.removeIf(other -> !other.isAfter(heard)));
        for (Strip strip : strips.values()) {
            double level = simulator.gain(strip.name());
            boolean muted = simulator.muted(strip.name());
            history.note(strip.name(), "preset: " + History.decibels(level) + (muted ? ", muted" : ", open"));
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
                .filter(recall -> unmute.isAfter(recall) && !recall.hadLapsedFor(unmute))
                .filter(recall -> !recall.hasSucceeded() && !strip.fader().wasSetAfter(recall))
                .forEach(recall ->
                        history.breach(Law.NEVER_LOUDER_THAN_ASKED, strip.name(), "was opened without the " + recall));
    }

    private void noteWrite(Strip strip, String what, boolean mustYieldToMutes) {
        changesJudged++;
        history.note(strip.name(), "DEVICE: " + what);
        if (mustYieldToMutes) {
            judgeOvertaking(strip.name() + " " + what);
        }
    }

    private void judgeOvertaking(String what) {
        strips.values().stream()
                .filter(strip -> strip.mute().isDue())
                .forEach(strip -> history.breach(Law.SILENCE_WINS, strip.name(), "had its mute overtaken by " + what));
    }
}
