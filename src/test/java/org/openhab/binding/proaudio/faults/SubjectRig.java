/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.faults;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.settings.IdPattern;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.testing.DeviceRig;
import org.openhab.binding.proaudio.testing.RiggedDevice;
import org.openhab.binding.proaudio.testing.SimulatedConnection;

/** One {@link Subject}, online in a virtual time of its own. */
public final class SubjectRig {
    public static final double MAX_GAIN = -10;

    public final DeviceRig rig = new DeviceRig();
    public final Subject subject;
    public final Simulator simulator;
    public final SimulatedConnection connection;
    public final RiggedDevice thing;

    private final Map<String, Object> settings;

    public SubjectRig(Subject subject) {
        this(subject, UnaryOperator.identity(), Map.of("maxGain", MAX_GAIN, "extraChannels", subject.extraChannels()));
    }

    /**
     * For the fuzzer: {@code cable} puts something between the line and the simulator. The thing has no patterns,
     * since checking them against the family's largest catalog would take longer than the trial.
     */
    public SubjectRig(Subject subject, UnaryOperator<Object> cable) {
        this(subject, cable, Map.of("maxGain", MAX_GAIN, "allowMaintenance", true));
    }

    private SubjectRig(Subject subject, UnaryOperator<Object> cable, Map<String, Object> settings) {
        this.subject = subject;
        this.settings = settings;
        simulator = subject.simulator(rig.clock());
        thing = attach(cable.apply(simulator));
        connection = thing.line().connection();
        connection.onSend(frame -> {});
    }

    /** The channels that two strips of each kind, the device itself and the extra patterns give. */
    public List<View> channels() {
        List<IdPattern> extras =
                subject.extraChannels().stream().map(IdPattern::new).toList();
        return thing.device().catalog().views().stream()
                .filter(view ->
                        view.parameter().everyday() || extras.stream().anyMatch(extra -> extra.matches(view.id())))
                .filter(view -> !view.parameter().group().id().matches(".*-([3-9]|\\d\\d)"))
                .toList();
    }

    public void link(List<View> views) {
        thing.watch(views.stream().map(View::id).toArray(String[]::new));
    }

    public boolean isOnline() {
        return thing.status().isOnline();
    }

    /** A preset or the front panel may pass {@code maxGain}, so the warning of that counts only where it is untrue. */
    List<Message> warningsBesideLoudFaders() {
        return thing.status().details().stream()
                .filter(warning -> !warning.key().equals("device.above-max-gain") || !namesOnlyLoudFaders(warning))
                .toList();
    }

    private boolean namesOnlyLoudFaders(Message warning) {
        RiggedDevice witness = witness();
        return Stream.of(warning.toString().split("[ ,.]+"))
                .filter(word -> word.contains("#"))
                .allMatch(id -> witness.get(id).asDouble() > MAX_GAIN);
    }

    /** A second controller, with a clean line and no past. */
    RiggedDevice witness() {
        return attach(simulator);
    }

    private RiggedDevice attach(Object device) {
        RiggedDevice attached = rig.line(device, subject.medium()).attach(subject.driver(simulator.thing()), settings);
        assertTrue(attached.status().isOnline(), () -> attached.status().toString());
        return attached;
    }
}
