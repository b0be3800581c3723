/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.Controllable;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.command.Results;
import org.openhab.binding.proaudio.internal.device.GainRange;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Scale;
import org.openhab.binding.proaudio.internal.model.Toggle;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.binding.proaudio.internal.strip.model.Levels;
import org.openhab.binding.proaudio.internal.zone.member.Member;
import org.openhab.binding.proaudio.internal.zone.member.ZoneLevels;

/** Checks what is asked of a zone's channel, and picks the command for it. For use on the strand of all zones. */
@NonNullByDefault
final class ZoneRequests {
    private static final Duration READING_TIME = Duration.ofSeconds(3);

    private final ZoneCoordinator coordinator;
    private final Zone zone;
    private final ZoneCommands commands;

    ZoneRequests(ZoneCoordinator coordinator, Zone zone) {
        this.coordinator = coordinator;
        this.zone = zone;
        commands = zone.commands;
    }

    CompletableFuture<Integer> set(ZoneChannel channel, Value value) {
        // Silence wins, also over a bad setting, and can then be ended too.
        if (!channel.isMutingCommand(value) && channel != ZoneChannel.SILENCE) {
            requireUsable();
        }
        return switch (channel) {
            case GAIN -> commands.setLevel(plausible(value));
            case VOLUME -> value.equals(Value.ON) ? commands.volumeOn() : commands.setLevel(levelAt(value));
            case MUTE -> commands.mute(isOn(value));
            case POWER -> isOn(value) ? commands.powerOn(member -> false) : powerOff();
            case DUCK -> toJoinedZones((room, offset) -> room.holds.duck(isOn(value)));
            case SILENCE -> silence(isOn(value));
            case LIMIT -> limit(value);
            case ANNOUNCE -> isOn(value) ? announce(Optional.empty()) : endAnnouncement();
            case JOINED -> zone.joining.set(isOn(value));
            case SOURCE -> source(value.toString());
            case LEVEL, FAULT, PROBLEMS -> throw ControlException.refused(channel.id() + " is read-only");
        };
    }

    CompletableFuture<Integer> set(ZoneChannel channel, String text) {
        String word = Texts.normalize(text);
        if (channel == ZoneChannel.SOURCE) {
            return set(channel, Value.of(text));
        }
        Scale scale = channel == ZoneChannel.JOINED
                ? Toggle.SWITCH
                : zone.view().view(channel).orElseThrow().scale();
        if (channel.isFader() && (word.equals("increase") || word.equals("decrease"))) {
            requireUsable();
            return commands.step(word.equals("increase"), channel == ZoneChannel.VOLUME);
        }
        if (scale instanceof Toggle && word.equals("toggle")) {
            return toggle(channel);
        }
        boolean switchesVolume = channel == ZoneChannel.VOLUME && (word.equals("on") || word.equals("off"));
        return set(channel, (switchesVolume ? Toggle.SWITCH : scale).parse(text));
    }

    CompletableFuture<Integer> lowerOnly(ZoneChannel channel, Value value) {
        if (channel == ZoneChannel.LIMIT && value instanceof Value.Amount level) {
            if (level.number()
                    > zone.holds.limit().orElse(zone.settings().range().max())) {
                throw ControlException.refused(Controllable.NOT_RAISED);
            }
            return set(channel, value);
        }
        requireFader(channel);
        requireUsable();
        return commands.lowerOnly(channel == ZoneChannel.VOLUME ? levelAt(value) : plausible(value));
    }

    CompletableFuture<Integer> adjust(ZoneChannel channel, double decibels) {
        requireFader(channel);
        requireUsable();
        if (!Double.isFinite(decibels)) {
            throw ControlException.refused("'" + decibels + "' is not allowed; expected a number of dB");
        }
        return commands.adjust(decibels);
    }

    CompletableFuture<Zone.Fading> fade(ZoneChannel channel, double decibels, Duration duration) {
        requireFader(channel);
        if (channel == ZoneChannel.VOLUME) {
            throw ControlException.refused("A fade is in dB, not percent: use " + ZoneChannel.GAIN.id());
        }
        requireUsable();
        return commands.fade(plausible(Value.of(decibels)), duration);
    }

    CompletableFuture<Integer> announce(Optional<Double> percent) {
        requireUsable();
        Optional<Double> level = percent.map(volume -> levelAt(Value.of(volume)));
        return toJoinedZones((room, offset) -> room.announcement.start(zone, level.map(decibels -> decibels + offset)));
    }

    CompletableFuture<Integer> rebalance() {
        requireUsable();
        Set<String> low = new HashSet<>();
        for (Zone room : zone.joining.joinedZones().keySet()) {
            ZoneLevels levels = new ZoneLevels(room.members());
            room.members().all().stream()
                    .filter(member -> room.problems.kindOf(member, levels).isPresent())
                    .forEach(member -> low.add(member.key()));
        }
        return commands.powerOn(member -> low.contains(member.key()));
    }

    CompletableFuture<?> read(ZoneChannel channel) {
        if (!channel.isKnownAlways()) {
            requireUsable();
        }
        if (channel == ZoneChannel.SOURCE) {
            return zone.source.read();
        }
        Map<DeviceControl<?>, Set<String>> ids = new LinkedHashMap<>();
        for (Member member : zone.members().present()) {
            member.device()
                    .control()
                    .ifPresent(device -> channel.madeOf(member)
                            .filter(id -> device.find(id).isPresent())
                            .forEach(id -> Objects.requireNonNull(ids.computeIfAbsent(device, any -> new HashSet<>()))
                                    .add(id)));
        }
        if (ids.isEmpty() && !zone.view().value(channel).isDefined()) {
            throw ControlException.disconnected();
        }
        // What a member does not tell in time counts as it was last known.
        return coordinator.then(CompletableFuture.allOf(ids.entrySet().stream()
                .map(own -> own.getKey().read(own.getValue(), READING_TIME).exceptionally(untold -> Map.of()))
                .toArray(CompletableFuture<?>[]::new)));
    }

    /** A mute or an OFF that comes during its read must not be undone by it. */
    private CompletableFuture<Integer> toggle(ZoneChannel channel) {
        long asked = coordinator.now();
        return read(channel).thenCompose(done -> {
            zone.review();
            Value shown = zone.view().value(channel);
            if (!shown.isDefined()) {
                throw ControlException.refused("The present value is not known");
            }
            Value next = Value.of(!shown.asBoolean());
            if (!channel.isMutingCommand(next)
                    && zone.commandedMembers().stream()
                            .anyMatch(member -> member.state().wasMutedSince(asked))) {
                throw ControlException.replaced();
            }
            return set(channel, next);
        });
    }

    /** An announcement ends in each room, so that ON brings back the music. */
    private CompletableFuture<Integer> powerOff() {
        CompletableFuture<Integer> outcome = commands.powerOff();
        zone.joining.joinedZones().keySet().stream()
                .flatMap(Zone::withInnerZones)
                .forEach(room -> room.withOuterZones()
                        .filter(each -> each.announcement.isOnIn(room))
                        .forEach(each -> each.announcement.endIn(room)));
        return outcome;
    }

    /** Also in the rooms that it reached before they were parted. */
    private CompletableFuture<Integer> endAnnouncement() {
        Map<Zone, Double> rooms = zone.joining.joinedZones();
        coordinator
                .zones()
                .filter(room -> room.announcement.wasStartedBy(zone))
                .forEach(room -> rooms.putIfAbsent(room, 0.0));
        return toZones(rooms, (room, offset) -> room.announcement.end());
    }

    private CompletableFuture<Integer> silence(boolean on) {
        CompletableFuture<Integer> outcome = toJoinedZones((room, offset) -> room.holds.silence(on));
        if (on) {
            zone.joining.joinedZones().keySet().stream()
                    .flatMap(Zone::withInnerZones)
                    .forEach(room -> room.announcement.end());
        }
        return outcome.thenApply(members -> {
            Optional<Zone> outer = zone.withOuterZones()
                    .filter(each -> each.holds.isSilenced())
                    .findFirst();
            if (!on && zone.holds.isSilenced()) {
                throw ControlException.replaced();
            }
            if (!on && outer.isPresent()) {
                throw ControlException.refused(outer.get().thing.label() + " is still silenced");
            }
            return members;
        });
    }

    /** A lost minus must not lift it. */
    private CompletableFuture<Integer> limit(Value value) {
        GainRange range = zone.settings().range();
        Fader levels = Fader.of(range.min(), range.max(), 0.01);
        levels.accept(value);
        range.requirePlausible(levels, value.asDouble(), Levels.OFF);
        double level = Math.max(value.asDouble(), range.min());
        return toJoinedZones((room, offset) -> room.holds.limit(level < range.max() ? level + offset : Levels.UNKNOWN));
    }

    private CompletableFuture<Integer> source(String text) {
        String name = zone.source.names().nameOf(text);
        return toJoinedZones((room, offset) -> {
            if (room == zone) {
                return room.source.choose(text);
            }
            boolean isSameSelector = room.source.selector().equals(zone.source.selector())
                    && room.source.selector().isPresent();
            return room.source.names().offers(name) && !isSameSelector
                    ? room.source.choose(name)
                    : CompletableFuture.completedFuture(0);
        });
    }

    private CompletableFuture<Integer> toJoinedZones(BiFunction<Zone, Double, CompletableFuture<Integer>> command) {
        return toZones(zone.joining.joinedZones(), command);
    }

    private CompletableFuture<Integer> toZones(
            Map<Zone, Double> rooms, BiFunction<Zone, Double, CompletableFuture<Integer>> command) {
        if (rooms.size() == 1) {
            return command.apply(zone, 0.0);
        }
        Results results = new Results();
        rooms.forEach(
                (room, offset) -> results.add(room.thing.label(), Futures.attempt(() -> command.apply(room, offset))));
        return coordinator.then(results.total());
    }

    private double levelAt(Value volume) {
        double percent =
                volume.equals(Value.OFF) ? 0 : View.PERCENT.accept(volume).asDouble();
        return zone.commandedLevels().levelAt(percent);
    }

    private double plausible(Value value) {
        ZoneLevels levels = zone.commandedLevels();
        levels.fader().accept(value);
        zone.settings()
                .range()
                .requirePlausible(
                        levels.fader(), value.asDouble(), levels.asked().orElse(Levels.OFF));
        return value.asDouble();
    }

    private void requireUsable() {
        Optional<Message> mistake = ZoneStatus.mistake(zone);
        if (mistake.isPresent()) {
            throw ControlException.misconfigured(mistake.get());
        }
    }

    private static void requireFader(ZoneChannel channel) {
        if (!channel.isFader()) {
            throw ControlException.refused(channel.id() + " is not a fader");
        }
    }

    private static boolean isOn(Value value) {
        return Toggle.SWITCH.accept(value).asBoolean();
    }
}
