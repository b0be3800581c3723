/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.openhab.binding.proaudio.demo.host.ThingListener;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.types.State;

/** Keeps everything that handlers report, in order. */
public final class Recorder implements ThingListener {
    private final Map<ThingUID, List<ThingStatusInfo>> statuses = new HashMap<>();
    private final Map<ThingUID, List<Thing>> updates = new HashMap<>();
    private final Map<ChannelUID, List<State>> states = new HashMap<>();
    private final Map<ChannelUID, List<String>> triggers = new HashMap<>();
    private final Map<ChannelUID, Runnable> profiles = new ConcurrentHashMap<>();

    @Override
    public void statusChanged(ThingUID thing, ThingStatusInfo status) {
        add(statuses, thing, status);
    }

    @Override
    public void stateUpdated(ChannelUID channel, State state) {
        add(states, channel, state);
        profiles.getOrDefault(channel, () -> {}).run();
    }

    @Override
    public void triggered(ChannelUID channel, String event) {
        add(triggers, channel, event);
        profiles.getOrDefault(channel, () -> {}).run();
    }

    @Override
    public void thingUpdated(Thing thing) {
        add(updates, thing.getUID(), thing);
    }

    void setProfile(ChannelUID channel, Runnable profile) {
        profiles.put(channel, profile);
    }

    public List<ThingStatusInfo> statuses(ThingUID thing) {
        return copy(statuses, thing);
    }

    public List<Thing> updates(ThingUID thing) {
        return copy(updates, thing);
    }

    public List<State> states(ChannelUID channel) {
        return copy(states, channel);
    }

    public List<String> triggers(ChannelUID channel) {
        return copy(triggers, channel);
    }

    private synchronized <K, V> void add(Map<K, List<V>> history, K key, V value) {
        history.computeIfAbsent(key, absent -> new ArrayList<>()).add(value);
    }

    private synchronized <K, V> List<V> copy(Map<K, List<V>> history, K key) {
        return List.copyOf(history.getOrDefault(key, List.of()));
    }
}
