/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.faults;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.openhab.binding.proaudio.internal.control.Device;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.testing.DeviceRig;
import org.openhab.binding.proaudio.testing.RiggedDevice;
import org.openhab.binding.proaudio.testing.SimulatedConnection;

/** One {@link Subject}, online in a virtual time of its own. */
public final class Trial {
    public static final double MAX_GAIN = -10;

    public final DeviceRig rig = new DeviceRig();
    public final Subject subject;
    public final Simulator simulator;
    public final SimulatedConnection connection;
    public final RiggedDevice thing;

    public Trial(Subject subject) {
        this(subject, UnaryOperator.identity());
    }

    /** {@code cable} may put something of its own between the line and the simulator. */
    public Trial(Subject subject, UnaryOperator<Object> cable) {
        this.subject = subject;
        simulator = subject.simulator(rig.clock());
        thing = attach(cable.apply(simulator));
        connection = thing.line().connection();
        connection.onSend(frame -> {});
    }

    /** The channels that two strips of each kind, the device itself and the extra patterns give. */
    public List<View> channels() {
        Device<?> device = thing.device();
        return device.catalog().views().stream()
                .filter(device.settings()::isChannel)
                .filter(view -> !view.parameter().group().id().matches(".*-([3-9]|\\d\\d)"))
                .toList();
    }

    public void link(List<View> views) {
        thing.watch(views.stream().map(View::id).toArray(String[]::new));
    }

    public boolean isOnline() {
        return thing.status().isOnline();
    }

    /** A second controller, with a clean line and no past. */
    RiggedDevice witness() {
        return attach(simulator);
    }

    private RiggedDevice attach(Object device) {
        RiggedDevice attached = rig.line(device, subject.medium())
                .attach(
                        subject.driver(simulator.thing()),
                        Map.of("maxGain", MAX_GAIN, "extraChannels", subject.extraChannels()));
        assertTrue(attached.status().isOnline(), () -> attached.status().toString());
        return attached;
    }
}
