/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.Controllable;
import org.openhab.binding.proaudio.internal.device.DeviceStatus;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.ValueException;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.zone.stored.Entry;
import org.openhab.binding.proaudio.internal.zone.stored.ZoneMemory;
import org.openhab.binding.proaudio.internal.zone.stored.ZoneSettings;

/**
 * A room made of strips, controlled by {@link ZoneChannel} ids. Callable from any thread; nothing blocks. Futures
 * fail with a {@link ControlException}.
 */
@NonNullByDefault
public final class Zone implements Controllable, AutoCloseable {
    /** Called on the strand of all zones, so it must not block. */
    public interface Listener {
        /** Something has changed. */
        default void changed(ZoneView before, ZoneView now) {}

        /** A command to the channel has ended. Whoever predicted its value needs to hear it again. */
        default void repeat(ZoneChannel channel, ZoneView now) {}

        default void remember(ZoneMemory memory) {}
    }

    /** A fade that has begun, with its level after all caps. */
    public record Fading(Value target, CompletableFuture<Integer> arrival) {}

    final ZoneSettings settings;
    final Roster roster;
    final ZoneCommands commands;
    final ZoneState state;

    private final House house;
    private final ZoneRequests requests;
    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    private volatile ZoneView view;
    private volatile ZoneMemory memory;
    private boolean showsMeter;
    private boolean running;

    public Zone(House house, ZoneSettings settings, ZoneMemory memory) {
        this.house = house;
        this.settings = settings;
        this.memory = memory;
        roster = new Roster(house, this);
        commands = new ZoneCommands(house, this, memory);
        state = new ZoneState(this);
        requests = new ZoneRequests(house, this);
        view = look(DeviceStatus.CONNECTING);
    }

    /** Writes nothing. */
    public void start() {
        house.execute(() -> running = true);
        house.add(this);
    }

    @Override
    public void close() {
        house.execute(() -> {
            review();
            running = false;
        });
        house.remove(this);
    }

    /** The result ends it. */
    public Runnable listen(Listener listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    public ZoneSettings settings() {
        return settings;
    }

    public ZoneView view() {
        return view;
    }

    public ZoneMemory memory() {
        return memory;
    }

    /** Whether the members' meters are polled for it. */
    public void showMeter(boolean show) {
        house.execute(() -> {
            showsMeter = show;
            house.regroup();
        });
    }

    /** Has the listeners hear the channel's value again. */
    public void refresh(String id) {
        house.execute(() -> ZoneChannel.of(id).ifPresent(this::repeat));
    }

    @Override
    public Optional<View> find(String id) {
        return ZoneChannel.of(id).flatMap(view::view);
    }

    @Override
    public Value value(View channel) {
        return view.values().getOrDefault(channel.id(), Value.UNDEFINED);
    }

    @Override
    public CompletableFuture<Value> get(String id) {
        return submit(() -> requests.get(channel(id)));
    }

    @Override
    public CompletableFuture<Value> set(String id, Value value) {
        return command(id, channel -> requests.set(channel, value));
    }

    @Override
    public CompletableFuture<Value> set(String id, String text) {
        return command(id, channel -> requests.set(channel, text));
    }

    @Override
    public CompletableFuture<Value> adjust(String id, double decibels) {
        return command(id, channel -> requests.adjust(channel, decibels));
    }

    /** Completes once the members are moving. */
    public CompletableFuture<Fading> fade(String id, double decibels, Duration duration) {
        return guarded(id, channel -> requests.fade(channel, decibels, duration));
    }

    /** Gives the number of members that have confirmed it. */
    public CompletableFuture<Integer> muteAll(boolean mute) {
        return guarded(ZoneChannel.MUTE.id(), channel -> requests.set(channel, Value.of(mute)));
    }

    @Override
    public void republish(String id) {
        house.execute(() -> ZoneChannel.of(id).ifPresent(this::refused));
    }

    Balance balance() {
        return new Balance(settings.range(), roster.members());
    }

    /** The ids that it needs the amplifier to poll. */
    Stream<String> watchedOf(Amplifier amplifier) {
        Stream<String> strips = roster.members().stream()
                .filter(member -> member.strip().amplifier.equals(amplifier))
                .flatMap(member -> Stream.concat(
                        Stream.of(member.id(Role.GAIN), member.id(Role.MUTE), member.id(Role.FAULT), Parameter.STANDBY),
                        showsMeter ? Stream.of(member.id(Role.LEVEL)) : Stream.empty()));
        boolean hasSource = roster.sourceOwner().filter(amplifier::equals).isPresent();
        return Stream.concat(strips, settings.source().filter(entry -> hasSource).map(Entry::place).stream());
    }

    /** Tells the listeners what has changed. */
    void review() {
        if (!running) {
            return;
        }
        commands.review();
        ZoneMemory remembered = commands.memory();
        if (!remembered.equals(memory)) {
            memory = remembered;
            listeners.forEach(listener -> listener.remember(remembered));
        }
        ZoneView before = view;
        ZoneView now = look(roster.status());
        view = now;
        if (now.differsFrom(before)) {
            listeners.forEach(listener -> listener.changed(before, now));
        }
    }

    private CompletableFuture<Value> command(String id, Function<ZoneChannel, CompletableFuture<Integer>> command) {
        return guarded(
                id,
                channel -> command.apply(channel)
                        .whenComplete((members, failure) -> repeat(channel))
                        .thenApply(members -> state.of(channel)));
    }

    private <T> CompletableFuture<T> guarded(String id, Function<ZoneChannel, CompletableFuture<T>> command) {
        return submit(() -> {
            ZoneChannel channel = channel(id);
            try {
                return command.apply(channel);
            } catch (ControlException | ValueException e) {
                refused(channel);
                throw e;
            }
        });
    }

    private void refused(ZoneChannel channel) {
        if (channel.isFader()) {
            commands.levelWasRefused();
        }
        repeat(channel);
    }

    private void repeat(ZoneChannel channel) {
        review();
        listeners.forEach(listener -> listener.repeat(channel, view));
    }

    private <T> CompletableFuture<T> submit(Supplier<CompletableFuture<T>> task) {
        CompletableFuture<T> result = new CompletableFuture<>();
        house.execute(() -> Futures.forward(Futures.attempt(task), result));
        return result;
    }

    private ZoneView look(DeviceStatus status) {
        Fader fader = balance().fader();
        Optional<Selector> selector = roster.selector();
        Map<String, View> views = new HashMap<>();
        Map<String, Value> values = new HashMap<>();
        boolean isUsable = status.state() != DeviceStatus.State.MISCONFIGURED;
        for (ZoneChannel channel : ZoneChannel.values()) {
            channel.view(fader, selector).ifPresent(shown -> views.put(channel.id(), shown));
            values.put(channel.id(), isUsable ? state.of(channel) : Value.UNDEFINED);
        }
        return new ZoneView(
                status,
                Map.copyOf(views),
                Map.copyOf(values),
                state.faults(),
                fader,
                selector,
                selector.map(Selector::options).orElseGet(List::of));
    }

    private ZoneChannel channel(String id) {
        return ZoneChannel.of(id)
                .orElseThrow(() -> ControlException.refused("A zone has no channel '" + id + "'; it has "
                        + Stream.of(ZoneChannel.values()).map(ZoneChannel::id).collect(Collectors.joining(", "))));
    }
}
