/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.faults;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Polling;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.testing.RiggedDevice;

/** Compares what was last published with the device. */
final class PublishedValues {
    private PublishedValues() {}

    /** Takes the simulator's word where it has one, and that of a second controller for every channel. */
    static List<String> differences(SubjectRig subjectRig) {
        Map<String, Value> items = new HashMap<>();
        subjectRig.thing.published().forEach(published -> items.put(published.id(), published.value()));
        List<View> readable = subjectRig.channels().stream()
                .filter(view -> view.parameter().access().readable())
                .filter(view -> view.parameter().polling() != Polling.METER)
                .filter(view -> view.parameter().role() != Role.TEMPERATURE)
                .toList();
        List<String> differences = new ArrayList<>();
        RiggedDevice witness = subjectRig.witness();
        for (View view : readable) {
            Value item = items.getOrDefault(view.id(), Value.UNDEFINED);
            Stream.concat(onThePanel(subjectRig.simulator, view).stream(), Stream.of(witness.get(view.id())))
                    .filter(held -> !held.equals(item))
                    .findFirst()
                    .ifPresent(held -> differences.add(view.id() + " shows " + item + " but is " + held));
        }
        return differences;
    }

    private static Optional<Value> onThePanel(Simulator simulator, View view) {
        String strip = view.parameter().group().id();
        if (simulator.strips().contains(strip)) {
            if (view.id().endsWith("#gain") && view.scale() instanceof Fader fader) {
                return Optional.of(fader.fromDevice(Value.of(simulator.gain(strip))));
            }
            if (view.id().endsWith("#mute")) {
                return Optional.of(Value.of(simulator.muted(strip)));
            }
        }
        if (view.id().equals(Parameter.PRESET) && simulator.preset() >= 0) {
            return Optional.of(Value.of(simulator.preset()));
        }
        return view.id().equals(Parameter.STANDBY) ? Optional.of(Value.of(simulator.standby())) : Optional.empty();
    }
}
