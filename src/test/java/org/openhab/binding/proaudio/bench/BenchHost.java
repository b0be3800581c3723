/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.openhab.binding.proaudio.demo.host.PackagedBinding;
import org.openhab.binding.proaudio.demo.host.ThingListener;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.ThingHandler;
import org.openhab.core.types.State;
import org.osgi.framework.BundleException;

/** The packaged jar in Felix with one UDP bridge. Unlike the tests' host it keeps no history, which would cost heap. */
final class BenchHost implements ThingListener, AutoCloseable {
    private static final ThingUID BRIDGE = new ThingUID("proaudio:udp:bench");

    private final PackagedBinding binding;
    private int batches;
    private String token = UUID.randomUUID().toString();
    private volatile BiConsumer<ChannelUID, State> observer = (channel, state) -> {};

    BenchHost() throws IOException, BundleException {
        binding = new PackagedBinding(jar(), addonSettings(), this);
        binding.things().add(BRIDGE, null, Map.of("localAddress", "127.0.0.1"));
    }

    static Path jar() {
        return Path.of(System.getProperty("proaudio.jar"));
    }

    /** Adds a thing for each of these ports of 127.0.0.1, and waits until all are ONLINE. */
    List<ThingUID> add(String thingType, List<Integer> ports) {
        return add(thingType, ports, Map.of());
    }

    List<ThingUID> add(String thingType, List<Integer> ports, Map<String, ?> more) {
        // A port may come round again with another unit, which a thing of the same UID would take for a stranger.
        batches++;
        List<ThingUID> added = new ArrayList<>();
        for (int port : ports) {
            ThingUID uid = new ThingUID("proaudio:" + thingType + ":bench:at" + port + "-" + batches);
            Map<String, Object> settings = new HashMap<>(more);
            settings.putAll(Map.of("host", "127.0.0.1", "port", port));
            binding.things().add(uid, BRIDGE, settings);
            added.add(uid);
        }
        eventually(() -> requireOnline(added));
        return added;
    }

    /** Adds the thing of a device behind a bridge of its own, and waits until it is ONLINE. */
    ThingUID add(ServedDevice device) {
        ThingUID bridge = new ThingUID(device.bridgeUid());
        ThingUID uid = new ThingUID(device.thingUid());
        binding.things().add(bridge, null, device.bridgeSettings());
        binding.things().add(uid, bridge, device.thingSettings());
        eventually(() -> requireOnline(List.of(uid)));
        return uid;
    }

    ThingUID addZone(Map<String, ?> settings) {
        return addZones(List.of(settings)).get(0);
    }

    /** Adds a zone for each of these settings, and waits until all are ONLINE. */
    List<ThingUID> addZones(List<? extends Map<String, ?>> settings) {
        batches++;
        List<ThingUID> added = new ArrayList<>();
        for (Map<String, ?> own : settings) {
            ThingUID uid = new ThingUID("proaudio:zone:room" + added.size() + "-" + batches);
            binding.things().add(uid, null, own);
            added.add(uid);
        }
        eventually(() -> requireOnline(added));
        return added;
    }

    /** The entries by which a zone names each output of these amplifiers. */
    static List<String> outputs(List<ThingUID> amplifiers, int each) {
        return amplifiers.stream()
                .flatMap(thing -> IntStream.rangeClosed(1, each).mapToObj(output -> thing + "/output-" + output))
                .toList();
    }

    /** What an open rack page is sent. */
    InputStream openPage() throws IOException {
        URLConnection page = binding.url("/proaudio/api/stream").toURL().openConnection();
        page.setRequestProperty("X-Rack-Token", token);
        return page.getInputStream();
    }

    /** A new token ends all streams. */
    void closePages() throws IOException {
        token = UUID.randomUUID().toString();
        binding.configure(addonSettings());
    }

    private Map<String, String> addonSettings() {
        return Map.of("scanAddresses", "127.0.0.1", "rackToken", token);
    }

    ThingStatus status(ThingUID thing) {
        return binding.things().get(thing).getStatus();
    }

    void requireOnline(List<ThingUID> things) {
        things.forEach(uid -> assertEquals(ThingStatus.ONLINE, status(uid), uid::toString));
    }

    void disable(ThingUID thing) {
        binding.things().disable(thing);
    }

    void remove(List<ThingUID> things) {
        for (ThingUID uid : things) {
            channels(uid).forEach(binding.things()::unlink);
            binding.things().remove(uid);
        }
        eventually(() -> assertEquals(
                0,
                things.stream()
                        .flatMap(uid -> binding.things().find(uid).stream())
                        .count()));
    }

    /** Leaves the empty bridge. */
    void clear() {
        observer = (channel, state) -> {};
        remove(binding.things().all().stream()
                .map(Thing::getUID)
                .filter(uid -> !uid.equals(BRIDGE))
                .toList());
    }

    ChannelUID link(ThingUID thing, String id) {
        ChannelUID channel = new ChannelUID(thing, id);
        binding.things().link(channel);
        return channel;
    }

    void linkAll(ThingUID thing) {
        channels(thing).forEach(binding.things()::link);
    }

    List<ChannelUID> channels(ThingUID thing) {
        return binding.things().get(thing).getChannels().stream()
                .map(Channel::getUID)
                .toList();
    }

    ThingHandler handler(ThingUID thing) {
        return binding.things().get(thing).getHandler();
    }

    /** The observer runs on the binding's thread, where openHAB would post the state to its event bus. */
    void onState(BiConsumer<ChannelUID, State> newObserver) {
        observer = newObserver;
    }

    @Override
    public void stateUpdated(ChannelUID channel, State state) {
        observer.accept(channel, state);
    }

    @Override
    public void statusChanged(ThingUID thing, ThingStatusInfo status) {}

    @Override
    public void triggered(ChannelUID channel, String event) {}

    @Override
    public void thingUpdated(Thing thing) {}

    @Override
    public void close() {
        binding.close();
    }
}
