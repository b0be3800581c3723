/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.testing.DeviceRig;

/** Works a few strips at random, through the binding and at the front panel, and tells the oracle what was asked. */
final class DeviceUser {
    private static final int STRIPS = 3;

    private final DeviceRig rig;
    private final BindingUnderTest binding;
    private final Simulator simulator;
    private final DeviceOracle oracle;
    private final Trace trace;
    private final List<String> strips;
    private final List<Command> commands = new ArrayList<>();
    private Map<String, Value> snapshot = Map.of();
    private String strip;
    private Random random;

    DeviceUser(
            DeviceRig rig,
            BindingUnderTest binding,
            Simulator simulator,
            DeviceOracle oracle,
            Trace trace,
            Random random) {
        this.rig = rig;
        this.binding = binding;
        this.simulator = simulator;
        this.oracle = oracle;
        this.trace = trace;
        List<String> all = new ArrayList<>(simulator.strips());
        String first = all.contains("output-1") ? "output-1" : all.get(0);
        all.remove(first);
        Collections.shuffle(all, random);
        // Every family's presets move the first output.
        all.add(0, first);
        strips = all.subList(0, Math.min(STRIPS, all.size()));
    }

    List<String> strips() {
        return strips;
    }

    List<Command> commands() {
        return commands;
    }

    void act(EpisodeEvent step, Random choices) {
        strip = step.focusAmong(strips);
        random = choices;
        switch (random.nextInt(24)) {
            case 0, 1, 2, 3 -> setLevel(level());
            case 4 -> setVolume(random.nextInt(101));
            case 5 -> switchOff();
            case 6 -> switchOn();
            case 7, 8 -> step(random.nextBoolean());
            case 9 -> turnKnob();
            case 10, 11, 12 -> setMute(true);
            case 13, 14, 15 -> setMute(false);
            case 16 -> muteAll(random.nextBoolean());
            case 17 -> withPreset(this::recall);
            case 18, 19 -> fade();
            case 20 -> takeSnapshot();
            case 21 -> restore();
            default -> workThePanel();
        }
    }

    private void setLevel(double level) {
        ask(
                "gain " + level,
                LevelRequest.Kind.LEVEL,
                level,
                () -> binding.thing(DeviceEpisode.THING).set(strip + "#gain", Value.of(level)));
    }

    private void setVolume(int percent) {
        double level = percent == 0
                ? Double.NEGATIVE_INFINITY
                : DeviceEpisode.MIN_GAIN + (DeviceEpisode.MAX_GAIN - DeviceEpisode.MIN_GAIN) * percent / 100;
        ask(
                "volume " + percent,
                LevelRequest.Kind.LEVEL,
                level,
                () -> binding.thing(DeviceEpisode.THING).set(strip + "#volume", Value.of(percent)));
    }

    private void switchOff() {
        ask(
                "volume OFF",
                LevelRequest.Kind.LEVEL,
                Double.NEGATIVE_INFINITY,
                () -> binding.thing(DeviceEpisode.THING).set(strip + "#volume", "OFF"));
    }

    /** HomeKit follows ON with a percentage. */
    private void switchOn() {
        ask(
                "volume ON",
                LevelRequest.Kind.ON,
                0,
                () -> binding.thing(DeviceEpisode.THING).set(strip + "#volume", "ON"));
        if (random.nextBoolean()) {
            rig.advance(Duration.ofMillis(random.nextInt(250)));
            setVolume(random.nextInt(101));
        }
    }

    private void step(boolean up) {
        String word = up ? "INCREASE" : "DECREASE";
        ask(
                word,
                LevelRequest.Kind.STEP,
                up ? 1 : -1,
                () -> binding.thing(DeviceEpisode.THING).set(strip + "#volume", word));
    }

    private void turnKnob() {
        boolean up = random.nextInt(3) != 0;
        for (int clicks = random.nextInt(2, 31); clicks > 0; clicks--) {
            step(up);
            rig.advance(Duration.ofMillis(40));
        }
    }

    private void fade() {
        double level = level();
        Duration time = Duration.ofMillis(random.nextInt(random.nextBoolean() ? 2000 : 20_000));
        ask(
                "fade to " + level + " in " + time.toMillis() + " ms",
                LevelRequest.Kind.FADE,
                level,
                () -> binding.fade(DeviceEpisode.THING, strip + "#gain", level, time));
    }

    private void setMute(boolean on) {
        Command command = command(strip + (on ? " mute ON" : " mute OFF"));
        askMute(command, strip, on);
        command.give(() -> binding.thing(DeviceEpisode.THING).set(strip + "#mute", Value.of(on)));
    }

    private void muteAll(boolean on) {
        Command command = command("muteAll " + on);
        simulator.strips().forEach(each -> askMute(command, each, on));
        command.give(() -> binding.muteAll(DeviceEpisode.THING, on));
    }

    private void recall(int preset) {
        Command command = command("recall " + preset);
        oracle.askedRecall(command);
        command.give(() -> binding.thing(DeviceEpisode.THING).set("device#preset", Value.of(preset)));
    }

    private void takeSnapshot() {
        command("snapshot").give(() -> binding.snapshot(DeviceEpisode.THING).thenAccept(values -> snapshot = values));
    }

    private void restore() {
        Map<String, Value> values = snapshot;
        if (values.isEmpty()) {
            takeSnapshot();
            return;
        }
        Command command = command("restore");
        for (String each : simulator.strips()) {
            Value level = values.getOrDefault(each + "#gain", Value.UNDEFINED);
            Value mute = values.getOrDefault(each + "#mute", Value.UNDEFINED);
            if (strips.contains(each)) {
                trace.note("    " + each + " to " + level + ", mute " + mute);
            }
            if (level.isDefined()) {
                oracle.askedLevel(command, each, LevelRequest.Kind.RESTORE, level.asDouble());
            }
            if (mute.equals(Value.OFF)) {
                oracle.askedUnmuteInTurn(command, each);
            } else {
                oracle.askedMuteInTurn(command, each);
            }
        }
        command.give(() -> binding.restore(DeviceEpisode.THING, values));
    }

    private void workThePanel() {
        switch (random.nextInt(6)) {
            case 0 -> withPreset(simulator::recallPreset);
            case 1, 2 -> simulator.setMuted(strip, !simulator.muted(strip));
            default -> simulator.setGain(strip, level());
        }
        oracle.changedFromOutside(false);
    }

    private void ask(String text, LevelRequest.Kind kind, double decibels, Supplier<CompletableFuture<?>> call) {
        Command command = command(strip + " " + text);
        oracle.askedLevel(command, strip, kind, decibels);
        command.give(call);
    }

    private void askMute(Command command, String which, boolean on) {
        if (on) {
            oracle.askedMute(command, which);
        } else {
            oracle.askedUnmute(command, which);
        }
    }

    private Command command(String text) {
        Command command = new Command(trace, text);
        commands.add(command);
        return command;
    }

    /** Some are below every device's range, and some above the cap. */
    private double level() {
        return random.nextInt(-130, 1) / 2.0;
    }

    private void withPreset(IntConsumer action) {
        if (!simulator.presets().isEmpty()) {
            action.accept(oneOf(simulator.presets().subList(0, 3)));
        }
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
