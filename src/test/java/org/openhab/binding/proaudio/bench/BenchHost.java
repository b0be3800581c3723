/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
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
    private volatile BiConsumer<ChannelUID, State> observer = (channel, state) -> {};

    BenchHost() throws IOException, BundleException {
        binding = new PackagedBinding(jar(), Map.of("scanAddresses", "127.0.0.1"), this);
        binding.things().add(BRIDGE, null, Map.of("localAddress", "127.0.0.1"));
    }

    static Path jar() {
        return Path.of(System.getProperty("proaudio.jar"));
    }

    /** Adds a thing for each of these ports of 127.0.0.1, and waits until all are ONLINE. */
    List<ThingUID> add(String thingType, List<Integer> ports) {
        // A port may come round again with another unit, which a thing of the same UID would take for a stranger.
        batches++;
        List<ThingUID> added = new ArrayList<>();
        for (int port : ports) {
            ThingUID uid = new ThingUID("proaudio:" + thingType + ":bench:at" + port + "-" + batches);
            binding.things().add(uid, BRIDGE, Map.of("host", "127.0.0.1", "port", port));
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

    ThingUID addZone(List<String> members) {
        ThingUID uid = new ThingUID("proaudio:zone:bench");
        binding.things().add(uid, null, Map.of("members", members));
        eventually(() -> requireOnline(List.of(uid)));
        return uid;
    }

    void requireOnline(List<ThingUID> things) {
        things.forEach(uid ->
                assertEquals(ThingStatus.ONLINE, binding.things().get(uid).getStatus(), uid::toString));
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
