/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.Opening;
import org.openhab.binding.proaudio.internal.command.StripControl;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.zone.stored.Dip;
import org.openhab.binding.proaudio.internal.zone.stored.ZoneMemory;
import org.openhab.binding.proaudio.internal.zone.stored.ZoneSettings;

/**
 * Turns a zone's commands into those of its members. Each result is the number of members that have confirmed. For use
 * on the {@link House}'s strand.
 */
@NonNullByDefault
final class ZoneCommands {
    private final House house;
    private final Zone zone;
    private final ZoneSettings settings;

    /** The dips of members that have not been found since the start. */
    private final Map<String, Dip> storedDips;

    private boolean off;
    private boolean ducked;
    private Optional<Double> returnLevel;
    private Optional<Double> lastLevel = Optional.empty();
    private boolean lastMute;
    private Optional<Long> levelNamedAt = Optional.empty();

    ZoneCommands(House house, Zone zone, ZoneMemory memory) {
        this.house = house;
        this.zone = zone;
        settings = zone.settings;
        off = memory.off();
        ducked = memory.ducked();
        returnLevel = memory.returnLevel();
        storedDips = new HashMap<>(memory.dips());
    }

    boolean wasSwitchedOff() {
        return off;
    }

    boolean isDucked() {
        return ducked;
    }

    ZoneMemory memory() {
        Map<String, Dip> dips = new HashMap<>(storedDips);
        for (Member member : zone.roster.members()) {
            member.strip()
                    .ducking
                    .dip()
                    .filter(dip -> ducked)
                    .ifPresent(dip -> dips.put(member.strip().key(), dip));
        }
        return new ZoneMemory(off, returnLevel, ducked, Map.copyOf(dips));
    }

    /** A member whose thing has just been found. Nothing is written unless the zone has had a command. */
    void welcome(Member member) {
        Strip strip = member.strip();
        if (ducked) {
            // The zone may have restarted for a lower maxGain.
            Optional<Dip> stored = Optional.ofNullable(storedDips.remove(strip.key()))
                    .map(dip -> dip.returningToAtMost(member.onStrip(member.maxGain())));
            strip.ducking.resume(zone, settings.duckBy(), stored);
        }
        strip.inherit(lastLevel.map(member::onStrip), lastMute);
    }

    /** Once all members play, whoever made them, there is nothing to return to. */
    void review() {
        List<Member> present = zone.roster.present();
        if (!present.isEmpty()
                && present.stream()
                        .allMatch(member ->
                                member.strip().isOpen() && !member.strip().isMoving())) {
            off = false;
            if (audibleLevel().isPresent()) {
                returnLevel = Optional.empty();
            }
        }
    }

    CompletableFuture<Integer> setLevel(double decibels) {
        double level = aimAt(decibels);
        levelNamedAt = Optional.of(house.nanoTime());
        return toFaders(member -> member.strip().set(member.onStrip(level)));
    }

    /** Completes once the members are moving. */
    CompletableFuture<Zone.Fading> fade(double decibels, Duration duration) {
        double level = aimAt(decibels);
        Map<Member, CompletableFuture<Value>> starts = new HashMap<>();
        CompletableFuture<Integer> arrival = toAll(member -> {
            CompletableFuture<Value> started = new CompletableFuture<>();
            starts.put(member, started);
            CompletableFuture<Value> arrived = member.strip().fade(member.onStrip(level), duration, started);
            Futures.forward(arrived, started);
            return arrived;
        });
        Value target = Value.of(Math.max(level, zone.balance().fader().lowest()));
        return toAll(member -> Objects.requireNonNull(starts.get(member)))
                .thenApply(moving -> new Zone.Fading(target, arrival));
    }

    CompletableFuture<Integer> step(boolean up, boolean asVolume) {
        double from = knownLevel();
        double distance = zone.balance().next(from, up, asVolume) - from;
        double stepSize = settings.range().step();
        return move(from, up ? Math.max(distance, stepSize) : Math.min(distance, -stepSize), up ? stepSize : -stepSize);
    }

    CompletableFuture<Integer> adjust(double decibels) {
        double from = knownLevel();
        return decibels == 0 ? CompletableFuture.completedFuture(0) : move(from, decibels, decibels);
    }

    CompletableFuture<Integer> volumeOn() {
        requireAnyPresent();
        if (audibleLevel().isPresent()
                && (followsLevel() || settings.range().on().isEmpty())) {
            return CompletableFuture.completedFuture(0);
        }
        double level = aimAt(
                onLevel(false).orElseThrow(() -> ControlException.refused("No earlier level is known to return to")));
        return toFaders(member -> member.strip().setLikeOn(member.onStrip(level)));
    }

    CompletableFuture<Integer> mute(boolean on) {
        lastMute = on;
        off &= on;
        return toAll(member -> member.strip().mute(on));
    }

    CompletableFuture<Integer> powerOn() {
        requireAnyPresent();
        boolean plays =
                zone.roster.present().stream().allMatch(member -> member.strip().isOpen());
        if (plays && audibleLevel().isPresent()) {
            return CompletableFuture.completedFuture(0);
        }
        double level = aimAt(onLevel(followsLevel()).orElse(Double.NEGATIVE_INFINITY));
        lastMute = false;
        off = false;
        Map<Amplifier, Map<StripControl, Double>> goals = new LinkedHashMap<>();
        Map<StripControl, CompletableFuture<Value>> arrivals = new HashMap<>();
        CompletableFuture<Integer> outcome =
                toAll(member -> member.strip().switchOn(member.onStrip(level), (strip, goal) -> {
                    Objects.requireNonNull(
                                    goals.computeIfAbsent(member.strip().amplifier, any -> new LinkedHashMap<>()))
                            .put(strip, goal);
                    CompletableFuture<Value> arrival = new CompletableFuture<>();
                    arrivals.put(strip, arrival);
                    return arrival;
                }));
        goals.forEach((amplifier, own) -> amplifier
                .device()
                .ifPresent(device -> Opening.start(device, own, settings.fadeTime())
                        .forEach((strip, arrival) ->
                                Futures.forward(arrival, Objects.requireNonNull(arrivals.get(strip))))));
        return outcome;
    }

    CompletableFuture<Integer> powerOff() {
        if (!off) {
            aimAt(Double.NEGATIVE_INFINITY);
        }
        lastLevel = Optional.of(Double.NEGATIVE_INFINITY);
        levelNamedAt = Optional.empty();
        lastMute = true;
        off = true;
        return toAll(member -> member.strip().switchOff(settings.fadeTime()));
    }

    CompletableFuture<Integer> duck(boolean on) {
        if (on == ducked) {
            return CompletableFuture.completedFuture(0);
        }
        requireAnyPresent();
        Optional<Double> level = level();
        ducked = on;
        storedDips.clear();
        lastLevel = level.or(() -> lastLevel);
        double depth = on ? settings.duckBy() : 0;
        return toAll(member -> member.strip().duck(zone, depth, level.map(member::onStrip), settings.fadeTime()));
    }

    /** A level never got to the members, so they must not be unmuted as if it had. */
    void levelWasRefused() {
        zone.roster.present().forEach(member -> member.strip().control().ifPresent(StripControl::levelWasRefused));
    }

    private CompletableFuture<Integer> move(double from, double distance, double size) {
        double top = zone.balance().top();
        // A preset can leave a zone above its cap, and a step up must neither raise nor lower it.
        if (distance > 0 && from > top) {
            return CompletableFuture.completedFuture(0);
        }
        Step step = new Step(aimAt(from + distance), distance, size, top);
        return toFaders(member -> member.strip().step(step.of(member)));
    }

    /** A member that takes no level while it is muted gets it at power ON. */
    private CompletableFuture<Integer> toFaders(Function<Member, CompletableFuture<Value>> command) {
        return toAll(member ->
                waitsForPower(member) ? CompletableFuture.completedFuture(Value.UNDEFINED) : command.apply(member));
    }

    private boolean waitsForPower(Member member) {
        Strip strip = member.strip();
        return off
                && strip.control().filter(StripControl::isDeaf).isPresent()
                && strip.level().filter(member::isAtBottom).isPresent();
    }

    /** Notes a level as the zone's last command, and gives it within the zone's limits. */
    private double aimAt(double decibels) {
        Balance balance = zone.balance();
        double level = balance.limit(decibels);
        Optional<Double> toKeep = balance.isOff(level) ? lower(audibleLevel()) : Optional.of(level);
        returnLevel = toKeep.or(() -> returnLevel);
        lastLevel = Optional.of(level);
        return level;
    }

    /** Where ON leads: the members may have been turned down, or silenced, from elsewhere. */
    private Optional<Double> onLevel(boolean followsLevel) {
        return (followsLevel ? lastLevel.filter(level -> !zone.balance().isOff(level)) : Optional.<Double>empty())
                .or(() -> settings.range().on())
                .or(() -> lower(audibleLevel()).filter(level -> isChosen()))
                .or(() -> returnLevel)
                .or(() -> zone.balance().quietest(strip -> strip.control().flatMap(StripControl::returnLevel)));
    }

    /** While one member is muted, another zone may play a shared one louder than this zone ever was. */
    private Optional<Double> lower(Optional<Double> level) {
        return level.map(known -> off ? Math.min(known, returnLevel.orElse(known)) : known);
    }

    private boolean isChosen() {
        Balance balance = zone.balance();
        return balance.loudest(Strip::chosenLevel)
                .filter(level -> !balance.isOff(level))
                .isPresent();
    }

    private boolean followsLevel() {
        return levelNamedAt
                .filter(time -> house.nanoTime() - time < StripControl.ON_AND_PERCENTAGE.toNanos())
                .isPresent();
    }

    private Optional<Double> audibleLevel() {
        return level().filter(level -> !zone.balance().isOff(level));
    }

    private double knownLevel() {
        requireAnyPresent();
        return level().orElseThrow(() -> ControlException.refused("The present level is not known"));
    }

    /** The level last asked for, which members round each in their own way, unless they have left it. */
    private Optional<Double> level() {
        Balance balance = zone.balance();
        return balance.loudest(Strip::goal)
                .map(loudest -> lastLevel
                        .filter(level -> Double.isFinite(level) && balance.holds(level))
                        .orElse(loudest));
    }

    private void requireAnyPresent() {
        if (zone.roster.present().isEmpty()) {
            throw ControlException.disconnected();
        }
    }

    private CompletableFuture<Integer> toAll(Function<Member, CompletableFuture<Value>> command) {
        return Outcome.of(house, zone.roster.members(), command);
    }
}
