/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.time.Duration;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.testing.DeviceRig;
import org.openhab.binding.proaudio.testing.SimulatedConnection;

/** A simulator on a link of its own. */
final class Unit {
    final String name;
    final Subject subject;
    final Simulator simulator;
    final SimulatedConnection connection;
    final Link link;
    final Traits traits;

    private final FrameTap tap;
    private Runnable afterWrite = () -> {};

    Unit(String name, Subject subject, DeviceRig rig, Trace trace) {
        this.name = name;
        this.subject = subject;
        simulator = subject.simulator(new SimClock() {
            @Override
            public long nanoTime() {
                return rig.scheduler().nanoTime();
            }

            @Override
            public void schedule(Duration delay, Runnable task) {
                rig.scheduler().schedule(delay, () -> {
                    task.run();
                    afterWrite.run();
                });
            }
        });
        tap = new FrameTap(simulator, trace);
        connection = new SimulatedConnection(rig.scheduler(), tap, subject.medium());
        connection.onSend(frame -> {
            trace.noteFrame(name, frame);
            tap.sending(frame);
        });
        link = new Link(name, rig, connection, trace);
        traits = Traits.of(subject, link);
    }

    /**
     * @param writes runs after each frame, and after whatever the unit carries out later
     * @param strays runs after a datagram that came late
     */
    void observe(Runnable writes, Runnable strays) {
        afterWrite = writes;
        tap.report(writes, strays);
    }
}
