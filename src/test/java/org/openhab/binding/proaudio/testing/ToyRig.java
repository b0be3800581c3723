/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.sim.Wire;

/** A toy device under control, in virtual time. */
public abstract class ToyRig {
    protected static final String GAIN = "output-1#gain";
    protected static final String VOLUME = "output-1#volume";
    protected static final String MUTE = "output-1#mute";
    protected static final String PRESET = "device#preset";
    protected static final Pacing SLOW = Pacing.oneAtATime(Duration.ofMillis(200));

    protected final DeviceRig rig = new DeviceRig();
    protected final ToyDevice toy = new ToyDevice();
    protected final RiggedLine line = rig.line(toy, Medium.UDP);
    protected final Wire wire = line.connection().wire();
    protected RiggedDevice amp;
    protected DeviceControl<?> device;

    protected void start(Pacing pacing, Map<String, ?> settings, String... watched) {
        amp = line.attach(new ToyDriver(pacing), settings);
        device = amp.device();
        amp.watch(watched);
        seconds(1.5);
        line.sent().clear();
        amp.published().clear();
    }

    protected void seconds(double time) {
        rig.advance(Duration.ofMillis(Math.round(time * 1000)));
    }

    /** The frames sent, without their cookies. */
    protected List<String> frames() {
        return line.sent().stream().map(sent -> sent.text().split(" ", 2)[1]).toList();
    }

    protected long count(String frame) {
        return frames().stream().filter(frame::equals).count();
    }

    protected List<Value> published(String id) {
        return amp.published().stream()
                .filter(event -> event.id().equals(id))
                .map(RiggedDevice.Published::value)
                .toList();
    }

    protected ControlException failure(CompletableFuture<?> future) {
        return assertThrows(ControlException.class, () -> rig.await(future));
    }
}
