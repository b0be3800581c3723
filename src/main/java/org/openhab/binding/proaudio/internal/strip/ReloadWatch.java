/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.line.Countdown;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.line.Priority;
import org.openhab.binding.proaudio.internal.model.Role;

/** The 15 s after a sign of a reboot, or after a recall, in which a unit may still change its values by itself. */
@NonNullByDefault
final class ReloadWatch {
    private static final Duration WINDOW = Duration.ofSeconds(15);

    /** Signs that follow each other within this time are of one reboot. */
    private static final Duration SAME_REBOOT = Duration.ofSeconds(7);

    private static final Duration READ_INTERVAL = Duration.ofMillis(400);

    private static final Duration LONGEST_UNREAD = Duration.ofSeconds(2);

    private final DeviceLink<?> link;
    private final Strips strips;
    private final Countdown nextRead;
    private final Countdown lateRead;
    private long rebootWatchEndsAt;
    private long recallEndsAt;
    private long recallOrder;
    private boolean recallIsRunning;
    private boolean presetMayLoad;
    private boolean reading;

    ReloadWatch(DeviceLink<?> link, Strips strips, Line line) {
        this.link = link;
        this.strips = strips;
        nextRead = line.countdown();
        lateRead = line.countdown();
        rebootWatchEndsAt = strips.now();
    }

    /** A unit that is silent while it loads a preset has not rebooted. */
    void rebootSuspected() {
        if (!recallIsRunning) {
            if (strips.now() - rebootWatchEndsAt + WINDOW.minus(SAME_REBOOT).toNanos() >= 0) {
                strips.all().forEach(strip -> strip.outside.rebootSuspected());
            }
            rebootWatchEndsAt = strips.now() + WINDOW.toNanos();
            readSoon();
        }
    }

    void recallBegins(long order) {
        recallIsRunning = true;
        recallOrder = order;
        rebootWatchEndsAt = strips.now();
        readSoon();
    }

    void recallEnds() {
        if (recallIsRunning) {
            recallIsRunning = false;
            presetMayLoad = true;
            recallEndsAt = strips.now() + WINDOW.toNanos();
        }
    }

    void stop() {
        nextRead.cancel();
        lateRead.cancel();
        reading = false;
    }

    /** What a unit changes in standby is heard when it wakes. */
    boolean mayHaveRebooted() {
        return strips.now() - rebootWatchEndsAt < 0 || strips.isAsleep() && !isRecalling();
    }

    boolean isRecalling() {
        // Each move asks several times, and mostly need not read the clock.
        presetMayLoad = presetMayLoad && strips.now() - recallEndsAt < 0;
        return recallIsRunning || presetMayLoad;
    }

    boolean cameAfterRecall(long order) {
        return order > recallOrder;
    }

    private void readSoon() {
        if (!reading) {
            reading = true;
            nextRead.set(READ_INTERVAL, this::read);
        }
    }

    private void read() {
        reading = link.isOnline() && (isRecalling() || strips.now() - rebootWatchEndsAt < 0);
        if (reading) {
            List<String> ids = strips.all().stream().flatMap(this::idsToRead).toList();
            CompletableFuture<?> round = link.read(ids, Priority.POLL);
            readMutesIfLate(round, ids);
            round.whenComplete((values, failure) -> {
                if (reading) {
                    nextRead.set(READ_INTERVAL, this::read);
                }
            });
        } else {
            // What was stored for the time of a recall is owed no more.
            strips.all().forEach(strips::publish);
        }
    }

    /** The read-backs of a Mute All can keep polls off a slow line, while a room that is off plays. */
    private void readMutesIfLate(CompletableFuture<?> round, List<String> ids) {
        lateRead.set(LONGEST_UNREAD, () -> {
            if (reading && !round.isDone()) {
                link.read(ids.stream().filter(id -> id.endsWith(Role.MUTE.id())).toList(), Priority.COMMAND)
                        .thenRun(() -> {
                            if (reading && !round.isDone()) {
                                readMutesIfLate(round, ids);
                            }
                        });
            }
        });
    }

    /** Only what would be put back. */
    private Stream<String> idsToRead(Strip strip) {
        boolean inZone = strip.record.isInZone();
        boolean level =
                inZone || isRecalling() && (cameAfterRecall(strip.progress.levelOrder) || link.hasUsersCap(strip));
        boolean mute =
                strip.record.shouldBeMuted() && (inZone || isRecalling() && cameAfterRecall(strip.progress.muteOrder));
        return Stream.concat(
                mute ? Stream.of(strip.muteId) : Stream.empty(), level ? Stream.of(strip.faderId) : Stream.empty());
    }
}
