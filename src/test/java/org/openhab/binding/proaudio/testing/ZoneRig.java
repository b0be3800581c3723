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
import java.util.concurrent.CompletableFuture;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.device.DeviceSettings;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.internal.strip.Strips;
import org.openhab.binding.proaudio.internal.strip.model.StoredStrip;
import org.openhab.binding.proaudio.internal.zone.control.Zone;
import org.openhab.binding.proaudio.internal.zone.control.ZoneCoordinator;
import org.openhab.binding.proaudio.internal.zone.member.DeviceThing;
import org.openhab.binding.proaudio.internal.zone.member.ZoneThing;
import org.openhab.binding.proaudio.internal.zone.stored.ZoneMemory;
import org.openhab.binding.proaudio.internal.zone.stored.ZoneSettings;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.ThingSpec;

/** Zones over real drivers and simulators, in virtual time. */
public final class ZoneRig {
    /** A simulated device and its thing, which can be restarted. */
    public final class Unit {
        public final Simulator simulator;
        public final RiggedLine line;
        private final Subject subject;
        private Map<String, ?> settings;
        private Strips strips = rig.strips(Map.of());
        private Identity identity = Identity.UNKNOWN;
        private RiggedDevice run;

        private Unit(Subject subject, Simulator simulator, RiggedLine line, Map<String, ?> settings) {
            this.subject = subject;
            this.settings = settings;
            this.simulator = simulator;
            this.line = line;
        }

        public DeviceControl<?> device() {
            return run.device();
        }

        public Strips strips() {
            return strips;
        }

        public double gain(String strip) {
            return simulator.gain(strip);
        }

        /** Stops it as its handler does, which first waits for up to 3 s. */
        public void stopInOrder() {
            String uid = units.keySet().stream()
                    .filter(key -> units.get(key) == this)
                    .findFirst()
                    .orElseThrow();
            CompletableFuture<Boolean> ready = CompletableFuture.allOf(coordinator.release(uid), device().finishFalls())
                    .thenCompose(released -> device().finishFalls());
            rig.advanceUntil(ready::isDone, Duration.ofSeconds(3));
            stop();
        }

        /** Its next start knows nothing of the unit. */
        public void stop() {
            stop(Identity.UNKNOWN);
        }

        private void stop(Identity stored) {
            identity = stored;
            run.device().close();
            run = null;
            publish();
            rig.advance(Duration.ZERO);
        }

        public void start() {
            ThingSpec spec = simulator.thing();
            Map<String, Object> all = new HashMap<>(spec.settings());
            all.putAll(settings);
            Driver<?> driver = subject.fixture()
                    .driver(new Settings(all), subject.medium() == Medium.SERIAL ? spec.baudRate() : 0);
            run = line.attach(driver, DeviceSettings.read(new Settings(settings), Map.of(), driver), identity, strips);
            publish();
        }

        public void edit(Map<String, ?> newSettings) {
            stop(run.identity());
            settings = newSettings;
            start();
        }

        /** Stops answering. */
        public void unplug() {
            line.connection().wire().setFaults(Faults.SILENT);
        }

        public void plugIn() {
            line.connection().wire().setFaults(Faults.NONE);
        }

        /** Stops answering, and lets time pass until that is noticed. */
        public void die() {
            unplug();
            assertTrue(rig.advanceUntil(() -> !run.status().isOnline(), Duration.ofSeconds(30)));
            rig.advance(Duration.ofMillis(50));
        }

        public void revive() {
            plugIn();
            assertTrue(rig.advanceUntil(() -> run.status().isOnline(), Duration.ofSeconds(30)));
            settle();
        }
    }

    public final DeviceRig rig = new DeviceRig();
    private ZoneCoordinator coordinator = new ZoneCoordinator(rig.scheduler());
    private final Map<String, Unit> units = new LinkedHashMap<>();
    private final Map<Zone, ZoneThing> things = new LinkedHashMap<>();
    private final Map<String, Zone> zones = new LinkedHashMap<>();

    /** Its strips start open at -30 dB. */
    public Unit add(String uid, Subject subject, Map<String, ?> settings) {
        return add(uid, subject, subject.simulator(rig.clock()), settings);
    }

    public Unit add(String uid, Subject subject, Simulator simulator, Map<String, ?> settings) {
        Unit unit = new Unit(subject, simulator, rig.line(simulator, subject.medium()), settings);
        for (String strip : unit.simulator.strips()) {
            unit.simulator.setMuted(strip, false);
            unit.simulator.setGain(strip, -30);
        }
        units.put(uid, unit);
        unit.start();
        outlastReload();
        return unit;
    }

    /** Another thing for the same simulator, on the same line. */
    public Unit addBeside(Unit other, String uid, Map<String, ?> settings) {
        Unit unit = new Unit(other.subject, other.simulator, other.line, settings);
        units.put(uid, unit);
        unit.start();
        outlastReload();
        return unit;
    }

    public void remove(String uid) {
        units.get(uid).stop();
        units.remove(uid);
        publish();
    }

    /** @param more pairs of a setting's name and value */
    public Zone zone(String members, Object... more) {
        return named("zone" + things.size(), members, more);
    }

    public Zone named(String id, String members, Object... more) {
        Map<String, Object> settings = new HashMap<>(Map.of("members", members));
        for (int index = 0; index < more.length; index += 2) {
            settings.put((String) more[index], more[index + 1]);
        }
        return named(id, settings, ZoneMemory.NONE);
    }

    public Zone named(String id, Map<String, ?> settings, ZoneMemory memory) {
        Zone zone = start(new ZoneThing("proaudio:zone:" + id, id), read(settings), memory);
        settle();
        return zone;
    }

    /** Lets no time pass. */
    public Zone startAtOnce(String id, Map<String, ?> settings) {
        return start(new ZoneThing("proaudio:zone:" + id, id), read(settings), ZoneMemory.NONE);
    }

    /** The present run of the zone. */
    public Zone now(Zone zone) {
        return zones.get(things.get(zone).uid());
    }

    public Zone restart(Zone zone) {
        return restart(zone, zone.settings());
    }

    /** Restarts it as an edit of its settings does. */
    public Zone restart(Zone zone, Map<String, ?> settings) {
        return restart(zone, read(settings));
    }

    public void delete(Zone zone) {
        zone.close();
        zones.remove(things.get(zone).uid());
        coordinator.deleted(things.get(zone).uid());
        publish();
    }

    /** Ends openHAB at once, so that only what is stored survives, and starts it again after {@code meanwhile}. */
    public void restartOpenhab(Runnable meanwhile) {
        Map<Zone, ZoneMemory> memories = new LinkedHashMap<>();
        zones.values().forEach(zone -> memories.put(zone, zone.memory()));
        Map<Unit, Map<String, StoredStrip>> stored = new HashMap<>();
        units.values().forEach(unit -> stored.put(unit, unit.strips.stored()));
        units.values().forEach(unit -> unit.stop(unit.run.identity()));
        memories.keySet().forEach(Zone::close);
        meanwhile.run();
        coordinator = new ZoneCoordinator(rig.scheduler());
        units.values().forEach(unit -> unit.strips = rig.strips(stored.get(unit)));
        memories.forEach((zone, memory) -> start(things.get(zone), zone.settings(), memory));
        units.values().forEach(Unit::start);
    }

    public Value set(Zone zone, String channel, Object value) {
        Value held = rig.await(zone.set(channel, value.toString()));
        rig.advance(Duration.ofMillis(25));
        return held;
    }

    /** Long enough for a fade and a round of polling. */
    public void settle() {
        rig.advance(Duration.ofSeconds(5));
    }

    /** Afterwards a change at a device counts as a person's again. */
    public void outlastReload() {
        rig.advance(Duration.ofSeconds(16));
    }

    private Zone restart(Zone zone, ZoneSettings settings) {
        zone.close();
        Zone next = start(things.get(zone), settings, zone.memory());
        settle();
        return next;
    }

    private Zone start(ZoneThing thing, ZoneSettings settings, ZoneMemory memory) {
        Zone zone = new Zone(coordinator, thing, settings, memory);
        things.put(zone, thing);
        zones.put(thing.uid(), zone);
        publish();
        zone.start();
        return zone;
    }

    private static ZoneSettings read(Map<String, ?> settings) {
        return ZoneSettings.read(new Settings(settings), Optional.empty());
    }

    private void publish() {
        coordinator.use(
                units.entrySet().stream()
                        .map(unit -> new DeviceThing(
                                unit.getKey(),
                                unit.getKey().replaceFirst(".*:", ""),
                                unit.getValue().strips,
                                Optional.ofNullable(unit.getValue().run).map(RiggedDevice::device)))
                        .toList(),
                zones.values().stream().map(things::get).toList());
    }
}
