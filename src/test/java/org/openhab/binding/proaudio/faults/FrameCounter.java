/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.faults;

import java.util.function.Consumer;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.sim.DatagramDevice;
import org.openhab.binding.proaudio.sim.Loopback;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.StreamDevice;
import org.openhab.binding.proaudio.sim.Wire;

/** A second simulator that hears every frame before the wire can lose or double it, to count recalls and steps. */
final class FrameCounter {
    final NoRepeatCheck recalls;
    final NoRepeatCheck steps;

    FrameCounter(SubjectRig subjectRig) {
        Simulator twin = subjectRig.subject.simulator(subjectRig.rig.clock());
        recalls = new NoRepeatCheck("recall", twin.audit()::recalls);
        steps = new NoRepeatCheck("step", twin.audit()::steps);
        Consumer<byte[]> ear = ear(twin, subjectRig.subject.medium());
        subjectRig.connection.onSend(frame -> {
            ear.accept(frame.clone());
            recalls.frameSent(subjectRig.rig.now());
            steps.frameSent(subjectRig.rig.now());
        });
    }

    private static Consumer<byte[]> ear(Simulator twin, Medium medium) {
        if (medium == Medium.UDP) {
            Wire wire = new Wire(SimClock.system());
            return frame -> wire.deliver((DatagramDevice) twin, frame, Loopback.anyPort(), (target, reply) -> {});
        }
        return ((StreamDevice) twin).connect(new StreamDevice.Peer() {
            @Override
            public void send(byte[] frame) {}

            @Override
            public void close() {}
        })::received;
    }
}
