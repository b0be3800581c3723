/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeSimulator;
import org.openhab.binding.proaudio.sim.controlspace.ControlSpaceSimulator;
import org.openhab.binding.proaudio.testing.DeviceRig;

/** A unit in a zone episode: what happens at the device itself, and the judging of what the binding does to it. */
final class WatchedUnit {
    /** How long a recall may hold up the commands behind it. */
    private static final double RECALL = 3;

    /** How long a standby command is waited for before the next one. */
    private static final double WAKE_UP_TIMEOUT = 10;

    final UnitModel model;
    final String name;
    final Simulator simulator;
    final List<Integer> presetNumbers;

    private final DeviceRig rig;
    private final Trace trace;
    private final List<StripJudge> judges;
    private final Map<Integer, Preset> presets = new HashMap<>();
    private int recallsHeard;
    private int recallsOpen;
    private int boots;
    private double recallAskedAt = Double.NEGATIVE_INFINITY;

    WatchedUnit(UnitModel model, DeviceRig rig, Trace trace, Random random) {
        this.model = model;
        this.rig = rig;
        this.trace = trace;
        name = model.unit.name;
        simulator = model.unit.simulator;
        judges =
                model.strips.stream().map(strip -> new StripJudge(strip, trace)).toList();
        presetNumbers = simulator.presets().stream().limit(3).toList();
        presetNumbers.forEach(number -> presets.put(number, Preset.draw(model.strips, random)));
        // These would push the values of their own presets before those are undone.
        if (simulator instanceof ControlSpaceSimulator bose) {
            bose.emptyParameterSets();
        } else if (simulator instanceof AshlyNeSimulator ashly) {
            presetNumbers.forEach(number -> ashly.storeSubPreset(number, "input-1"));
        }
        model.unit.observe(this::frameArrived, this::frameArrived);
    }

    void recallAsked(int number) {
        Preset preset = presets.get(number);
        if (model.strips.stream().anyMatch(StripModel::isSilenced)) {
            return;
        }
        recallsOpen++;
        recallAskedAt = trace.now();
        model.blockedFor(RECALL);
        model.mayReload(0);
        model.strips.forEach(strip ->
                strip.changes.recallAsked(Optional.ofNullable(preset.levels().get(strip.id))));
    }

    void recallFailed() {
        if (!model.isReachable()) {
            model.unmutesHeldBackUntil = Math.max(model.unmutesHeldBackUntil, trace.now() + 10);
        }
    }

    /** A mute is sent and read again around each of them. */
    int recallsOpen() {
        return recallsOpen;
    }

    void standbyAsked(boolean standby) {
        model.expectedStandby = Maybe.of(standby);
        if (standby) {
            model.standbyAskedAt = trace.now();
            // It may end a fade-in, or another rise.
            model.strips.forEach(StripModel::mayGiveUp);
            model.strips.forEach(strip -> strip.expected = strip.expected.withLevel(
                    strip.expected.level().downTo(strip.ifDropped.level().low())));
            model.mayCallOffWakeUp();
            model.expectedStandby = model.wakeUpAskedUntil > trace.now() ? Maybe.MAYBE : Maybe.YES;
        } else {
            model.wakeUpAskedUntil = Math.max(model.wakeUpAskedUntil, trace.now() + 30);
            if (model.strips.stream().anyMatch(strip -> strip.isSilenced() && strip.commandUnderWay)) {
                // It is refused while the mute of a silence is not confirmed.
                model.expectedStandby = Maybe.MAYBE;
            }
        }
        model.standbyMayChange();
    }

    /** Runs a change at the front panel. */
    void atPanel(String what, Runnable change) {
        change.run();
        trace.note("panel of " + name + ": " + what);
        for (StripModel strip : model.strips) {
            strip.changes.changedAtPanel(simulator.gain(strip.id), simulator.muted(strip.id));
        }
        standbyChangedAtDevice();
    }

    void recallAtPanel(int number) {
        Preset preset = presets.get(number);
        atPanel("preset " + preset.levels() + " " + preset.mutes(), () -> apply(preset));
    }

    /**
     * @param opens whether it comes up open at 0 dB, rather than as it was
     * @param delay how long after its first answer it loads those settings
     */
    void reboot(double seconds, boolean silent, boolean opens, double delay) {
        trace.note(name + " reboots"
                + (opens ? ", and will be open at 0 dB" + (delay > 0 ? " 2 s after it answers" : "") : ""));
        model.unit.link.interrupt(silent, seconds);
        model.strips.forEach(StripModel::outOfReach);
        int boot = ++boots;
        double bootsAt = trace.now();
        rig.scheduler().schedule(Trace.duration(seconds - 0.001), () -> {
            simulator.reboot();
            undoUnobservedChanges();
            standbyChangedAtDevice();
        });
        if (opens) {
            rig.scheduler().schedule(Trace.duration(seconds - 0.001 + delay), () -> {
                if (boot == boots) {
                    openAtFullLevel(recallAskedAt >= bootsAt - RECALL);
                }
            });
        }
    }

    /** Returns whether the unit has settled. */
    boolean judge() {
        if (!model.isReachable()) {
            model.strips.forEach(StripModel::outOfReach);
            if (recallsOpen > 0 || trace.now() - recallAskedAt < RECALL) {
                model.unmutesHeldBackUntil = Math.max(
                        model.unmutesHeldBackUntil, Math.min(trace.now(), recallAskedAt + Traits.RECOVERY) + 10);
                model.strips.forEach(StripModel::mayGiveUp);
            }
            model.mayCallOffWakeUp();
        }
        boolean switchesStandby =
                model.standby ? model.wakeUpAskedUntil > trace.now() : trace.now() - model.standbyAskedAt < 2;
        if (switchesStandby && model.unit.link.cleanSince() > trace.now()) {
            // A standby command that is lost looks like a slow one.
            model.blockedUntil(trace.now() + WAKE_UP_TIMEOUT + 2);
        }
        if (model.isBackedUp()) {
            model.strips.forEach(StripModel::outOfReach);
        }
        model.strips.forEach(strip -> strip.holds.heedLimit());
        model.strips.stream()
                .filter(strip -> strip.muted && strip.target().muted() == Maybe.NO)
                .forEach(StripModel::mayRefuseToOpen);
        judges.forEach(StripJudge::noteRefusal);
        judges.forEach(StripJudge::judgeMuteDelay);
        if (!model.isSettled()) {
            return false;
        }
        boolean cannotOpen = model.strips.stream()
                .anyMatch(strip -> strip.switchedOn
                        && strip.isSlot()
                        && strip.muted
                        && strip.gain > strip.heard().low() + FaderPositions.TOLERANCE);
        if (model.expectedStandby == Maybe.of(!model.standby)
                && !trace.excuses(Excuse.NO_LEVEL_WHILE_MUTED, model.standby && cannotOpen)) {
            trace.breach(Law.ARRIVES_OR_SHOWS, name + (model.standby ? " is still in standby" : " is not in standby"));
        }
        judges.forEach(StripJudge::judgeOutcome);
        model.strips.forEach(StripModel::settled);
        model.settled();
        recallsOpen = 0;
        return true;
    }

    private void frameArrived() {
        if (simulator.audit().recalls() > recallsHeard) {
            recallsHeard = simulator.audit().recalls();
            recalled();
        }
        judges.forEach(StripJudge::frameArrived);
        if (simulator.standby() != model.standby) {
            model.standby = simulator.standby();
            trace.noteWrite(name, model.standby ? "in standby" : "awake");
            model.standbyMayChange();
            judgeStandby();
        }
    }

    private void judgeStandby() {
        if (model.standby) {
            if (trace.now() - model.standbyAskedAt > 30) {
                trace.breach(Law.ARRIVES_OR_SHOWS, name + " was put in standby unasked");
            }
        } else if (trace.now() > model.wakeUpAskedUntil) {
            trace.breach(Law.NOTHING_RISES_BY_ITSELF, name + " was woken with no fresh command");
        } else {
            judges.forEach(StripJudge::woken);
        }
    }

    /** The simulators' own presets are too tame, so each gives way to a {@link Preset}. */
    private void recalled() {
        trace.noteWrite(name, "recalls " + simulator.preset());
        Preset preset = presets.get(simulator.preset());
        if (--recallsOpen < 0 || preset == null) {
            trace.breach(Law.NOTHING_RISES_BY_ITSELF, name + " got a recall with no fresh command");
            return;
        }
        undoUnobservedChanges();
        model.busyFor(preset.loadingTime() + RECALL);
        model.mayReload(preset.loadingTime() + RECALL);
        if (preset.loadingTime() == 0) {
            load(preset);
        } else {
            rig.scheduler().schedule(Trace.duration(preset.loadingTime()), () -> load(preset));
        }
    }

    private void load(Preset preset) {
        apply(preset);
        for (StripModel strip : model.strips) {
            double gain = simulator.gain(strip.id);
            boolean muted = simulator.muted(strip.id);
            if (gain != strip.gain || muted != strip.muted) {
                trace.note(
                        "        preset: " + strip.name + " " + Trace.decibels(gain) + (muted ? ", muted" : ", open"));
            }
            strip.changes.presetLoaded(gain, muted, preset.loadingTime() > 0);
        }
    }

    private void apply(Preset preset) {
        preset.levels().forEach(simulator::setGain);
        preset.mutes().forEach(simulator::setMuted);
    }

    private void openAtFullLevel(boolean afterRecall) {
        trace.note("        " + name + " loads its settings: all open at 0 dB");
        for (StripModel strip : model.strips) {
            simulator.setGain(strip.id, 0);
            simulator.setMuted(strip.id, false);
            if (trace.excuses(Excuse.RELOAD_LOOKS_LIKE_PRESET, afterRecall)) {
                strip.changes.presetLoaded(simulator.gain(strip.id), false, true);
            } else {
                strip.changes.reloaded(simulator.gain(strip.id), false);
            }
        }
    }

    private void undoUnobservedChanges() {
        for (StripModel strip : model.strips) {
            if (simulator.gain(strip.id) != strip.gain) {
                simulator.setGain(strip.id, Math.max(strip.gain, -100));
                strip.gain = simulator.gain(strip.id);
            }
            simulator.setMuted(strip.id, strip.muted);
        }
    }

    private void standbyChangedAtDevice() {
        if (simulator.standby() != model.standby) {
            boolean racing = trace.excuses(Excuse.CHANGE_DURING_COMMAND, !model.isSettled());
            model.standby = simulator.standby();
            model.expectedStandby = racing ? Maybe.MAYBE : Maybe.of(model.standby);
            model.standbyMayChange();
            if (racing) {
                model.mayCallOffWakeUp();
                model.blockedFor(
                        model.standby || trace.now() - model.standbyAskedAt < WAKE_UP_TIMEOUT ? WAKE_UP_TIMEOUT : 0);
            }
            for (StripModel strip : model.strips) {
                strip.muteDueAt = Math.max(strip.muteDueAt, trace.now() + model.unit.traits.pollCycle());
                if (racing && model.wakeUpAskedUntil > trace.now() && !strip.zones.isEmpty()) {
                    strip.commands.leaveOff(Maybe.MAYBE);
                }
                strip.mayGiveUp();
            }
        }
    }
}
