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
import org.openhab.binding.proaudio.internal.strip.model.FormatOneStrip;
import org.openhab.binding.proaudio.internal.zone.member.Member;
import org.openhab.binding.proaudio.internal.zone.stored.FormatOneLevels;

/** Hands what format 1 stored with a zone to each member's strip, once that has been read. */
@NonNullByDefault
final class ZoneMigration {
    private final ZoneCoordinator coordinator;
    private final Zone zone;
    private Optional<FormatOneLevels> earlier;

    ZoneMigration(ZoneCoordinator coordinator, Zone zone, Optional<FormatOneLevels> earlier) {
        this.coordinator = coordinator;
        this.zone = zone;
        this.earlier = earlier;
    }

    Optional<FormatOneLevels> remaining() {
        return earlier;
    }

    /** Its fader may be ducked already, and must not be ducked twice. */
    boolean waitsFor(Member member) {
        return earlier.filter(levels -> !levels.takenOver().contains(member.key()))
                .isPresent();
    }

    void review() {
        if (earlier.isPresent()
                && migrate(member -> member.state().shownLevel().isPresent()
                        && member.state().muted().isPresent())) {
            zone.holds.syncMembers();
        }
    }

    /** A command has come, which the absent members get as well. */
    void giveUpWaiting() {
        if (earlier.isPresent() && migrate(member -> true)) {
            zone.holds.syncMembers();
        }
    }

    private boolean migrate(Predicate<Member> isReady) {
        FormatOneLevels levels = earlier.orElseThrow();
        List<Member> ready = zone.members().all().stream()
                .filter(this::waitsFor)
                .filter(isReady)
                .toList();
        boolean isDucked = zone.holds.isDucked();
        coordinator.toStrips(
                ready,
                (member, strip) -> strip.migrate(new FormatOneStrip(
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
                : Optional.of(new FormatOneLevels(levels.off(), levels.returnLevel(), levels.ducked(), takenOver));
        return !ready.isEmpty();
    }
}
