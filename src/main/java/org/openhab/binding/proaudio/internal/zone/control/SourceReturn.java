/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.zone.member.Members;
import org.openhab.binding.proaudio.internal.zone.member.ZoneDevice;
import org.openhab.binding.proaudio.internal.zone.source.Sources;

/**
 * Puts back the source of a zone that stopped during an announcement, wherever its next start does not: the zone may
 * have been deleted, or have lost a member. For use on the strand of all zones.
 */
@NonNullByDefault
final class SourceReturn {
    /** It is not stored, so it should be over before openHAB can stop. */
    private static final Duration WHILE_COMING_DOWN = Duration.ofMillis(50);

    /** How long an announcement that waits for it lets the members come down. */
    private static final Duration COMING_DOWN = Duration.ofSeconds(15);

    private static final Duration BETWEEN_ATTEMPTS = Duration.ofSeconds(1);

    /** Later, someone may have put the outputs to another use. */
    private static final Duration LONGEST = Duration.ofMinutes(5);

    private final ZoneCoordinator coordinator;
    private final Members members;
    private final Sources sources;
    private final String snapshot;
    private final long since;

    /** Those that have been switched since, whose outputs or selector it leaves alone. */
    private final Set<Sources> switchedSince = new HashSet<>();

    private CompletableFuture<SourceReturn> nextAttempt = new CompletableFuture<>();

    SourceReturn(ZoneCoordinator coordinator, Members members, Sources sources, String snapshot) {
        this.coordinator = coordinator;
        this.members = members;
        this.sources = sources;
        this.snapshot = snapshot;
        since = coordinator.now();
    }

    void start() {
        coordinator.sourceReturns.add(this);
        tryAfter(WHILE_COMING_DOWN);
    }

    boolean uses(ZoneDevice device) {
        return members.allDevices().contains(device);
    }

    /** Empty unless that zone is the same one, with no member that it lacked. */
    Optional<String> snapshotFor(Zone zone) {
        boolean isSame = members.zone.uid().equals(zone.uid())
                && members.settings.members().containsAll(zone.settings().members());
        return Optional.of(snapshot).filter(own -> isSame && switchedSince.isEmpty());
    }

    void leaveAlone(Sources other) {
        switchedSince.add(other);
    }

    /** Completes when it has been tried, with whatever outcome. */
    CompletableFuture<?> nextAttempt() {
        return nextAttempt;
    }

    private void attemptEnded(boolean isDone) {
        CompletableFuture<SourceReturn> ended = nextAttempt;
        nextAttempt = new CompletableFuture<>();
        if (isDone || coordinator.now() - since > LONGEST.toNanos()) {
            coordinator.sourceReturns.remove(this);
        } else {
            tryAfter(BETWEEN_ATTEMPTS);
        }
        ended.complete(this);
    }

    private void tryAfter(Duration delay) {
        coordinator.schedule(delay, () -> coordinator.command(false, this::attempt));
    }

    private void attempt() {
        // A muted Bose slot takes no level, so it may owe one for good.
        boolean isComingDown = members.all().stream()
                .filter(member -> !member.device().value(member.id(Role.MUTE)).equals(Value.ON))
                .anyMatch(member ->
                        member.device().isOnline() && member.device().strips().isMoving(member.faderId()));
        if (isComingDown && coordinator.now() - since < COMING_DOWN.toNanos()) {
            tryAfter(WHILE_COMING_DOWN);
            return;
        }
        if (isComingDown || !sources.isReachable()) {
            attemptEnded(false);
            return;
        }

        Futures.then(
                coordinator.then(Futures.attempt(
                        () -> sources.restoreBeside(switchedSince, snapshot).thenApply(done -> this))),
                done -> attemptEnded(true),
                failure -> attemptEnded(failure.reason() == ControlException.Reason.REPLACED));
    }
}
