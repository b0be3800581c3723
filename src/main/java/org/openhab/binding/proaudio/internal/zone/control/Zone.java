/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.Controllable;
import org.openhab.binding.proaudio.internal.device.DeviceStatus;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.ValueException;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.binding.proaudio.internal.transport.Scheduler;
import org.openhab.binding.proaudio.internal.zone.member.Member;
import org.openhab.binding.proaudio.internal.zone.member.Members;
import org.openhab.binding.proaudio.internal.zone.member.ZoneDevice;
import org.openhab.binding.proaudio.internal.zone.member.ZoneLevels;
import org.openhab.binding.proaudio.internal.zone.member.ZoneMeters;
import org.openhab.binding.proaudio.internal.zone.member.ZoneThing;
import org.openhab.binding.proaudio.internal.zone.stored.ZoneMemory;
import org.openhab.binding.proaudio.internal.zone.stored.ZoneSettings;

/**
 * A room made of strips, or a building made of rooms, controlled by {@link ZoneChannel} ids. The public methods may be
 * called from any thread, and none blocks. Futures fail with a {@link ControlException}.
 */
@NonNullByDefault
public final class Zone implements Controllable, AutoCloseable {
    /** Called on the strand of all zones, so it must not block. */
    public interface Listener {
        /** Something has changed. */
        default void changed(ZoneView before, ZoneView now) {}

        /** Whoever has predicted the channel's value, or restored an old one, needs to hear it again. */
        default void repeat(ZoneChannel channel, ZoneView now) {}

        default void remember(ZoneMemory memory) {}
    }

    /** A fade that has begun, with its level after all caps. */
    public record Fading(Value target, CompletableFuture<Integer> arrival) {}

    /** A zone that has this one inside it, at that offset. */
    record Outer(Zone zone, double offset) {}

    /** As often as a device's values are polled, and so published, by default. */
    private static final Duration REPEAT_INTERVAL = Duration.ofSeconds(2);

    final ZoneCoordinator coordinator;
    final ZoneThing thing;
    final ZoneRequests requests;
    final ZoneCommands commands;
    final ZoneHolds holds;
    final ZoneSource source;
    final Announcement announcement;
    final Joining joining;
    final ZoneProblems problems;
    final ZoneMigration migration;
    final NoSignalTimer noSignal;
    List<Outer> outerZones = List.of();

    private final ZoneSettings settings;

    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    private Members members;
    private volatile ZoneView view;
    private volatile ZoneMemory memory;
    private Optional<Scheduler.Timer> nextRepeat = Optional.empty();
    private boolean showsMeter;
    private boolean running;
    private boolean isResolved;

    public Zone(ZoneCoordinator coordinator, ZoneThing thing, ZoneSettings settings, ZoneMemory memory) {
        this.coordinator = coordinator;
        this.thing = thing;
        this.settings = settings;
        this.memory = memory;
        members = new Members(thing, settings);
        commands = new ZoneCommands(coordinator, this);
        holds = new ZoneHolds(coordinator, this, memory);
        source = new ZoneSource(coordinator, this, memory);
        announcement = new Announcement(coordinator, this);
        joining = new Joining(coordinator, this, memory.joined());
        problems = new ZoneProblems(coordinator, this);
        migration = new ZoneMigration(coordinator, this, memory.earlier());
        requests = new ZoneRequests(coordinator, this);
        noSignal = new NoSignalTimer(coordinator, this);
        view = new ZoneViewBuilder(this).view(DeviceStatus.CONNECTING);
    }

    /** Raises and opens nothing. */
    public void start() {
        coordinator.inTurn(false, () -> {
            running = true;
            source.start();
            coordinator.started(this);
            repeatLater();
        });
    }

    /** Its holds stay on its strips, for its next start. */
    @Override
    public void close() {
        coordinator.inTurn(true, () -> {
            outerZones.forEach(outer -> outer.zone().announcement.leaveOut(this));
            announcement.abandon();
            coordinator
                    .zones()
                    .filter(room -> room.announcement.wasStartedBy(this))
                    .forEach(room -> room.announcement.end());
            source.close();
            remember();
            // A command that ends later must not publish what this run last showed.
            listeners.clear();
            running = false;
            noSignal.cancel();
            nextRepeat.ifPresent(Scheduler.Timer::cancel);
            coordinator.stopped();
        });
    }

    /** Running the result removes the listener. */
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

    /** The UIDs of the zones among its members. */
    public List<String> innerZones() {
        return view.innerZones();
    }

    public List<Problem> problems() {
        return view.problems();
    }

    /** Whether the members' meters are polled for its channel {@code level}. */
    public void showMeter(boolean show) {
        coordinator.execute(() -> {
            if (showsMeter != show) {
                showsMeter = show;
                coordinator.rewatch();
            }
        });
    }

    /** Has the listeners hear the channel's value again. */
    public void refresh(String id) {
        coordinator.execute(() -> ZoneChannel.of(id).ifPresent(this::repeat));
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
        return submit(false, () -> {
            ZoneChannel channel = channel(id);
            return requests.read(channel).thenApply(done -> {
                review();
                return view.value(channel);
            });
        });
    }

    @Override
    public CompletableFuture<Value> set(String id, Value value) {
        return command(id, value, channel -> requests.set(channel, value));
    }

    @Override
    public CompletableFuture<Value> set(String id, String text) {
        Value asSwitch = Texts.parseSwitch(text).map(Value::of).orElseGet(() -> Value.UNDEFINED);
        return command(id, asSwitch, channel -> requests.set(channel, text));
    }

    @Override
    public CompletableFuture<Value> lowerOnly(String id, Value value) {
        return command(id, value, channel -> requests.lowerOnly(channel, value));
    }

    @Override
    public CompletableFuture<Value> adjust(String id, double decibels) {
        return command(id, Value.UNDEFINED, channel -> requests.adjust(channel, decibels));
    }

    /** Completes once the members are moving. */
    public CompletableFuture<Fading> fade(String id, double decibels, Duration duration) {
        return guarded(id, Value.UNDEFINED, channel -> requests.fade(channel, decibels, duration));
    }

    /** Gives the number of members that have confirmed it. */
    public CompletableFuture<Integer> muteAll(boolean mute) {
        return guarded(ZoneChannel.MUTE.id(), Value.of(mute), channel -> requests.set(channel, Value.of(mute)));
    }

    /** As {@code announce} ON, at a volume for this announcement alone. Completes when the room is ready. */
    public CompletableFuture<Value> announce(Optional<Double> percent) {
        return command(ZoneChannel.ANNOUNCE.id(), Value.ON, channel -> requests.announce(percent));
    }

    /** As power ON, but speakers that are silent or turned down come up to the level of the others. */
    public CompletableFuture<Value> rebalance() {
        return command(ZoneChannel.POWER.id(), Value.ON, channel -> requests.rebalance());
    }

    @Override
    public void reject(String id) {
        coordinator.command(false, () -> ZoneChannel.of(id).ifPresent(this::refused));
    }

    String uid() {
        return thing.uid();
    }

    boolean isRunning() {
        return running;
    }

    boolean isResolved() {
        return isResolved;
    }

    Members members() {
        return members;
    }

    void use(Members resolved) {
        members = resolved;
        isResolved = true;
        source.regroup();
    }

    /** Its members, and those of the zones that it is joined to. */
    List<Member> commandedMembers() {
        return joining.members();
    }

    ZoneLevels commandedLevels() {
        return new ZoneLevels(settings.range(), commandedMembers());
    }

    Stream<Zone> withInnerZones() {
        return Stream.concat(
                Stream.of(this),
                members.zonesWithin().keySet().stream().flatMap(uid -> coordinator.zone(uid).stream()));
    }

    Stream<Zone> withOuterZones() {
        return Stream.concat(Stream.of(this), outerZones.stream().map(Outer::zone));
    }

    boolean isAnnouncing() {
        return withOuterZones().anyMatch(zone -> zone.announcement.isOnIn(this));
    }

    /** Names the ids that it needs its devices to poll. */
    void watch(BiConsumer<ZoneDevice, String> ids) {
        boolean needsMeters = showsMeter || settings.offAfter().isPresent();
        for (Member member : members.all()) {
            Stream.of(member.faderId(), member.id(Role.MUTE), member.id(Role.FAULT), Parameter.STANDBY)
                    .forEach(id -> ids.accept(member.device(), id));
        }
        (needsMeters ? commandedMembers() : List.<Member>of())
                .forEach(member -> ZoneMeters.meters(member).forEach(meter -> ids.accept(member.device(), meter.id())));
        source.watch(ids);
    }

    /** Tells the listeners what has changed. */
    void review() {
        if (!running || !isResolved) {
            return;
        }
        migration.review();
        source.review();
        remember();
        ZoneViewBuilder state = new ZoneViewBuilder(this);
        ZoneView before = view;
        ZoneView now = state.view(ZoneStatus.of(this, state.problems()));
        view = now;
        noSignal.review(now.value(ZoneChannel.POWER).equals(Value.ON));
        if (now.status().state() != before.status().state()) {
            outerZones.forEach(outer -> coordinator.reviewSoon(outer.zone()));
        }
        if (now.differsFrom(before)) {
            listeners.forEach(listener -> listener.changed(before, now));
        }
    }

    void reviewWithInnerZones() {
        withInnerZones().forEach(Zone::review);
    }

    private void remember() {
        ZoneMemory now = new ZoneMemory(
                holds.isDucked(),
                holds.isSilenced(),
                holds.limit(),
                joining.isJoined(),
                source.toRestore(),
                source.lastPreset(),
                migration.remaining());
        if (running && !now.equals(memory)) {
            memory = now;
            listeners.forEach(listener -> listener.remember(now));
        }
    }

    private void repeatLater() {
        nextRepeat = Optional.of(coordinator.schedule(REPEAT_INTERVAL, () -> {
            if (running) {
                repeatLater();
                // A linked item may pass each update on as a command, and for a preset that is a recall.
                Stream.of(ZoneChannel.values())
                        .filter(channel ->
                                channel != ZoneChannel.LEVEL && !(channel == ZoneChannel.SOURCE && source.isPreset()))
                        .forEach(channel -> listeners.forEach(listener -> listener.repeat(channel, view)));
            }
        }));
    }

    private CompletableFuture<Value> command(
            String id, Value value, Function<ZoneChannel, CompletableFuture<Integer>> command) {
        return guarded(
                id,
                value,
                channel -> command.apply(channel)
                        .whenComplete((confirmed, failure) -> repeat(channel))
                        .thenApply(confirmed -> view.value(channel)));
    }

    private <T> CompletableFuture<T> guarded(
            String id, Value value, Function<ZoneChannel, CompletableFuture<T>> command) {
        return submit(
                ZoneChannel.of(id)
                        .filter(channel -> channel.isMutingCommand(value))
                        .isPresent(),
                () -> {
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

    private <T> CompletableFuture<T> submit(boolean isUrgent, Supplier<CompletableFuture<T>> task) {
        CompletableFuture<T> result = new CompletableFuture<>();
        coordinator.command(isUrgent, () -> Futures.forward(Futures.attempt(task), result));
        return result;
    }

    private ZoneChannel channel(String id) {
        return ZoneChannel.of(id)
                .orElseThrow(() -> ControlException.refused("A zone has no channel '" + Texts.shorten(id) + "'; it has "
                        + Stream.of(ZoneChannel.values()).map(ZoneChannel::id).collect(Collectors.joining(", "))));
    }
}
