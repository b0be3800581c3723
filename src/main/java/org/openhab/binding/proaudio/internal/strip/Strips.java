/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.BiPredicate;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.line.Strand;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.strip.model.Levels;
import org.openhab.binding.proaudio.internal.strip.model.StoredStrip;
import org.openhab.binding.proaudio.internal.strip.model.StripState;
import org.openhab.binding.proaudio.internal.strip.pending.Failure;

/**
 * The strips of one device thing. They outlast the thing's restarts, and take commands while it is stopped. All that
 * changes them runs inside {@link #execute}, which is on the strand of the device's line.
 */
@NonNullByDefault
public final class Strips {
    private static final Duration LOOK_AGAIN = Duration.ofMillis(10);

    private final LongSupplier clock;
    private final Runnable onStoredChange;
    private final Strand commands;
    private final Map<String, Strip> byFaderId = new ConcurrentHashMap<>();
    private final Map<String, Strip> byMuteId = new HashMap<>();
    private final List<Strip> all = new CopyOnWriteArrayList<>();
    private final Set<Strip> unsettled = new LinkedHashSet<>();
    private volatile Runnable onStateChange = () -> {};
    private volatile Executor strand = new Strand(Runnable::run, Runnable::run);
    private Optional<DeviceLink<?>> link = Optional.empty();
    private long order;
    private long lastBarrier;
    private volatile Set<String> zoneUids = Set.of();

    /**
     * @param stored by the id of the fader
     * @param onStoredChange runs when {@link #stored} has another answer; must not block
     */
    public Strips(Map<String, StoredStrip> stored, LongSupplier clock, Runnable onStoredChange) {
        this.clock = clock;
        this.onStoredChange = onStoredChange;
        // One task at a time, since each may move the strips to another line.
        Executor current = task -> strand.execute(task);
        commands = new Strand(current, current, 1);
        stored.forEach(this::add);
        zonesChanged();
        all.forEach(this::publishState);
    }

    /** Runs the task after all earlier ones, also across a restart of the thing. Callable from any thread. */
    public void execute(Runnable task) {
        commands.execute(task);
    }

    /** As {@link #execute}, for a task with a result. */
    public <T> CompletableFuture<T> submit(Supplier<CompletableFuture<T>> task) {
        CompletableFuture<T> result = new CompletableFuture<>();
        execute(() -> Futures.forward(Futures.attempt(task), result));
        return result;
    }

    /** Callable from any thread. {@code start} runs on the line's strand. */
    public void attach(Line line, DeviceLink<?> device, Runnable start) {
        execute(() -> strand = line::execute);
        execute(() -> {
            link = Optional.of(device);
            device.keepAsking(!zoneUids.isEmpty());
            all.forEach(device::findFader);
            all.forEach(this::publish);
            start.run();
        });
    }

    /** Callable from any thread. {@code stop} runs on the line's strand, and must take the device offline. */
    public void detach(DeviceLink<?> device, Runnable stop) {
        execute(() -> {
            stop.run();
            link = link.filter(present -> !present.equals(device));
        });
    }

    /** Callable from any thread. The listener hears of each change of a zone's strip, and must not block. */
    public void onStateChange(Runnable listener) {
        onStateChange = listener;
    }

    /** Callable from any thread. Only a strip that is in a zone has a state. */
    public StripState state(String faderId) {
        Strip strip = byFaderId.get(faderId);
        return strip == null ? StripState.ABSENT : strip.state;
    }

    /** Callable from any thread. */
    public Map<String, StoredStrip> stored() {
        Map<String, StoredStrip> stored = new TreeMap<>();
        all.forEach(strip -> stored.put(strip.faderId, strip.stored));
        stored.values().removeIf(StoredStrip.NOTHING::equals);
        return stored;
    }

    /** Callable from any thread. Whether a level or a mute is on its way, in a zone or not. */
    public boolean isMoving(String faderId) {
        Strip strip = byFaderId.get(faderId);
        return strip != null
                && (strip.stored.zones().isEmpty()
                        ? strip.stored.levelOwed() || strip.stored.muteOwed()
                        : strip.state.moving());
    }

    /** Callable from any thread. */
    public boolean hasMembersOf(String zoneUid) {
        return zoneUids.contains(zoneUid);
    }

    /** Numbers the commands to this thing. */
    public long nextOrder() {
        return ++order;
    }

    /** Whether a recall or a job was asked for after the command with this order. */
    public boolean hasBarrierAfter(long commandOrder) {
        return lastBarrier > commandOrder;
    }

    /** The strip of a gain or a mute. */
    public Strip strip(Parameter<?> parameter) {
        return existing(parameter).orElseGet(() -> strip(Parameter.faderIdOf(parameter.id())));
    }

    public Strip strip(String faderId) {
        Strip strip = byFaderId.get(faderId);
        return strip != null ? strip : add(faderId, StoredStrip.NOTHING);
    }

    /** Takes the strips out of each zone that the filter rejects for them. Nothing rises or opens by that. */
    public void keepMemberships(BiPredicate<String, String> zoneAndFaderId) {
        for (Strip strip : all) {
            for (String zone : strip.record.zones.keySet()) {
                if (!zoneAndFaderId.test(zone, strip.faderId)) {
                    strip.setMembership(zone, Optional.empty(), Duration.ZERO, false);
                }
            }
        }
    }

    /**
     * Ends each fade that falls at its goal. Completes when the device has taken its mutes and falls, or does not
     * answer.
     */
    public CompletableFuture<Boolean> finishFalls() {
        List<Strip> falling = isOnline() && !isAsleep()
                ? unsettled().stream().filter(strip -> strip.mover.isFalling()).toList()
                : List.of();
        if (falling.isEmpty()) {
            return CompletableFuture.completedFuture(true);
        }
        falling.forEach(strip -> strip.mover.skipRamps());
        CompletableFuture<Boolean> finished = new CompletableFuture<>();
        link.orElseThrow().schedule(LOOK_AGAIN, () -> Futures.forward(submit(this::finishFalls), finished));
        return finished;
    }

    Optional<Strip> existing(Parameter<?> parameter) {
        return Optional.ofNullable((parameter.role() == Role.MUTE ? byMuteId : byFaderId).get(parameter.id()));
    }

    List<Strip> all() {
        return all;
    }

    /** Those that are owed something, or wait to open. */
    List<Strip> unsettled() {
        return List.copyOf(unsettled);
    }

    boolean hasZones() {
        return !zoneUids.isEmpty();
    }

    boolean anyWakes() {
        if (unsettled.isEmpty()) {
            return false;
        }
        for (Strip strip : unsettled) {
            if (strip.progress.wakes()) {
                return true;
            }
        }
        return false;
    }

    /** For what can open or raise any strip of the device. */
    void requireNoneSilenced(String what) {
        all.forEach(strip -> strip.requireNotSilenced(what));
    }

    void advanceUnsettled() {
        unsettled().forEach(strip -> strip.mover.advance());
    }

    Optional<DeviceLink<?>> link() {
        return link;
    }

    void together(Runnable changes) {
        link.ifPresentOrElse(device -> device.together(changes), changes);
    }

    boolean isOnline() {
        return link.isPresent() && link.get().isOnline();
    }

    boolean isAsleep() {
        return link.isPresent() && link.get().isAsleep();
    }

    long now() {
        return clock.getAsLong();
    }

    void barrierWasAsked(long barrierOrder) {
        lastBarrier = barrierOrder;
        unsettled().forEach(strip -> new Reloads(strip).barrierWasAsked());
    }

    /** Why an unmute that was asked for at that time must not go out, if it must not. */
    Optional<ControlException> objectionToOpening(Strip strip, long askedAt) {
        Predicate<Failure> blocks = failure ->
                failure.blocksUnmuteAskedAt(askedAt) && failure.parameter().isHeardThrough(strip.muteId);
        for (Strip other : all) {
            if (other.progress.levelFailure.filter(blocks).isPresent()) {
                return other.progress.levelFailure.map(Failure::asRefusal);
            }
        }
        return link.flatMap(DeviceLink::failedRecall).filter(blocks).map(Failure::asRefusal);
    }

    /** Whether another fader that is heard through the strip's mute, such as a way of an output, is on its way. */
    boolean awaitsOtherLevel(Strip strip) {
        for (Strip other : unsettled) {
            if (other != strip
                    && other.record.levelOwed
                    && other.progress.opening.isEmpty()
                    && !other.progress.isRamping()
                    && !other.progress.levelRetries.shouldGiveUp()
                    && other.fader
                            .filter(fader -> fader.parameter().isHeardThrough(strip.muteId))
                            .isPresent()) {
                return true;
            }
        }
        return false;
    }

    /** Tells other threads, the storage and the other strips what has become of one. */
    void publish(Strip strip) {
        StripRecord record = strip.record;
        if (record.returnLevelChosen && strip.plays() && strip.progress.opening.isEmpty()) {
            record.returnLevelChosen = false;
        }
        DeviceLink<?> device = link.orElse(null);
        // A slot that a zone has left at its bottom does not hold its level.
        boolean holdsLevel = strip.isAudible(record.level)
                && record.level != Levels.UNKNOWN
                && !(strip.ignoresLevelWhileMuted() && strip.deviceLevel() == Levels.OFF);
        StoredStrip stored = record.stored(
                holdsLevel,
                device != null && device.putsBackLevel(strip),
                device != null && device.putsBackMute(strip));
        if (!stored.equals(strip.stored)) {
            boolean joinsOrLeaves = stored.zones() != strip.stored.zones()
                    && !stored.zones().keySet().equals(strip.stored.zones().keySet());
            strip.stored = stored;
            if (joinsOrLeaves) {
                zonesChanged();
            }
            onStoredChange.run();
        }
        publishState(strip);
        boolean mayBlockUnmutes = record.levelOwed && !strip.progress.levelRetries.shouldGiveUp();
        boolean hasBlockedUnmutes = strip.blocksUnmutes && !mayBlockUnmutes;
        strip.blocksUnmutes = mayBlockUnmutes;
        if (record.levelOwed || record.muteOwed || strip.progress.opening.isPresent()) {
            unsettled.add(strip);
        } else {
            unsettled.remove(strip);
        }
        if (hasBlockedUnmutes) {
            unsettled().stream()
                    .filter(other -> other.progress.opening.isPresent())
                    .forEach(other -> other.mover.advance());
        }
        if (device != null) {
            device.wake.review();
        }
    }

    private void zonesChanged() {
        boolean hadZones = !zoneUids.isEmpty();
        zoneUids = all.stream()
                .flatMap(strip -> strip.stored.zones().keySet().stream())
                .collect(Collectors.toSet());
        if (hadZones == zoneUids.isEmpty()) {
            link.ifPresent(device -> device.keepAsking(!hadZones));
        }
    }

    private void publishState(Strip strip) {
        StripState state = strip.record.isInZone() ? StripStateBuilder.of(strip) : StripState.ABSENT;
        if (!state.equals(strip.state)) {

            strip.state = state;

            onStateChange.run();
        }
    }

    private Strip add(String faderId, StoredStrip stored) {
        String muteId = Parameter.muteIdOf(faderId);
        Strip strip = new Strip(this, faderId, muteId, stored);
        byFaderId.put(faderId, strip);
        byMuteId.put(muteId, strip);
        all.add(strip);
        link.ifPresent(device -> device.findFader(strip));
        return strip;
    }
}
