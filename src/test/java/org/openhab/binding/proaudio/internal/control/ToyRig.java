/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.control;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.sim.Wire;
import org.openhab.binding.proaudio.testing.DeviceRig;
import org.openhab.binding.proaudio.testing.RiggedDevice;
import org.openhab.binding.proaudio.testing.RiggedLine;

/** A toy device under control, in virtual time. */
abstract class ToyRig {
    static final String GAIN = "output-1#gain";
    static final String VOLUME = "output-1#volume";
    static final String MUTE = "output-1#mute";
    static final String PRESET = "device#preset";
    static final Pacing SLOW = Pacing.oneAtATime(Duration.ofMillis(200));

    final DeviceRig rig = new DeviceRig();
    final ToyDevice toy = new ToyDevice();
    final RiggedLine line = rig.line(toy, Medium.UDP);
    final Wire wire = line.connection().wire();
    RiggedDevice amp;
    Device<?> device;

    void start(Pacing pacing, Map<String, ?> settings, String... watched) {
        amp = line.attach(new ToyDriver(pacing), settings);
        device = amp.device();
        amp.watch(watched);
        seconds(1.5);
        line.sent().clear();
        amp.published().clear();
    }

    void seconds(double time) {
        rig.advance(Duration.ofMillis(Math.round(time * 1000)));
    }

    /** The frames sent, without their cookies. */
    List<String> frames() {
        return line.sent().stream().map(sent -> sent.text().split(" ", 2)[1]).toList();
    }

    long count(String frame) {
        return frames().stream().filter(frame::equals).count();
    }

    List<Value> published(String id) {
        return amp.published().stream()
                .filter(event -> event.id().equals(id))
                .map(RiggedDevice.Published::value)
                .toList();
    }

    ControlException failure(CompletableFuture<?> future) {
        return assertThrows(ControlException.class, () -> rig.await(future));
    }
}
