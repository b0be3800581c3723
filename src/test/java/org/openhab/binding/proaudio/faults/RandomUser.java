/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.faults;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.command.Mix;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Choice;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Scale;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.strip.model.Fade;
import org.openhab.binding.proaudio.sim.Simulator;

/** Gives random commands, many of them beyond {@code maxGain}, and now and then works the front panel. */
final class RandomUser {
    private final SubjectRig subjectRig;
    private final FrameCounter frameCounter;
    private final Random random;
    private final DeviceControl<?> device;
    private final List<View> writable;
    private final List<CompletableFuture<?>> results = new ArrayList<>();
    private View stepped;

    RandomUser(SubjectRig subjectRig, FrameCounter frameCounter, Random random) {
        this.subjectRig = subjectRig;
        this.frameCounter = frameCounter;
        this.random = random;
        device = subjectRig.thing.device();
        writable = subjectRig.channels().stream()
                .filter(device.settings()::mayWrite)
                .toList();
    }

    void act() {
        switch (random.nextInt(16)) {
            case 0, 1, 2 -> set(any(view -> view.scale() instanceof Fader));
            case 3, 4 -> set(any(view -> view.form() == View.Form.VOLUME));
            case 5, 6 -> set(any(view -> view.parameter().role() == Role.MUTE));
            case 7, 8, 9 -> step();
            case 10 -> withPreset(this::recall);
            case 11 -> fade();
            case 12 -> restore();
            case 13 -> set(any(view -> !view.parameter().everyday()));
            case 14 ->
                set(any(view -> view.parameter().role() == Role.STANDBY
                        || !view.parameter().everyday()));
            default -> workThePanel();
        }
    }

    List<CompletableFuture<?>> results() {
        return results;
    }

    private void set(View view) {
        results.add(device.set(view.id(), valueOf(view.scale())));
    }

    /** Steps that overlap go to one fader, so that they finish in order. ON may travel as a step too. */
    private void step() {
        if (frameCounter.steps.isIdle()) {
            stepped = any(view -> view.form() == View.Form.VOLUME);
        }
        String word = oneOf(List.of("INCREASE", "INCREASE", "DECREASE", "DECREASE", "DECREASE", "ON"));
        frameCounter.steps.give(() -> keep(device.set(stepped.id(), word)));
    }

    private void withPreset(IntConsumer action) {
        if (!subjectRig.simulator.presets().isEmpty()) {
            action.accept(oneOf(subjectRig.simulator.presets().subList(0, 3)));
        }
    }

    private void recall(int preset) {
        frameCounter.recalls.give(() -> keep(device.set(Parameter.PRESET, Value.of(preset))));
    }

    private void fade() {
        String id = any(view -> view.scale() instanceof Fader).id();
        results.add(device.fade(id, level(), Duration.ofMillis(random.nextInt(3000)))
                .thenCompose(Fade::arrival));
    }

    private void restore() {
        Map<String, Value> snapshot = new LinkedHashMap<>();
        for (int count = 0; count < 5; count++) {
            View view = any(candidate ->
                    candidate.scale() instanceof Fader || candidate.parameter().role() == Role.MUTE);
            snapshot.put(view.id(), valueOf(view.scale()));
        }
        if (subjectRig.isOnline()) {
            try {
                results.add(new Mix(device).restore(snapshot));
            } catch (ControlException refused) {
                assertTrue(refused.text().contains("minus sign"), refused.text());
            }
        }
    }

    /** Not during a step: a step down from a level that was raised after its read ends wherever that leaves it. */
    private void workThePanel() {
        if (!frameCounter.steps.isIdle()) {
            return;
        }
        Simulator simulator = subjectRig.simulator;
        String strip =
                any(view -> view.form() == View.Form.VOLUME).parameter().group().id();
        switch (random.nextInt(4)) {
            case 0 -> simulator.setGain(strip, -random.nextInt(30));
            case 1 -> simulator.setMuted(strip, random.nextBoolean());
            case 2 -> withPreset(simulator::recallPreset);
            default ->
                simulator.faults().stream()
                        .findFirst()
                        .ifPresent(fault -> simulator.setFault(fault, random.nextBoolean()));
        }
    }

    private Value valueOf(Scale scale) {
        if (scale instanceof Fader) {
            return Value.of(level());
        }
        if (scale instanceof Numeric numeric) {
            return Value.of(numeric.steps().at(random.nextInt(numeric.steps().count())));
        }
        return scale instanceof Choice choice
                ? Value.of(oneOf(choice.options()).value())
                : Value.of(random.nextBoolean());
    }

    private double level() {
        return random.nextDouble(-70, 20);
    }

    private View any(Predicate<View> kind) {
        return oneOf(writable.stream().filter(kind).toList());
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private CompletableFuture<?> keep(CompletableFuture<?> result) {
        results.add(result);
        return result;
    }
}
