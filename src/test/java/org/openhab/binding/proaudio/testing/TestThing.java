/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.openhab.binding.proaudio.internal.handler.StateDescriptions;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.config.discovery.DiscoveryService;
import org.openhab.core.thing.Bridge;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.ThingActions;
import org.openhab.core.thing.binding.ThingHandlerService;
import org.openhab.core.thing.binding.builder.BridgeBuilder;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.thing.binding.builder.ThingBuilder;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;
import org.openhab.core.types.StateDescription;

/** A thing in a {@link TestHost}. Channels are named by id, such as {@code output-1#gain}. */
public record TestThing(TestHost host, ThingUID uid) {
    public Thing thing() {
        return host.things().get(uid);
    }

    public TestThing bridge() {
        return new TestThing(host, thing().getBridgeUID());
    }

    public <T> T handler(Class<T> type) {
        return type.cast(thing().getHandler());
    }

    /** This thing's instance of a class of actions or a discovery service. */
    public <T extends ThingHandlerService> T service(Class<T> type) {
        return Stream.of(ThingActions.class, DiscoveryService.class)
                .flatMap(role -> host.osgi().services(role).stream())
                .filter(type::isInstance)
                .map(type::cast)
                .filter(service -> service.getThingHandler() == thing().getHandler())
                .findFirst()
                .orElseThrow(() -> new AssertionError(uid + " has no " + type.getSimpleName()));
    }

    public ThingStatusInfo status() {
        return thing().getStatusInfo();
    }

    public List<ThingStatusInfo> statuses() {
        return host.recorder().statuses(uid);
    }

    public TestThing awaitOnline() {
        awaitStatus(ThingStatus.ONLINE, ThingStatusDetail.NONE);
        return this;
    }

    /** Returns the status text. */
    public String awaitStatus(ThingStatus status, ThingStatusDetail detail) {
        AtomicReference<ThingStatusInfo> seen = new AtomicReference<>();
        eventually(() -> {
            seen.set(status());
            assertTrue(
                    seen.get().getStatus() == status && seen.get().getStatusDetail() == detail,
                    () -> uid + " is " + seen + ", not " + status + " (" + detail + ")");
        });
        return seen.get().getDescription();
    }

    public List<String> channelIds() {
        return thing().getChannels().stream()
                .map(channel -> channel.getUID().getId())
                .toList();
    }

    public Channel channel(String id) {
        Channel channel = thing().getChannel(id);
        assertNotNull(channel, () -> uid + " has no channel " + id + ", only " + channelIds());
        return channel;
    }

    public StateDescription description(String id) {
        return host.component(StateDescriptions.class).getStateDescription(channel(id), null, Locale.ENGLISH);
    }

    public TestThing link(String... ids) {
        Stream.of(ids).map(this::channelUid).forEach(host.things()::link);
        return this;
    }

    /** Links a channel through a profile, which runs after each state or event on the thread that brings it. */
    public TestThing linkThrough(String id, Runnable profile) {
        host.recorder().setProfile(channelUid(id), profile);
        return link(id);
    }

    public TestThing linkAll() {
        return link(channelIds().toArray(String[]::new));
    }

    public void unlink(String id) {
        host.things().unlink(channelUid(id));
    }

    public void command(String id, Command command) {
        host.things().command(channelUid(id), command);
    }

    /** The state published last; null if there was none. */
    public State state(String id) {
        List<State> states = states(id);
        return states.isEmpty() ? null : states.get(states.size() - 1);
    }

    public List<State> states(String id) {
        return host.recorder().states(channelUid(id));
    }

    public void awaitState(String id, State expected) {
        eventually(() -> assertEquals(expected, state(id), id));
    }

    public List<String> triggers(String id) {
        return host.recorder().triggers(channelUid(id));
    }

    /** Each version of the thing that its handler has reported. */
    public List<Thing> updates() {
        return host.recorder().updates(uid);
    }

    /** Changes some settings, as a user does. */
    public void configure(Map<String, ?> changes) {
        Map<String, Object> settings = new HashMap<>(thing().getConfiguration().getProperties());
        settings.putAll(changes);
        host.things()
                .update(edit().withConfiguration(new Configuration(settings)).build());
    }

    /** Changes one channel's label or settings, as a user does. */
    public void editChannel(String id, Consumer<ChannelBuilder> change) {
        ChannelBuilder builder = ChannelBuilder.create(channel(id));
        change.accept(builder);
        host.things()
                .update(edit().withChannels(thing().getChannels().stream()
                                .map(old -> old.getUID().getId().equals(id) ? builder.build() : old)
                                .toList())
                        .build());
    }

    public void disable() {
        host.things().disable(uid);
    }

    public void enable() {
        host.things().enable(uid);
    }

    public void remove() {
        host.things().remove(uid);
        eventually(() -> assertTrue(host.things().find(uid).isEmpty(), uid + " is still there"));
    }

    private ThingBuilder edit() {
        return thing() instanceof Bridge bridge ? BridgeBuilder.create(bridge) : ThingBuilder.create(thing());
    }

    private ChannelUID channelUid(String id) {
        return new ChannelUID(uid, id);
    }
}
