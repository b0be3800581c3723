/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.zone.member.Member;
import org.openhab.binding.proaudio.internal.zone.member.ThingNames;
import org.openhab.binding.proaudio.internal.zone.member.ZoneDevice;
import org.openhab.binding.proaudio.internal.zone.source.Selector;
import org.openhab.binding.proaudio.internal.zone.source.SourceNames;
import org.openhab.binding.proaudio.internal.zone.source.Sources;
import org.openhab.binding.proaudio.internal.zone.stored.ZoneMemory;

/** What a zone plays, and what it goes back to after announcements. For use on the strand of all zones. */
@NonNullByDefault
final class ZoneSource {
    private static final Duration BETWEEN_ATTEMPTS = Duration.ofSeconds(2);

    /** A person at a matrix changes one crosspoint after the other, and gets this many seconds to complete a source. */
    private static final int LOOKS_FOR_CHOICE = 5;

    private record Choice(String source, CompletableFuture<?> outcome) {}

    private final ZoneCoordinator coordinator;
    private final Zone zone;
    private final Set<Announcement> borrowers = new HashSet<>();
    private Optional<String> toRestore;
    /** Some units cannot tell their preset, so that it is unknown after each gap and restart. */
    private Optional<String> lastPreset;

    private Sources sources;
    private boolean restoring;

    /** Whether {@link #toRestore} waits for another zone's announcement on the same outputs. */
    private boolean waitsForOthers;

    /** Those that have made a choice while this one waited, whose outputs it leaves alone. */
    private final Set<Sources> chosenSince = new HashSet<>();

    /** The snapshot that {@code announceSource} gives, and whether the device has shown it since the last switch. */
    private String announced = "";

    private boolean sawAnnounced;
    private int looksForChoice;

    private CompletableFuture<Integer> switching = CompletableFuture.completedFuture(0);

    /** Counts the switches to {@code announceSource}, so that a late one does not replace a newer one. */
    private long switches;

    /** A choice that the device has yet to confirm, so that a read would not find it. */
    private Optional<Choice> underWay = Optional.empty();

    ZoneSource(ZoneCoordinator coordinator, Zone zone, ZoneMemory memory) {
        this.coordinator = coordinator;
        this.zone = zone;
        toRestore = memory.sourceToRestore();
        lastPreset = memory.lastPreset();

        sources = Sources.of(zone.members(), new ThingNames<>(List.of()));
    }

    Optional<String> toRestore() {
        return toRestore;
    }

    Optional<String> lastPreset() {
        return lastPreset;
    }

    /** Takes over the source that a deleted zone of the same UID has yet to put back, so that it is stored again. */
    void start() {
        toRestore = toRestore.or(() -> coordinator.sourceReturns.stream()
                .flatMap(pending -> pending.snapshotFor(zone).stream())
                .findFirst());
    }

    /** For a zone that stops. */
    void close() {
        toRestore.ifPresent(snapshot -> {
            SourceReturn pending = new SourceReturn(coordinator, zone.members(), sources, snapshot);
            chosenSince.forEach(pending::leaveAlone);
            overlapping(other -> !other.borrowers.isEmpty()).forEach(pending::leaveAlone);
            pending.start();
        });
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

    /** Whether an announcement could switch it now, and put it back. */
    boolean canBeBorrowed() {
        return sources.isReachable()
                && (!isPreset()
                        || toRestore.or(this::choiceUnderWay).or(this::playing).isPresent());
    }

    boolean isPreset() {
        return selector().filter(Selector::isPreset).isPresent();
    }

    Value value() {
        return sources.value();
    }

    /** The name of what it plays apart from announcements, or its number if it has none. */
    Optional<String> name() {
        return toRestore
                .or(() -> Optional.of(value()).filter(Value::isDefined).map(Value::toString))
                .map(names()::nameOf);
    }

    SourceNames names() {
        return new SourceNames(sources, zone.settings());
    }

    void watch(BiConsumer<ZoneDevice, String> ids) {
        sources.watch(ids);
    }

    /** During an announcement it becomes what the zone goes back to. */
    CompletableFuture<Integer> choose(String text) {
        String choice = sources.resolve(text);
        looksForChoice = 0;
        takeCharge();
        chosenSince.clear();
        overlappingZones(other -> other.waitsForOthers).forEach(other -> other.chosenSince.add(sources));
        List<Sources> others = overlapping(ZoneSource::isLent);
        waitsForOthers = borrowers.isEmpty() && !others.isEmpty();
        if (waitsForOthers) {
            toRestore = Optional.of(choice);
            return onStrand(sources.restoreBeside(others, choice));
        }
        boolean isComingDown = toRestore.isPresent() && isMoving();
        if (borrowers.isEmpty() && !isComingDown) {
            toRestore = Optional.empty();
            CompletableFuture<Integer> outcome = onStrand(sources.select(text));
            underWay = Optional.of(new Choice(choice, outcome));
            return outcome;
        }
        toRestore = Optional.of(choice);
        return CompletableFuture.completedFuture(1);
    }

    CompletableFuture<?> read() {
        return onStrand(sources.read());
    }

    /** Switches to {@code announceSource}, unless another announcement has done so or is doing it. */
    CompletableFuture<?> borrow(Announcement announcement) {
        boolean isFirst = borrowers.isEmpty();
        borrowers.add(announcement);

        if (isFirst || switching.isCompletedExceptionally()) {
            toRestore = toRestore.or(this::choiceUnderWay);
            long own = ++switches;
            looksForChoice = 0;
            sawAnnounced = false;
            switching = afterReturns().thenCompose(returned -> read()).thenCompose(read -> switchToAnnouncement(own));
        }
        // A room that has left the announcement meanwhile must not end it for the others.
        return switching.exceptionallyCompose(failure -> borrowers.contains(announcement)
                ? CompletableFuture.failedFuture(failure)
                : CompletableFuture.completedFuture(0));
    }

    /**
     * @param isDown false if the room may still be at the announcement's level, so that {@link #review} must wait for
     * it
     */
    CompletableFuture<?> giveBack(Announcement announcement, boolean isDown) {
        forget(announcement);
        return borrowers.isEmpty() && isDown ? restore() : CompletableFuture.completedFuture(0);
    }

    void forget(Announcement announcement) {
        borrowers.remove(announcement);
    }

    /** Puts back a source that a restart, a silence or an outage has left switched, once the room is down. */
    void review() {
        if (!borrowers.isEmpty() && switching.isDone()) {
            sources.snapshot().ifPresent(this::sawDuringAnnouncement);
        }
        if (toRestore.isEmpty() && borrowers.isEmpty() && isPreset()) {
            lastPreset = playing().map(preset -> presetPrefix() + preset);
        }
        boolean isDue = toRestore.isPresent()
                && borrowers.isEmpty()
                && !restoring
                && (!waitsForOthers || overlapping(ZoneSource::isLent).isEmpty())
                && sources.isReachable()
                && zone.members().present().stream()
                        .map(Member::state)
                        .allMatch(state -> !state.moving()
                                && state.shownLevel().isPresent()
                                && (state.silencedBy().isEmpty() || !isPreset()));
        if (isDue) {
            // A fall that got no reply may have been given up. So it is tried again once the device has answered.
            restoring = true;
            Futures.attempt(() -> read().thenApply(read -> 0))
                    .thenCompose(read -> zone.isRunning()
                            ? zone.holds.apply().exceptionally(refused -> 0)
                            : CompletableFuture.completedFuture(0))
                    .whenComplete((down, failure) -> {
                        if (failure == null && borrowers.isEmpty() && zone.isRunning()) {
                            restoring = false;
                            restore();
                        } else {
                            reviewLater();
                        }
                    });
        }
    }

    /** A source that is chosen at the device, or by its own channel, must not play at the announcement's level. */
    private void sawDuringAnnouncement(String snapshot) {
        if (snapshot.equals(announced)) {
            sawAnnounced = true;
        } else if (sawAnnounced && overlapping(ZoneSource::playsAnnouncement).isEmpty()) {
            sawAnnounced = false;
            // A mix that is no source may still hold some of the announcement.
            toRestore = value().isDefined() ? Optional.of(snapshot) : toRestore;
            looksForChoice = value().isDefined() ? 0 : LOOKS_FOR_CHOICE;
            List.copyOf(borrowers).forEach(announcement -> announcement.endIn(zone));
        }
    }

    private boolean playsAnnouncement() {
        return !borrowers.isEmpty()
                && (!switching.isDone() || sources.snapshot().equals(Optional.of(announced)));
    }

    /** Whether an announcement has switched it, and it has yet to be put back. */
    boolean isLent() {
        return !borrowers.isEmpty() || toRestore.isPresent() && !waitsForOthers;
    }

    private List<Sources> overlapping(Predicate<ZoneSource> which) {
        return overlappingZones(which).map(other -> other.sources).toList();
    }

    private Stream<ZoneSource> overlappingZones(Predicate<ZoneSource> which) {
        return coordinator
                .zones()
                .map(other -> other.source)
                .filter(other -> other != this && which.test(other) && other.sources.overlaps(sources));
    }

    private boolean contains(ZoneSource other) {
        return zone.members().zonesWithin().containsKey(other.zone.uid());
    }

    /** What other zones' announcements have switched to must not pass for the source to return to. */
    private Optional<String> behindOtherAnnouncements() {
        Map<Sources, String> returns = new LinkedHashMap<>();
        overlappingZones(ZoneSource::isLent)
                .forEach(other -> other.toRestore.ifPresent(snapshot -> returns.put(other.sources, snapshot)));
        return returns.isEmpty() ? Optional.empty() : Optional.of(sources.snapshotFrom(returns));
    }

    /** From now on, no zone that has stopped puts back what this one switches. */
    private void takeCharge() {
        coordinator.sourceReturns.forEach(pending -> pending.leaveAlone(sources));
    }

    /** What a zone that has stopped has yet to put back must not pass for the source to return to. */
    private CompletableFuture<?> afterReturns() {
        return CompletableFuture.allOf(coordinator.sourceReturns.stream()
                .filter(pending -> zone.members().allDevices().stream().anyMatch(pending::uses))
                .<CompletableFuture<?>>map(pending -> pending.nextAttempt())
                .toArray(CompletableFuture<?>[]::new));
    }

    private Optional<String> choiceUnderWay() {
        return underWay.filter(choice -> !choice.outcome().isDone()).map(Choice::source);
    }

    private Optional<String> playing() {
        return sources.snapshot()
                .or(() -> lastPreset
                        .filter(preset -> isPreset() && preset.startsWith(presetPrefix()))
                        .map(preset -> preset.substring(presetPrefix().length())));
    }

    private String presetPrefix() {
        return selector().map(Selector::thingUid).orElse("") + "=";
    }

    private CompletableFuture<Integer> switchToAnnouncement(long own) {
        if (borrowers.isEmpty() || own != switches) {
            throw ControlException.replaced();
        }
        toRestore = toRestore
                .or(this::choiceUnderWay)
                .or(this::behindOtherAnnouncements)
                .or(this::playing)
                .map(sources::completed);
        if (toRestore.isEmpty()) {
            throw ControlException.refused(
                    "No announcement, because the source to return to is not known; choose one first");
        }
        String name = zone.settings().announceSource().orElseThrow();
        announced = sources.resolve(name);
        waitsForOthers = false;
        chosenSince.clear();
        takeCharge();
        zone.review();
        // An inner zone has its own announceSource.
        List<Sources> inner =
                overlapping(other -> contains(other) && !Collections.disjoint(borrowers, other.borrowers));
        return onStrand(inner.isEmpty() ? sources.select(name) : sources.restoreBeside(inner, announced));
    }

    private boolean isMoving() {
        return zone.members().present().stream()
                .anyMatch(member -> member.state().moving());
    }

    /** Changes the source so that, if it is a preset, no strip of any zone on its device rises or opens by it. */
    CompletableFuture<Integer> withLevelsKept(Supplier<CompletableFuture<Integer>> change) {
        CompletableFuture<Integer> outcome = change.get();
        selector()
                .filter(Selector::isPreset)
                .ifPresent(preset -> coordinator.toStrips(
                        coordinator
                                .zones()
                                .flatMap(each -> each.members().all().stream())
                                .filter(member -> preset.recalls(member.device()))
                                .toList(),
                        (member, strip) -> strip.keepThroughRecall()));
        return outcome;
    }

    private CompletableFuture<Integer> onStrand(CompletableFuture<?> outcome) {
        return coordinator.then(outcome).thenApply(done -> 1);
    }

    private CompletableFuture<?> restoreUnlessChosenAtDevice() {
        restoring = true;
        CompletableFuture<Integer> pause = new CompletableFuture<>();
        coordinator.schedule(Duration.ofSeconds(1), () -> pause.complete(0));
        return pause.thenCompose(due -> read()).handle((read, failure) -> 0).thenCompose(read -> {
            restoring = false;
            if (looksForChoice > 0 && value().isDefined()) {
                toRestore = sources.snapshot()
                        .filter(chosen -> !chosen.equals(announced))
                        .or(() -> toRestore);
                looksForChoice = 0;
            }
            looksForChoice = Math.max(0, looksForChoice - 1);
            return borrowers.isEmpty() && zone.isRunning()
                    ? restore().thenApply(done -> 0)
                    : CompletableFuture.completedFuture(0);
        });
    }

    private CompletableFuture<?> restore() {
        if (looksForChoice > 0) {
            return restoreUnlessChosenAtDevice();
        }
        if (sources.parameter().isPresent()) {
            toRestore = toRestore.filter(snapshot -> !sources.isOutdated(snapshot));
        }
        Optional<String> wanted = toRestore;
        if (wanted.isEmpty()) {
            return CompletableFuture.completedFuture(0);
        }
        Set<Sources> others = new HashSet<>(overlapping(
                other -> other.borrowers.stream().anyMatch(Announcement::isOn) || contains(other) && other.isLent()));
        waitsForOthers = !others.isEmpty();
        others.addAll(chosenSince);
        if (waitsForOthers) {
            return Futures.attempt(() -> onStrand(sources.restoreBeside(others, wanted.get())));
        }
        restoring = true;
        if (sources.completed(wanted.get()).equals(wanted.get())) {
            takeCharge();
        }
        CompletableFuture<Integer> outcome = Futures.attempt(() -> others.isEmpty()
                ? withLevelsKept(() -> onStrand(sources.restore(wanted.get())))
                : onStrand(sources.restoreBeside(others, wanted.get())));
        underWay = Optional.of(new Choice(wanted.get(), outcome));
        return outcome.whenComplete((done, failure) -> {
            if (failure == null) {
                restoring = false;
                toRestore = toRestore.filter(newer -> !borrowers.isEmpty() || !newer.equals(wanted.get()));
                chosenSince.clear();
                zone.review();
                coordinator.zones().filter(other -> other.source.waitsForOthers).forEach(coordinator::reviewSoon);
            } else {
                reviewLater();
            }
        });
    }

    private void reviewLater() {
        coordinator.schedule(BETWEEN_ATTEMPTS, () -> {
            restoring = false;
            zone.review();
        });
    }
}
