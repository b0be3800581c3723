/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.Controllable;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.device.DeviceStatus;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Scale;
import org.openhab.binding.proaudio.internal.model.Texts;
import org.openhab.binding.proaudio.internal.model.Toggle;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.ValueException;
import org.openhab.binding.proaudio.internal.model.View;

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

    private static final Duration READING_TIME = Duration.ofSeconds(3);

    final ZoneSettings settings;
    final Roster roster;
    final ZoneCommands commands;
    final ZoneState state;

    private final House house;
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
        return submit(() -> {
            ZoneChannel channel = channel(id);
            requireUsable();
            return readAfresh(channel).thenApply(done -> state.of(channel));
        });
    }

    @Override
    public CompletableFuture<Value> set(String id, Value value) {
        return command(id, channel -> set(channel, value));
    }

    @Override
    public CompletableFuture<Value> set(String id, String text) {
        return command(id, channel -> {
            String word = Texts.normalize(text);
            Scale scale = viewOf(channel).scale();
            if (channel == ZoneChannel.SOURCE) {
                return source(selector -> selector.device().set(selector.view().id(), text));
            }
            if (isFader(channel) && (word.equals("increase") || word.equals("decrease"))) {
                requireUsable();
                return commands.step(word.equals("increase"), channel == ZoneChannel.VOLUME);
            }
            if (scale instanceof Toggle && word.equals("toggle")) {
                return readAfresh(channel)
                        .thenCompose(
                                done -> set(channel, Value.of(!known(channel).asBoolean())));
            }
            boolean switchesVolume = channel == ZoneChannel.VOLUME && (word.equals("on") || word.equals("off"));
            return set(channel, (switchesVolume ? Toggle.SWITCH : scale).parse(text));
        });
    }

    @Override
    public CompletableFuture<Value> adjust(String id, double decibels) {
        return command(id, channel -> {
            requireFader(channel);
            requireUsable();
            if (!Double.isFinite(decibels)) {
                throw ControlException.refused("'" + decibels + "' is not allowed; expected a number of dB");
            }
            return commands.adjust(decibels);
        });
    }

    /** Completes once the members are moving. */
    public CompletableFuture<Fading> fade(String id, double decibels, Duration duration) {
        return guarded(id, channel -> {
            requireFader(channel);
            if (channel == ZoneChannel.VOLUME) {
                throw ControlException.refused("A fade is in dB, not percent: use " + ZoneChannel.GAIN.id());
            }
            requireUsable();
            return commands.fade(plausible(Value.of(decibels)), duration);
        });
    }

    /** Gives the number of members that have confirmed it. */
    public CompletableFuture<Integer> muteAll(boolean mute) {
        return guarded(ZoneChannel.MUTE.id(), channel -> set(channel, Value.of(mute)));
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

    private CompletableFuture<Integer> set(ZoneChannel channel, Value value) {
        boolean silences = channel == ZoneChannel.MUTE && value.equals(Value.ON)
                || channel == ZoneChannel.POWER && value.equals(Value.OFF);
        // Silence wins, also over a wrong entry.
        if (!silences) {
            requireUsable();
        }
        return switch (channel) {
            case GAIN -> commands.setLevel(plausible(value));
            case VOLUME -> setVolume(value);
            case MUTE -> commands.mute(isOn(value));
            case POWER -> isOn(value) ? commands.powerOn() : commands.powerOff();
            case DUCK -> commands.duck(isOn(value));
            case SOURCE ->
                source(selector -> selector.device().set(selector.view().id(), value));
            case LEVEL, FAULT -> throw ControlException.refused(channel.id() + " is read-only");
        };
    }

    private CompletableFuture<Integer> setVolume(Value value) {
        if (value.equals(Value.ON)) {
            return commands.volumeOn();
        }
        double percent =
                value.equals(Value.OFF) ? 0 : View.PERCENT.accept(value).asDouble();
        return commands.setLevel(settings.range().levelAt(balance().fader(), percent));
    }

    private CompletableFuture<Integer> source(Function<Selector, CompletableFuture<Value>> command) {
        requireUsable();
        return house.then(command.apply(roster.selector().orElseThrow(this::noSource)))
                .thenApply(held -> 1);
    }

    private double plausible(Value value) {
        Fader fader = balance().fader();
        fader.accept(value);
        settings.range().requirePlausible(fader, value.asDouble());
        return value.asDouble();
    }

    private CompletableFuture<?> readAfresh(ZoneChannel channel) {
        if (channel == ZoneChannel.SOURCE) {
            return source(selector -> selector.device().get(selector.view().id()));
        }
        if (roster.present().isEmpty()) {
            throw ControlException.disconnected();
        }
        Map<DeviceControl<?>, Set<String>> ids = new LinkedHashMap<>();
        for (Member member : roster.present()) {
            member.strip()
                    .amplifier
                    .device()
                    .ifPresent(device -> channel.madeOf(member)
                            .filter(id -> device.find(id).isPresent())
                            .forEach(Objects.requireNonNull(ids.computeIfAbsent(device, any -> new HashSet<>()))::add));
        }
        // What a member does not tell in time counts as it was last known.
        return house.then(CompletableFuture.allOf(ids.entrySet().stream()
                .map(own -> own.getKey().read(own.getValue(), READING_TIME).exceptionally(untold -> Map.of()))
                .toArray(CompletableFuture<?>[]::new)));
    }

    private Value known(ZoneChannel channel) {
        Value value = state.of(channel);
        if (!value.isDefined()) {
            throw ControlException.refused("The present value is not known");
        }
        return value;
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
        if (isFader(channel)) {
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

    private View viewOf(ZoneChannel channel) {
        return channel.view(balance().fader(), roster.selector()).orElseThrow(this::noSource);
    }

    private ControlException noSource() {
        return settings.source().isEmpty()
                ? ControlException.refused("The zone has no setting source")
                : ControlException.disconnected();
    }

    private void requireUsable() {
        DeviceStatus status = roster.status();
        if (status.state() == DeviceStatus.State.MISCONFIGURED) {
            throw ControlException.misconfigured(status.details().get(0));
        }
    }

    private static void requireFader(ZoneChannel channel) {
        if (!isFader(channel)) {
            throw ControlException.refused(channel.id() + " is not a fader");
        }
    }

    private static boolean isFader(ZoneChannel channel) {
        return channel == ZoneChannel.GAIN || channel == ZoneChannel.VOLUME;
    }

    private static boolean isOn(Value value) {
        return Toggle.SWITCH.accept(value).asBoolean();
    }
}
