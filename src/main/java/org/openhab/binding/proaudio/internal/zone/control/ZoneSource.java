/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Option;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Toggle;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.model.text.Numbers;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.binding.proaudio.internal.zone.member.Member;
import org.openhab.binding.proaudio.internal.zone.member.MemberResolver;
import org.openhab.binding.proaudio.internal.zone.member.ThingNames;
import org.openhab.binding.proaudio.internal.zone.member.ZoneDevice;
import org.openhab.binding.proaudio.internal.zone.source.Selector;
import org.openhab.binding.proaudio.internal.zone.source.Sources;

/** What a zone plays, and what it goes back to after announcements. For use on the strand of all zones. */
@NonNullByDefault
final class ZoneSource {
    private static final Duration BETWEEN_ATTEMPTS = Duration.ofSeconds(5);

    private final ZoneCoordinator coordinator;
    private final Zone zone;
    private final Set<Announcement> borrowers = new HashSet<>();
    private Optional<String> toRestore;
    private Sources sources;
    private boolean restoring;

    ZoneSource(ZoneCoordinator coordinator, Zone zone, Optional<String> toRestore) {
        this.coordinator = coordinator;
        this.zone = zone;
        this.toRestore = toRestore;
        sources = Sources.of(zone.members(), new ThingNames<>(List.of()));
    }

    Optional<String> toRestore() {
        return toRestore;
    }

    /** Call whenever the zone's members have changed. */
    void regroup() {
        sources = Sources.of(zone.members(), coordinator.deviceNames());
    }

    Optional<Selector> selector() {
        return sources.selector();
    }

    Optional<Parameter<?>> parameter() {
        return sources.parameter();
    }

    boolean isReachable() {
        return sources.isReachable();
    }

    boolean isPreset() {
        return selector()
                .filter(selector -> selector.view().parameter().role() == Role.PRESET)
                .isPresent();
    }

    Value value() {
        return sources.value();
    }

    /** The name of what it plays, or its number if it has none. */
    Optional<String> name() {
        return Optional.of(value())
                .filter(Value::isDefined)
                .map(Value::toString)
                .map(this::nameOf);
    }

    /** The name that another zone would know the same source by. */
    String nameOf(String value) {
        return options().stream()
                .filter(option -> option.value().equals(value))
                .map(Option::label)
                .findFirst()
                .orElseGet(() -> value);
    }

    /** Whether a source has that name. Numbers count only where none has a name. */
    boolean offers(String name) {
        String typed = Texts.normalize(name);
        return options().isEmpty()
                ? selector().isPresent() && Numbers.parse(typed).isPresent()
                : options().stream()
                        .anyMatch(option -> Texts.normalize(option.label()).equals(typed)
                                || option.value().equals(typed));
    }

    List<Option> options() {
        return sources.options();
    }

    void watch(BiConsumer<ZoneDevice, String> ids) {
        sources.watch(ids);
    }

    Optional<Message> mistake() {
        Optional<String> announced = zone.settings().announceSource();
        if (announced.isPresent() && !zone.settings().hasSource()) {
            return Optional.of(Message.of("zone.announce-needs-source"));
        }
        return sources.mistake()
                .or(() -> announced
                        .filter(name -> sources.isReachable()
                                && !options().isEmpty()
                                && !offers(name)
                                && !isNumberInRange(name))
                        .map(name -> Message.of(
                                "zone.no-source",
                                name,
                                MemberResolver.list(options().stream().map(Option::label)))));
    }

    /** During an announcement it becomes what the zone goes back to. */
    CompletableFuture<Integer> choose(String text) {
        String choice = sources.resolve(text);
        if (borrowers.isEmpty()) {
            toRestore = Optional.empty();
            return onStrand(sources.select(text));
        }
        toRestore = Optional.of(choice);
        return CompletableFuture.completedFuture(1);
    }

    CompletableFuture<?> read() {
        return onStrand(sources.read());
    }

    /** Switches to {@code announceSource}, from a fresh read of what plays. */
    CompletableFuture<?> borrow(Announcement announcement) {
        borrowers.add(announcement);
        return read().thenCompose(read -> {
            if (!borrowers.contains(announcement)) {
                throw ControlException.replaced();
            }
            toRestore = toRestore.or(sources::snapshot);
            zone.review();
            return onStrand(sources.select(zone.settings().announceSource().orElseThrow()));
        });
    }

    CompletableFuture<?> giveBack(Announcement announcement) {
        forget(announcement);
        return borrowers.isEmpty() ? restore() : CompletableFuture.completedFuture(0);
    }

    void forget(Announcement announcement) {
        borrowers.remove(announcement);
    }

    /** Puts back a source that a restart, a silence or an outage has left switched, once the room is down. */
    void review() {
        boolean isDue = toRestore.isPresent()
                && borrowers.isEmpty()
                && !restoring
                && sources.isReachable()
                && zone.members().present().stream()
                        .map(Member::state)
                        .allMatch(state -> !state.moving()
                                && state.shownLevel().isPresent()
                                && state.silencedBy().isEmpty());
        if (isDue) {
            restore();
        }
    }

    private CompletableFuture<Integer> onStrand(CompletableFuture<?> outcome) {
        return coordinator.then(outcome).thenApply(done -> 1);
    }

    private CompletableFuture<?> restore() {
        if (sources.parameter().isPresent()) {
            toRestore = toRestore.filter(snapshot -> !sources.isOutdated(snapshot));
        }
        Optional<String> wanted = toRestore;
        if (wanted.isEmpty()) {
            return CompletableFuture.completedFuture(0);
        }
        restoring = true;
        return Futures.attempt(() -> zone.withLevelsKept(() -> onStrand(sources.restore(wanted.get()))))
                .whenComplete((done, failure) -> {
                    if (failure == null) {
                        restoring = false;
                        toRestore = toRestore.filter(newer -> !borrowers.isEmpty());
                        zone.review();
                    } else {
                        coordinator.schedule(BETWEEN_ATTEMPTS, () -> {
                            restoring = false;
                            zone.review();
                        });
                    }
                });
    }

    private boolean isNumberInRange(String name) {
        return selector().map(selector -> selector.view().scale()).orElse(Toggle.SWITCH) instanceof Numeric range
                && Numbers.parse(name).filter(range.steps()::covers).isPresent();
    }
}
