/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.device.DeviceSettings;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.driver.Probe;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.internal.strip.Strips;

/** A line to a simulator that records what is sent on it. */
public final class RiggedLine {
    public record Sent(Duration time, byte[] frame) {
        public String hex() {
            return HexFormat.ofDelimiter(" ").formatHex(frame);
        }

        public String text() {
            return new String(frame, StandardCharsets.ISO_8859_1);
        }
    }

    private final DeviceRig rig;
    private final SimulatedConnection connection;
    private final Line line;
    private final List<Sent> sent = new ArrayList<>();

    RiggedLine(DeviceRig rig, SimulatedConnection connection) {
        this.rig = rig;
        this.connection = connection;
        connection.onSend(frame -> sent.add(new Sent(rig.now(), frame)));
        line = new Line(connection, rig.scheduler(), Line.Listener.NONE);
        line.open();
    }

    /** Starts a device, and lets time pass until it is online, or for 10 s. */
    public RiggedDevice attach(Driver<?> driver, Map<String, ?> settings) {
        return attach(driver, DeviceSettings.read(new Settings(settings), Map.of(), driver), Identity.UNKNOWN);
    }

    public RiggedDevice attach(Driver<?> driver, DeviceSettings settings, Identity stored) {
        return attach(driver, settings, stored, rig.strips(Map.of()));
    }

    public RiggedDevice attach(Driver<?> driver, DeviceSettings settings, Identity stored, Strips strips) {
        RiggedDevice device = new RiggedDevice(rig, this, new DeviceControl<>(line, driver, settings, stored, strips));
        rig.advanceUntil(() -> device.status().isOnline(), Duration.ofSeconds(10));
        return device;
    }

    public Optional<Probe.Found> probe(Probe probe) {
        return rig.await(line.probe(probe));
    }

    /** Clear it to start counting. */
    public List<Sent> sent() {
        return sent;
    }

    public SimulatedConnection connection() {
        return connection;
    }

    public Line line() {
        return line;
    }
}
