/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.internal.zone.control.DeviceThing;
import org.openhab.binding.proaudio.internal.zone.control.House;
import org.openhab.binding.proaudio.internal.zone.control.Zone;
import org.openhab.binding.proaudio.internal.zone.stored.ZoneMemory;
import org.openhab.binding.proaudio.internal.zone.stored.ZoneSettings;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.Simulator;

/** Zones over real drivers and simulators, in virtual time. */
public final class ZoneRig {
    /** A simulated device and its thing, which can be restarted. */
    public final class Unit {
        public final Simulator simulator;
        public final RiggedLine line;
        private final Subject subject;
        private final Map<String, ?> settings;
        private RiggedDevice run;

        private Unit(Subject subject, Map<String, ?> settings) {
            this.subject = subject;
            this.settings = settings;
            simulator = subject.simulator(rig.clock());
            line = rig.line(simulator, subject.medium());
        }

        public DeviceControl<?> device() {
            return run.device();
        }

        public double gain(String strip) {
            return simulator.gain(strip);
        }

        public void stop() {
            run.device().close();
            run = null;
            publish();
            rig.advance(Duration.ZERO);
        }

        public void start() {
            run = line.attach(subject.driver(simulator.thing()), settings);
            publish();
        }

        /** Stops answering, and lets time pass until that is noticed. */
        public void die() {
            line.connection().wire().setFaults(Faults.SILENT);
            assertTrue(rig.advanceUntil(() -> !run.status().isOnline(), Duration.ofSeconds(30)));
            rig.advance(Duration.ZERO);
        }

        public void revive() {
            line.connection().wire().setFaults(Faults.NONE);
            assertTrue(rig.advanceUntil(() -> run.status().isOnline(), Duration.ofSeconds(30)));
            settle();
        }
    }

    public final DeviceRig rig = new DeviceRig();
    private final House house = new House(rig.scheduler());
    private final Map<String, Unit> units = new LinkedHashMap<>();

    /** Its strips start open at -30 dB. */
    public Unit add(String uid, Subject subject, Map<String, ?> settings) {
        Unit unit = new Unit(subject, settings);
        for (String strip : unit.simulator.strips()) {
            unit.simulator.setMuted(strip, false);
            unit.simulator.setGain(strip, -30);
        }
        units.put(uid, unit);
        unit.start();
        return unit;
    }

    public void remove(String uid) {
        units.get(uid).stop();
        units.remove(uid);
        publish();
    }

    /** @param more pairs of a setting's name and value */
    public Zone zone(String members, Object... more) {
        Map<String, Object> settings = new HashMap<>(Map.of("members", members));
        for (int index = 0; index < more.length; index += 2) {
            settings.put((String) more[index], more[index + 1]);
        }
        return start(new Zone(house, ZoneSettings.read(new Settings(settings)), ZoneMemory.NONE));
    }

    public Zone restart(Zone zone) {
        zone.close();
        return start(new Zone(house, zone.settings(), zone.memory()));
    }

    /** Restarts it as an edit of its settings does. */
    public Zone restart(Zone zone, Map<String, ?> settings) {
        zone.close();
        return start(new Zone(house, ZoneSettings.read(new Settings(settings)), zone.memory()));
    }

    public Value set(Zone zone, String channel, Object value) {
        Value held = rig.await(zone.set(channel, value.toString()));
        rig.advance(Duration.ZERO);
        return held;
    }

    /** Long enough for a fade and a round of polling. */
    public void settle() {
        rig.advance(Duration.ofSeconds(5));
    }

    private Zone start(Zone zone) {
        zone.start();
        settle();
        return zone;
    }

    private void publish() {
        house.use(units.entrySet().stream()
                .map(unit -> new DeviceThing(
                        unit.getKey(),
                        unit.getKey().replaceFirst(".*:", ""),
                        Optional.ofNullable(unit.getValue().run).map(RiggedDevice::device)))
                .toList());
    }
}
