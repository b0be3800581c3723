/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.openhab.binding.proaudio.demo.host.MemoryStorageService;
import org.openhab.binding.proaudio.internal.command.Controllable;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.command.Mix;
import org.openhab.binding.proaudio.internal.device.DeviceListener;
import org.openhab.binding.proaudio.internal.device.DeviceSettings;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.handler.StripStore;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.internal.transport.Scheduler;
import org.openhab.binding.proaudio.internal.zone.control.Zone;
import org.openhab.binding.proaudio.internal.zone.control.ZoneChannel;
import org.openhab.binding.proaudio.internal.zone.control.ZoneCoordinator;
import org.openhab.binding.proaudio.internal.zone.control.ZoneView;
import org.openhab.binding.proaudio.internal.zone.member.DeviceThing;
import org.openhab.binding.proaudio.internal.zone.member.ZoneThing;
import org.openhab.binding.proaudio.internal.zone.stored.ZoneMemory;
import org.openhab.binding.proaudio.internal.zone.stored.ZoneSettings;

/** Does what openHAB and the handlers do. No other class here knows how the binding is put together. */
final class BindingUnderTest {
    private record DeviceConfig(Unit unit, Map<String, ?> settings, Set<String> linked) {}

    /** One life of the JVM. */
    private final class Process implements Scheduler {
        final Map<String, Line> lines = new LinkedHashMap<>();
        final Map<String, DeviceControl<?>> devices = new LinkedHashMap<>();
        final Map<String, Zone> zones = new LinkedHashMap<>();
        final ZoneCoordinator coordinator = new ZoneCoordinator(this);
        final StripStore strips = new StripStore(storage, this, Runnable::run);

        @Override
        public long nanoTime() {
            return clock.nanoTime();
        }

        @Override
        public Timer schedule(Duration delay, Runnable task) {
            return clock.schedule(delay, () -> {
                if (process == this) {
                    task.run();
                }
            });
        }
    }

    private final Scheduler clock;
    private final Map<String, DeviceConfig> deviceConfigs = new LinkedHashMap<>();
    private final Map<String, Map<String, ?>> zoneConfigs = new LinkedHashMap<>();
    private final Map<String, Value> published = new HashMap<>();
    private final Map<String, Identity> storedIdentities = new HashMap<>();
    private final MemoryStorageService storage = new MemoryStorageService();
    private final Map<String, ZoneMemory> storedZones = new HashMap<>();
    private Process process;

    BindingUnderTest(Scheduler clock) {
        this.clock = clock;
    }

    void addDevice(Unit unit, Map<String, ?> settings, Set<String> linked) {
        deviceConfigs.put(unit.name, new DeviceConfig(unit, settings, linked));
    }

    /** Adds a zone, or restarts it with these settings. */
    void configureZone(String name, Map<String, ?> settings) {
        zoneConfigs.put(name, settings);
        if (isRunning()) {
            if (isRunning(name)) {
                stopZone(name);
            }
            startZone(name);
        }
    }

    void deleteZone(String name) {
        stopZone(name);
        zoneConfigs.remove(name);
        storedZones.remove(name);
        process.coordinator.deleted(zoneThing(name).uid());
        tellZonesOfDevices();
    }

    boolean isRunning() {
        return process != null;
    }

    boolean isRunning(String thing) {
        return isRunning() && (process.devices.containsKey(thing) || process.zones.containsKey(thing));
    }

    /** Starts openHAB, which starts things in no fixed order. */
    void start(boolean zonesFirst) {
        process = new Process();
        deviceConfigs.forEach((name, config) -> {
            Line line = new Line(config.unit().connection, process, Line.Listener.NONE);
            process.lines.put(name, line);
            line.open();
        });
        tellZonesOfDevices();
        inOrder(
                zonesFirst,
                () -> zoneConfigs.keySet().forEach(this::startZone),
                () -> deviceConfigs.keySet().forEach(this::startDevice));
    }

    /** Disposes of every thing. The process lives until {@link #kill}. */
    void stopThings(boolean zonesFirst) {
        inOrder(
                zonesFirst,
                () -> zoneConfigs.keySet().forEach(this::stopZone),
                () -> List.copyOf(process.devices.keySet()).forEach(this::stopDevice));
        process.lines.values().forEach(Line::close);
        process.strips.flush();
    }

    /** Only the storage is left. */
    void kill() {
        process = null;
        published.clear();
        deviceConfigs.values().forEach(config -> config.unit().connection.close());
    }

    void startDevice(String name) {
        DeviceConfig config = deviceConfigs.get(name);
        Driver<?> driver = config.unit().subject.driver(config.unit().simulator.thing());
        DeviceControl<?> device = new DeviceControl<>(
                process.lines.get(name),
                driver,
                DeviceSettings.read(new Settings(config.settings()), Map.of(), driver),
                storedIdentities.getOrDefault(name, Identity.UNKNOWN),
                process.strips.of(name));
        device.subscribe(new DeviceListener() {
                    @Override
                    public void identified(Identity identity) {
                        storedIdentities.put(name, identity);
                    }

                    @Override
                    public void published(View view, Value value) {
                        published.put(name + "/" + view.id(), value);
                    }
                })
                .watch(config.linked());
        device.start();
        process.devices.put(name, device);
        tellZonesOfDevices();
    }

    void stopDevice(String name) {
        process.devices.remove(name).close();
        process.strips.flush();
        tellZonesOfDevices();
    }

    Controllable thing(String name) {
        return process.zones.containsKey(name) ? process.zones.get(name) : process.devices.get(name);
    }

    /** Completes when the fade has ended. */
    CompletableFuture<?> fade(String thing, String channel, double decibels, Duration time) {
        return process.zones.containsKey(thing)
                ? process.zones.get(thing).fade(channel, decibels, time).thenCompose(fade -> fade.arrival())
                : process.devices.get(thing).fade(channel, decibels, time).thenCompose(fade -> fade.arrival());
    }

    CompletableFuture<?> muteAll(String device, boolean mute) {
        return new Mix(process.devices.get(device)).muteAll(mute);
    }

    CompletableFuture<Map<String, Value>> snapshot(String device) {
        return new Mix(process.devices.get(device)).read();
    }

    CompletableFuture<?> restore(String device, Map<String, Value> snapshot) {
        return new Mix(process.devices.get(device)).restore(snapshot);
    }

    /** What an item that is linked to the channel shows. */
    Value published(String thing, String channel) {
        return published.getOrDefault(thing + "/" + channel, Value.UNDEFINED);
    }

    boolean isOnline(String device) {
        return process.devices.get(device).status().isOnline();
    }

    boolean hasStatusText(String zone) {
        return !process.zones.get(zone).view().status().details().isEmpty();
    }

    private void startZone(String name) {
        Zone zone = new Zone(
                process.coordinator,
                zoneThing(name),
                ZoneSettings.read(new Settings(zoneConfigs.get(name)), Optional.empty()),
                storedZones.getOrDefault(name, ZoneMemory.NONE));
        zone.listen(new Zone.Listener() {
            @Override
            public void changed(ZoneView before, ZoneView now) {
                List.of(ZoneChannel.values()).forEach(channel -> repeat(channel, now));
            }

            @Override
            public void repeat(ZoneChannel channel, ZoneView now) {
                published.put(name + "/" + channel.id(), now.value(channel));
            }

            @Override
            public void remember(ZoneMemory memory) {
                storedZones.put(name, memory);
            }
        });
        process.zones.put(name, zone);
        zone.start();
        List.of(ZoneChannel.values()).forEach(channel -> zone.refresh(channel.id()));
    }

    private void stopZone(String name) {
        Zone zone = process.zones.remove(name);
        zone.close();
        storedZones.put(name, zone.memory());
    }

    private void tellZonesOfDevices() {
        process.coordinator.use(
                deviceConfigs.keySet().stream()
                        .map(name -> new DeviceThing(
                                name, name, process.strips.of(name), Optional.ofNullable(process.devices.get(name))))
                        .toList(),
                zoneConfigs.keySet().stream().map(BindingUnderTest::zoneThing).toList());
    }

    private static ZoneThing zoneThing(String name) {
        return new ZoneThing("proaudio:zone:" + name, name);
    }

    private static void inOrder(boolean asGiven, Runnable first, Runnable second) {
        (asGiven ? first : second).run();
        (asGiven ? second : first).run();
    }
}
