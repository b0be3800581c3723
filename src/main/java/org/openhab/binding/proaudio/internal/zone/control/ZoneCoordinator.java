/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.line.Strand;
import org.openhab.binding.proaudio.internal.strip.Strip;
import org.openhab.binding.proaudio.internal.strip.Strips;
import org.openhab.binding.proaudio.internal.transport.Scheduler;
import org.openhab.binding.proaudio.internal.zone.member.DeviceThing;
import org.openhab.binding.proaudio.internal.zone.member.Member;
import org.openhab.binding.proaudio.internal.zone.member.MemberResolver;
import org.openhab.binding.proaudio.internal.zone.member.Members;
import org.openhab.binding.proaudio.internal.zone.member.ThingNames;
import org.openhab.binding.proaudio.internal.zone.member.ZoneDevice;
import org.openhab.binding.proaudio.internal.zone.member.ZoneThing;

/**
 * All zones, and the devices that they use. They share one strand, since they share strips and each other. The public
 * methods may be called from any thread.
 */
@NonNullByDefault
public final class ZoneCoordinator {
    /** A zone's holds outlast its restart, and a slow start of openHAB, but not a zone that is gone for good. */
    private static final Duration HOLDS_OUTLAST_ZONE = Duration.ofMinutes(2);

    /** During a fade a zone's devices tell of hundreds of changes a second. */
    private static final long BETWEEN_REVIEWS = Duration.ofMillis(20).toNanos();

    /** Keeps the reviews of a large building to a small share of the I/O thread. */
    private static final long PAUSE_FOR_EACH_MEMBER = Duration.ofMillis(1).toNanos() / 5;

    /** Those that are under way. */
    final Set<Announcement> announcements = new HashSet<>();

    final Set<SourceReturn> sourceReturns = new HashSet<>();

    private final Scheduler scheduler;

    private final Strand strand;

    /** By UID, stopped ones too, since an outer zone goes on using their members. */
    private final Map<String, Zone> zones = new LinkedHashMap<>();

    private final Map<String, ZoneDevice> devices = new HashMap<>();
    private final Map<ZoneDevice, IdleStandby> standbys = new HashMap<>();
    private final Set<String> everFound = new HashSet<>();
    private final Set<ZoneDevice> changed = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean reviewIsDue = new AtomicBoolean();
    private final AtomicBoolean regroupIsDue = new AtomicBoolean();

    /** Whether more has happened since the last regrouping than the start of zones. */
    private final AtomicBoolean allAreConcerned = new AtomicBoolean();

    private final AtomicInteger unapplied = new AtomicInteger();
    private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
    private Map<ZoneDevice, List<Zone>> zonesByDevice = Map.of();
    private Map<String, List<Zone>> zonesByStrip = Map.of();
    private ThingNames<DeviceThing> deviceNames = new ThingNames<>(List.of());
    private List<ZoneThing> zoneThings = List.of();
    private Optional<Runnable> newThings = Optional.empty();
    private Optional<Scheduler.Timer> cleanUp = Optional.empty();

    private long nextReviewAt;

    private final ZoneDevice.Listener deviceListener = new ZoneDevice.Listener() {
        @Override
        public void changed(ZoneDevice device) {
            changed.add(device);
            reviewSoon();
        }

        @Override
        public void identified() {
            regroupAllSoon();
        }
    };

    public ZoneCoordinator(Scheduler scheduler) {
        this.scheduler = scheduler;
        strand = new Strand(Runnable::run, task -> scheduler.schedule(Duration.ZERO, task));
        nextReviewAt = scheduler.nanoTime();
    }

    /** Tells of all device and zone things, enabled or not, whenever one comes, goes or restarts. */
    public void use(List<DeviceThing> allDevices, List<ZoneThing> allZones) {
        use(() -> allDevices, () -> allZones);
    }

    /** Of a burst of these, only the last is asked for its lists. That must not block. */
    public void use(Supplier<List<DeviceThing>> allDevices, Supplier<List<ZoneThing>> allZones) {
        execute(() -> {
            newThings = Optional.of(() -> {
                List<DeviceThing> things = allDevices.get();
                if (!things.equals(deviceNames.all())) {
                    deviceNames = new ThingNames<>(things);
                    allAreConcerned.set(true);
                }
                zoneThings = List.copyOf(allZones.get());
            });
            regroupSoon();
            cleanUpLater();
        });
    }

    /** Ends the holds of a zone that the user has deleted. Nothing rises or opens by that. */
    public void deleted(String zoneUid) {
        execute(() -> {
            takeNewThings();
            if (zones.remove(zoneUid) != null
                    || zoneThings.stream().anyMatch(zone -> zone.uid().equals(zoneUid))) {
                zoneThings = zoneThings.stream()
                        .filter(zone -> !zone.uid().equals(zoneUid))
                        .toList();
                keepMemberships((zone, faderId) -> !zone.equals(zoneUid));
                regroupAllSoon();
            }
        });
    }

    /**
     * Ends the announcements that use the device. Completes when their sources are back, or once it is completed from
     * outside.
     */
    public CompletableFuture<Boolean> release(String deviceUid) {
        CompletableFuture<Boolean> ready = new CompletableFuture<>();
        execute(() -> Optional.ofNullable(devices.get(deviceUid))
                .ifPresentOrElse(device -> new DeviceStop(this, device, ready).review(), () -> ready.complete(true)));
        return ready;
    }

    void started(Zone zone) {
        zones.put(zone.uid(), zone);
        regroupSoon();
    }

    void stopped() {
        regroupAllSoon();
        cleanUpLater();
    }

    Optional<Zone> zone(String uid) {
        return Optional.ofNullable(zones.get(uid)).filter(Zone::isRunning);
    }

    Stream<Zone> zones() {
        return zones.values().stream().filter(Zone::isRunning);
    }

    List<Zone> zonesOn(ZoneDevice device) {
        return zonesByDevice.getOrDefault(device, List.of());
    }

    List<Zone> zonesWith(Member member) {
        return zonesByStrip.getOrDefault(member.key(), List.of());
    }

    /** For a change that no device tells of. */
    void reviewSoon(Zone zone) {
        zone.members().allDevices().forEach(deviceListener::changed);
    }

    ThingNames<DeviceThing> deviceNames() {
        return deviceNames;
    }

    long now() {
        return scheduler.nanoTime();
    }

    void execute(Runnable task) {
        strand.execute(task);
    }

    /**
     * Runs a command once the strips have recorded the one before it, so that it starts from their present levels.
     * That takes microseconds, whether or not a device answers.
     *
     * @param isUrgent whether it silences, and so waits for nothing
     */
    void command(boolean isUrgent, Runnable command) {
        inTurn(isUrgent, this::regroupIfDue, command);
    }

    /** As {@link #command}, for the start or stop of a zone, which needs no members. */
    void inTurn(boolean isUrgent, Runnable... tasks) {
        execute(() -> {
            Collections.addAll(waiting, tasks);
            runWaiting(isUrgent);
        });
    }

    /** Runs a task for each member on its device's strand. */
    void toStrips(List<Member> members, BiConsumer<Member, Strip> task) {
        Map<ZoneDevice, List<Member>> byDevice = new LinkedHashMap<>();
        for (Member member : members) {
            add(byDevice, member.device(), member);
        }
        // Absent devices last, since nothing gets to them any sooner for it.
        List<Runnable> absent = new ArrayList<>();
        byDevice.forEach((device, own) -> {
            Strips strips = device.strips();
            Runnable toEach = () -> own.forEach(member -> task.accept(member, strips.strip(member.faderId())));
            if (device.isOnline()) {
                toDevice(strips, toEach);
            } else {
                absent.add(() -> toDevice(strips, toEach));
            }
        });
        absent.forEach(Runnable::run);
    }

    void toDevice(Strips strips, Runnable task) {
        unapplied.incrementAndGet();
        strips.execute(() -> {
            try {
                task.run();
            } finally {
                if (unapplied.decrementAndGet() == 0 && !waiting.isEmpty()) {
                    execute(() -> runWaiting(false));
                }
            }
        });
    }

    Scheduler.Timer schedule(Duration delay, Runnable task) {
        return scheduler.schedule(delay, () -> execute(task));
    }

    /** The same outcome, on the strand. */
    <T> CompletableFuture<T> then(CompletableFuture<T> outcome) {
        CompletableFuture<T> own = new CompletableFuture<>();
        outcome.whenComplete((value, failure) -> execute(() -> Futures.forward(outcome, own)));
        return own;
    }

    /** Looks up each zone's entries anew, and has the devices poll what the zones show. */
    void regroup() {
        allAreConcerned.set(true);
        regroup(Set.of());
    }

    /** Reviews these zones, and those that the regrouping may have changed. */
    private void regroup(Set<Zone> concerned) {
        regroupIsDue.set(false);
        takeNewThings();
        boolean reviewsAll = allAreConcerned.getAndSet(false);
        Map<String, ZoneThing> things = new LinkedHashMap<>();
        zoneThings.forEach(thing -> things.put(thing.uid(), thing));
        zones().forEach(zone -> things.put(zone.uid(), zone.thing));
        devices.values().forEach(device -> deviceNames.withUid(device.uid()).ifPresent(device::use));
        MemberResolver resolver = new MemberResolver(
                deviceNames,
                new ThingNames<>(List.copyOf(things.values())),
                uid -> Optional.ofNullable(zones.get(uid)).map(Zone::settings),
                thing -> Objects.requireNonNull(
                        devices.computeIfAbsent(thing.uid(), uid -> new ZoneDevice(thing, deviceListener))),
                everFound);
        List<Zone> running = zones().toList();
        Set<Zone> toReview = new HashSet<>(concerned);
        Set<ZoneDevice> regrouped = new HashSet<>();
        for (Zone zone : running) {
            Members before = zone.members();
            boolean wasResolved = zone.isResolved();
            zone.use(resolver.resolve(zone.thing, zone.settings()));
            if (!wasResolved || !zone.members().isSurelySameAs(before)) {
                toReview.add(zone);
                regrouped.addAll(before.allDevices());
                regrouped.addAll(zone.members().allDevices());
            }
            if (!zone.outerZones.isEmpty()) {
                toReview.add(zone);
            }
        }
        index(running);
        // What a zone shows also depends on the others that have its strips.
        regrouped.forEach(device -> toReview.addAll(zonesOn(device)));
        running.forEach(zone -> zone.joining.regroup());
        rewatch();
        running.forEach(zone -> zone.holds.syncMembers());
        running.stream()
                .filter(zone -> reviewsAll || toReview.contains(zone) || !zone.outerZones.isEmpty())
                .forEach(Zone::review);
        standbys.values().forEach(IdleStandby::review);
    }

    /** For a zone that needs other ids polled than before. */
    void rewatch() {
        if (regroupIsDue.get()) {
            return;
        }
        Map<ZoneDevice, Set<String>> watched = new HashMap<>();
        zones().forEach(zone -> zone.watch(
                (device, id) -> Objects.requireNonNull(watched.computeIfAbsent(device, any -> new HashSet<>()))
                        .add(id)));
        devices.values().forEach(device -> device.watch(watched.getOrDefault(device, Set.of())));
    }

    /** Things start and stop by the hundred, and each regrouping goes through all zones. */
    private void regroupSoon() {
        regroupIsDue.set(true);
        reviewSoon();
    }

    private void regroupAllSoon() {
        allAreConcerned.set(true);
        regroupSoon();
    }

    private void takeNewThings() {
        newThings.ifPresent(Runnable::run);
        newThings = Optional.empty();
    }

    private void regroupIfDue() {
        if (regroupIsDue.get()) {
            regroup(Set.of());
        }
    }

    private void index(List<Zone> running) {
        Map<ZoneDevice, List<Zone>> byDevice = new HashMap<>();
        Map<String, List<Zone>> byStrip = new HashMap<>();
        Map<String, List<Zone.Outer>> outerZones = new HashMap<>();
        for (Zone zone : running) {
            zone.members().allDevices().forEach(device -> add(byDevice, device, zone));
            zone.members().all().forEach(member -> add(byStrip, member.key(), zone));
            zone.members().zonesWithin().forEach((uid, offset) -> add(outerZones, uid, new Zone.Outer(zone, offset)));
        }
        zonesByDevice = byDevice;
        zonesByStrip = byStrip;
        running.forEach(zone -> zone.outerZones = outerZones.getOrDefault(zone.uid(), List.of()));
        for (ZoneDevice device : List.copyOf(devices.values())) {
            if (byDevice.containsKey(device)) {
                standbys.computeIfAbsent(device, any -> new IdleStandby(this, device));
            } else {
                Optional.ofNullable(standbys.remove(device)).ifPresent(IdleStandby::cancel);
                if (sourceReturns.stream().noneMatch(each -> each.uses(device))) {
                    devices.remove(device.uid());
                    device.close();
                }
            }
        }
    }

    private void runWaiting(boolean all) {
        while (!waiting.isEmpty() && (all || unapplied.get() == 0)) {
            waiting.remove().run();
        }
    }

    private void reviewSoon() {
        if (reviewIsDue.compareAndSet(false, true)) {
            // By way of the strand, so that a command reaches all its devices before the timer wakes the I/O thread.
            execute(() -> schedule(Duration.ofNanos(Math.max(0, nextReviewAt - now())), this::review));
        }
    }

    private void review() {
        reviewIsDue.set(false);
        long begunAt = now();
        Set<Zone> concerned = new LinkedHashSet<>();
        List<IdleStandby> idle = new ArrayList<>();
        for (ZoneDevice device : changed) {
            changed.remove(device);
            concerned.addAll(zonesOn(device));
            Optional.ofNullable(standbys.get(device)).ifPresent(idle::add);
        }
        boolean regroups = regroupIsDue.get();

        if (regroups) {
            regroup(concerned);
        } else {
            concerned.forEach(Zone::review);
            idle.forEach(IdleStandby::review);
        }
        // Counted only now, since a zone that has just started had no members before.
        long members = (regroups ? zones() : concerned.stream())
                .mapToLong(zone -> zone.members().all().size())
                .sum();
        nextReviewAt = begunAt + Math.max(BETWEEN_REVIEWS, members * PAUSE_FOR_EACH_MEMBER);
    }

    private void cleanUpLater() {
        cleanUp.ifPresent(Scheduler.Timer::cancel);
        cleanUp = Optional.of(schedule(HOLDS_OUTLAST_ZONE, () -> {
            Set<String> running = zones().map(Zone::uid).collect(Collectors.toSet());
            keepMemberships((zone, faderId) -> running.contains(zone));
        }));
    }

    private void keepMemberships(BiPredicate<String, String> zoneAndFaderId) {
        deviceNames
                .all()
                .forEach(thing -> toDevice(thing.strips(), () -> thing.strips().keepMemberships(zoneAndFaderId)));
    }

    private static <K, V> void add(Map<K, List<V>> index, K key, V value) {
        Objects.requireNonNull(index.computeIfAbsent(key, any -> new ArrayList<>()))
                .add(value);
    }
}
