/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.line.Strand;
import org.openhab.binding.proaudio.internal.transport.Scheduler;

/**
 * All zones, and the devices that they use. They share one strand, since they share strips and amplifiers. The public
 * methods may be called from any thread.
 */
@NonNullByDefault
public final class House {
    final MissedCommands missedCommands = new MissedCommands(this::nanoTime);

    private final Scheduler scheduler;
    private final Strand strand;
    private final List<Zone> zones = new ArrayList<>();
    private final Map<String, Amplifier> amplifiers = new LinkedHashMap<>();
    private List<DeviceThing> things = List.of();
    private boolean reviewIsDue;
    private boolean newsIsUnseen;

    public House(Scheduler scheduler) {
        this.scheduler = scheduler;
        strand = new Strand(Runnable::run, task -> scheduler.schedule(Duration.ZERO, task));
    }

    /** Tells of all device things, whenever one comes, goes or restarts. */
    public void use(List<DeviceThing> all) {
        execute(() -> {
            things = List.copyOf(all);
            amplifiers.values().forEach(amplifier -> amplifier.use(controlOf(amplifier.uid)));
            regroup();
        });
    }

    void add(Zone zone) {
        execute(() -> {
            zones.add(zone);
            regroup();
        });
    }

    void remove(Zone zone) {
        execute(() -> {
            zones.remove(zone);
            zone.roster.leave();
            regroup();
        });
    }

    List<Zone> zones() {
        return zones;
    }

    Amplifier amplifier(String uid) {
        Amplifier amplifier = amplifiers.get(uid);
        if (amplifier == null) {
            amplifier = new Amplifier(this, uid);
            amplifiers.put(uid, amplifier);
            amplifier.use(controlOf(uid));
        }
        return amplifier;
    }

    /** Looks up each zone's entries anew, and has the devices poll what the zones show. */
    void regroup() {
        zones.forEach(zone -> zone.roster.resolve(things));
        amplifiers.values().removeIf(amplifier -> !amplifier.serve(zones));
    }

    long nanoTime() {
        return scheduler.nanoTime();
    }

    /** Runs the task on the strand. Once a burst of tasks is over, the zones publish what has changed. */
    void execute(Runnable task) {
        strand.execute(() -> {
            try {
                task.run();
            } finally {
                if (!reviewIsDue) {
                    reviewIsDue = true;
                    strand.execute(this::review);
                }
            }
        });
    }

    /** For what devices tell, which comes by the dozen: the zones look at it once the sockets have been served. */
    void hear(Runnable news) {
        strand.execute(() -> {
            try {
                news.run();
            } finally {
                if (!newsIsUnseen) {
                    newsIsUnseen = true;
                    schedule(Duration.ZERO, () -> newsIsUnseen = false);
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
        outcome.whenComplete((value, failure) -> hear(() -> Futures.forward(outcome, own)));
        return own;
    }

    private void review() {
        reviewIsDue = false;
        zones.forEach(Zone::review);
        amplifiers.values().forEach(amplifier -> amplifier.standby.review());
    }

    private Optional<DeviceControl<?>> controlOf(String uid) {
        return things.stream()
                .filter(thing -> thing.uid().equals(uid))
                .findFirst()
                .flatMap(DeviceThing::control);
    }
}
