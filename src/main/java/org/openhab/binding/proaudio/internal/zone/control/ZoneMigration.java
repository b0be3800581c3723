/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.strip.model.EarlierStrip;
import org.openhab.binding.proaudio.internal.zone.member.Member;
import org.openhab.binding.proaudio.internal.zone.stored.EarlierLevels;

/** Hands what format 1 stored with a zone to each member's strip, once that has been read. */
@NonNullByDefault
final class ZoneMigration {
    private final ZoneCoordinator coordinator;
    private final Zone zone;
    private Optional<EarlierLevels> earlier;

    ZoneMigration(ZoneCoordinator coordinator, Zone zone, Optional<EarlierLevels> earlier) {
        this.coordinator = coordinator;
        this.zone = zone;
        this.earlier = earlier;
    }

    Optional<EarlierLevels> remaining() {
        return earlier;
    }

    /** Its fader may be ducked already, and must not be ducked twice. */
    boolean waitsFor(Member member) {
        return earlier.filter(levels -> !levels.takenOver().contains(member.key()))
                .isPresent();
    }

    void review() {
        if (earlier.isPresent()
                && takeOver(member -> member.state().shownLevel().isPresent()
                        && member.state().muted().isPresent())) {
            zone.holds.syncMembers();
        }
    }

    /** A command has come, which the absent members get as well. */
    void giveUpWaiting() {
        if (earlier.isPresent() && takeOver(member -> true)) {
            zone.holds.syncMembers();
        }
    }

    private boolean takeOver(Predicate<Member> isReady) {
        EarlierLevels levels = earlier.orElseThrow();
        List<Member> ready = zone.members().all().stream()
                .filter(this::waitsFor)
                .filter(isReady)
                .toList();
        boolean isDucked = zone.holds.isDucked();
        coordinator.toStrips(
                ready,
                (member, strip) -> strip.takeOver(new EarlierStrip(
                        levels.off(),
                        levels.returnLevel().map(member::onStrip),
                        isDucked ? member.duckBy() : 0,
                        Optional.ofNullable(levels.ducked().get(member.key())).filter(fader -> isDucked))));
        Set<String> takenOver = new TreeSet<>(levels.takenOver());
        ready.forEach(member -> takenOver.add(member.key()));
        boolean isDone = zone.members().isComplete()
                && zone.members().all().stream().allMatch(member -> takenOver.contains(member.key()));
        earlier = isDone
                ? Optional.empty()
                : Optional.of(new EarlierLevels(levels.off(), levels.returnLevel(), levels.ducked(), takenOver));
        return !ready.isEmpty();
    }
}
