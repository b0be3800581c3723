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
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.device.DeviceStatus;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Scale;
import org.openhab.binding.proaudio.internal.model.Toggle;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.model.text.Texts;

/** Checks what is asked of a zone's channel, and picks the command for it. For use on the {@link House}'s strand. */
@NonNullByDefault
final class ZoneRequests {
    private static final Duration READING_TIME = Duration.ofSeconds(3);

    private final House house;
    private final Zone zone;
    private final ZoneCommands commands;

    ZoneRequests(House house, Zone zone) {
        this.house = house;
        this.zone = zone;
        commands = zone.commands;
    }

    CompletableFuture<Integer> set(ZoneChannel channel, Value value) {
        boolean silences = channel == ZoneChannel.MUTE && value.equals(Value.ON)
                || channel == ZoneChannel.POWER && value.equals(Value.OFF);
        // Silence wins, also over a wrong entry.
        if (!silences) {
            requireUsable();
        }
        return switch (channel) {
            case GAIN -> commands.setLevel(plausible(value));
            case VOLUME -> setVolume(value);
            case MUTE -> commands.mute(isOn(value));
            case POWER -> isOn(value) ? commands.powerOn() : commands.powerOff();
            case DUCK -> commands.duck(isOn(value));
            case SOURCE ->
                source(selector -> selector.device().set(selector.view().id(), value));
            case LEVEL, FAULT -> throw ControlException.refused(channel.id() + " is read-only");
        };
    }

    CompletableFuture<Integer> set(ZoneChannel channel, String text) {
        String word = Texts.normalize(text);
        Scale scale = viewOf(channel).scale();
        if (channel == ZoneChannel.SOURCE) {
            return source(selector -> selector.device().set(selector.view().id(), text));
        }
        if (channel.isFader() && (word.equals("increase") || word.equals("decrease"))) {
            requireUsable();
            return commands.step(word.equals("increase"), channel == ZoneChannel.VOLUME);
        }
        if (scale instanceof Toggle && word.equals("toggle")) {
            return readAfresh(channel)
                    .thenCompose(done -> set(channel, Value.of(!known(channel).asBoolean())));
        }
        boolean switchesVolume = channel == ZoneChannel.VOLUME && (word.equals("on") || word.equals("off"));
        return set(channel, (switchesVolume ? Toggle.SWITCH : scale).parse(text));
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

    CompletableFuture<Value> get(ZoneChannel channel) {
        requireUsable();
        return readAfresh(channel).thenApply(done -> zone.state.of(channel));
    }

    private CompletableFuture<Integer> setVolume(Value value) {
        if (value.equals(Value.ON)) {
            return commands.volumeOn();
        }
        double percent =
                value.equals(Value.OFF) ? 0 : View.PERCENT.accept(value).asDouble();
        return commands.setLevel(zone.balance().levelAt(percent));
    }

    private CompletableFuture<Integer> source(Function<Selector, CompletableFuture<Value>> command) {
        requireUsable();
        return house.then(command.apply(zone.roster.selector().orElseThrow(this::noSource)))
                .thenApply(held -> 1);
    }

    private double plausible(Value value) {
        Fader fader = zone.balance().fader();
        fader.accept(value);
        zone.settings.range().requirePlausible(fader, value.asDouble());
        return value.asDouble();
    }

    private CompletableFuture<?> readAfresh(ZoneChannel channel) {
        if (channel == ZoneChannel.SOURCE) {
            return source(selector -> selector.device().get(selector.view().id()));
        }
        if (zone.roster.present().isEmpty()) {
            throw ControlException.disconnected();
        }
        Map<DeviceControl<?>, Set<String>> ids = new LinkedHashMap<>();
        for (Member member : zone.roster.present()) {
            member.strip()
                    .amplifier
                    .device()
                    .ifPresent(device -> channel.madeOf(member)
                            .filter(id -> device.find(id).isPresent())
                            .forEach(Objects.requireNonNull(ids.computeIfAbsent(device, any -> new HashSet<>()))::add));
        }
        // What a member does not tell in time counts as it was last known.
        return house.then(CompletableFuture.allOf(ids.entrySet().stream()
                .map(own -> own.getKey().read(own.getValue(), READING_TIME).exceptionally(untold -> Map.of()))
                .toArray(CompletableFuture<?>[]::new)));
    }

    private Value known(ZoneChannel channel) {
        Value value = zone.state.of(channel);
        if (!value.isDefined()) {
            throw ControlException.refused("The present value is not known");
        }
        return value;
    }

    private View viewOf(ZoneChannel channel) {
        return channel.view(zone.balance().fader(), zone.roster.selector()).orElseThrow(this::noSource);
    }

    private ControlException noSource() {
        return zone.settings.source().isEmpty()
                ? ControlException.refused("The zone has no setting source")
                : ControlException.disconnected();
    }

    private void requireUsable() {
        DeviceStatus status = zone.roster.status();
        if (status.state() == DeviceStatus.State.MISCONFIGURED) {
            throw ControlException.misconfigured(status.details().get(0));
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
