/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Gives random commands to zones and to their members' own channels. The model hears of each before the binding. */
final class ZoneUser {
    private final Building building;
    private final BindingUnderTest binding;
    private final List<Command> commands = new ArrayList<>();

    ZoneUser(Building building) {
        this.building = building;
        binding = building.binding;
    }

    /** A process that is gone answers nothing. */
    void forgetCommands() {
        commands.clear();
    }

    List<Command> unanswered() {
        return commands.stream().filter(Command::isPending).toList();
    }

    void commandZone(ZoneModel zone, Random random) {
        switch (random.nextInt(24)) {
            case 0, 1, 2 -> {
                double level = level(random);
                zone.commanded().setLevel(Range.of(level), 0);
                set(zone.name, "gain", level);
            }
            case 3, 4 -> {
                int percent = random.nextInt(3) == 0 ? 0 : random.nextInt(101);
                zone.commanded().setVolume(percent);
                set(zone.name, "volume", percent);
            }
            case 5 -> {
                zone.commanded().restoreVolume();
                set(zone.name, "volume", "ON");
            }
            case 6, 7 -> {
                boolean up = random.nextBoolean();
                zone.commanded().step(up);
                set(zone.name, "volume", up ? "INCREASE" : "DECREASE");
            }
            case 8 -> {
                double level = level(random);
                double seconds = random.nextInt(1, 7);
                zone.commanded().setLevel(Range.of(level), seconds);
                fade(zone.name, "gain", level, seconds);
            }
            case 9, 10, 11, 12 -> {
                boolean on = random.nextInt(5) < 2;
                zone.commanded().setMute(on);
                set(zone.name, "mute", word(on));
            }
            case 13, 14, 15, 16 -> {
                zone.commanded().switchOn();
                set(zone.name, "power", "ON");
            }
            case 17, 18, 19 -> {
                zone.commanded().switchOff();
                set(zone.name, "power", "OFF");
            }
            case 20, 21, 22 -> {
                boolean on = random.nextBoolean();
                if (!zone.isJoined()) {
                    zone.setDuck(on);
                    set(zone.name, "duck", word(on));
                }
            }
            default -> {
                if (building.hasSource(zone)) {
                    recall(building.amp, zone.name, "source", random);
                }
            }
        }
    }

    /** Whether the hold of one joined zone spreads to the others is not laid down, so they get none. */
    void commandHold(ZoneModel zone, Random random) {
        int choice = random.nextInt(8);
        boolean on = random.nextBoolean();
        double limit = on ? -random.nextInt(15, 40) : zone.settings().maxGain();
        ZoneModel house = zone.outer.orElse(zone);
        if (choice < 2 || zone.isJoined()) {
            if (!on || house.inner.stream().noneMatch(inner -> inner.ducked || inner.holds.isAnyOn())) {
                house.setJoined(on);
                set(house.name, "joined", word(on));
            }
        } else if (choice < 4) {
            zone.holds.setSilence(on);
            set(zone.name, "silence", word(on));
        } else if (choice < 6) {
            zone.holds.setLimit(limit);
            set(zone.name, "limit", limit);
        } else {
            announce(zone, on);
        }
    }

    void announce(ZoneModel zone, boolean on) {
        zone.holds.setAnnounce(on);
        set(zone.name, "announce", word(on));
    }

    void commandStrip(StripModel strip, Random random) {
        String thing = strip.device.unit.name;
        if (!binding.isRunning(thing)) {
            return;
        }
        boolean isAlone = strip.device.isSettled() && !strip.device.standby;
        int choice = random.nextInt(9);
        double level = level(random);
        double seconds = choice == 3 ? random.nextInt(1, 7) : 0;
        strip.beginCommand(seconds);
        switch (choice) {
            case 0, 1, 2 -> {
                setLevel(strip, level, 0);
                set(thing, strip.id + "#gain", level);
            }
            case 3 -> {
                setLevel(strip, level, seconds);
                fade(thing, strip.id + "#gain", level, seconds);
            }
            case 4 -> {
                boolean up = random.nextBoolean();
                boolean moves = isAlone && new ZoneModel.Member(strip, 0).plays() == Maybe.YES;
                strip.commands.step(
                        up, Math.max(ZoneEpisode.MIN_GAIN + 1, strip.detents.lowest()), strip.deviceCap(), moves);
                set(thing, strip.id + "#volume", up ? "INCREASE" : "DECREASE");
            }
            case 5, 6 -> {
                strip.commands.mute(0);
                set(thing, strip.id + "#mute", "ON");
            }
            default -> {
                strip.commands.unlessRefused(false, strip.commands::unmute);
                set(thing, strip.id + "#mute", "OFF");
            }
        }
    }

    void commandDevice(WatchedUnit unit, Random random) {
        if (!binding.isRunning(unit.name)) {
            return;
        }
        int choice = random.nextInt(6);
        if (choice < 3 && !unit.presetNumbers.isEmpty()) {
            recall(unit, unit.name, "device#preset", random);
        } else if (choice < 5 && unit.simulator.hasStandby()) {
            boolean standby = random.nextInt(3) > 0;
            unit.standbyAsked(standby);
            set(unit.name, "device#standby", word(standby));
        } else {
            double seconds =
                    unit.simulator.strips().size() * 3 * (1 + unit.recallsOpen()) * unit.model.unit.traits.gap();
            unit.model.owesMutesFor(seconds);
            // Mutes get no reply on some lines, and 3 s without one are a sign of a reboot.
            if (seconds > 3) {
                unit.model.mayReload(seconds);
            }
            for (StripModel strip : unit.model.strips) {
                strip.beginCommand(0);
                strip.commands.mute(seconds);
            }
            give(unit.name + " muteAll", () -> binding.muteAll(unit.name, true));
        }
    }

    void set(String thing, String channel, Object value) {
        give(thing + " " + channel + " " + value, () -> binding.thing(thing).set(channel, value.toString()));
    }

    /** A few are below every fader's range, and some above the caps. */
    static double level(Random random) {
        return -random.nextInt(random.nextInt(4) == 0 ? 130 : 80) / 2.0;
    }

    static String word(boolean on) {
        return on ? "ON" : "OFF";
    }

    /** A zone's cap binds zones, so a strip's own channel may pass it. */
    private static void setLevel(StripModel strip, double asked, double fadeSeconds) {
        Range level = Range.of(asked)
                .downTo(strip.detents.roundedDown(asked))
                .upTo(asked < strip.detents.lowest() - 3 ? asked : strip.detents.roundedUp(asked))
                .atMost(strip.deviceCap())
                .downTo(strip.zoneCap());
        if (strip.highestFound > strip.deviceCap() && asked >= strip.detents.roundedDown(strip.deviceCap())) {
            // It may be the bound with which an open slider answers a state above its range.
            level = level.downTo(strip.believed().level().low());
        }
        if (fadeSeconds == 0 && !strip.isSilenced() && !strip.mayBeStuck() && strip.device.isReachable()) {
            // A level that is named is ducked, whatever a person has done before.
            strip.duckMayBeOverridden &= strip.hasUnreadChange();
        }
        Maybe off = strip.expected.off();
        strip.commands.setLevel(off == Maybe.NO ? level : level.union(strip.expected.level()), fadeSeconds);
        strip.levelSetWhileOff = off.or(strip.device.isAsleep()).and(Maybe.MAYBE);
        strip.faderIsDown = false;
    }

    private void recall(WatchedUnit unit, String thing, String channel, Random random) {
        int number = unit.presetNumbers.get(random.nextInt(unit.presetNumbers.size()));
        unit.recallAsked(number);
        give(
                thing + " " + channel + " " + number,
                () -> binding.thing(thing).set(channel, "" + number).whenComplete((held, failure) -> {
                    if (failure != null) {
                        unit.recallFailed();
                    }
                }));
    }

    private void fade(String thing, String channel, double level, double seconds) {
        give(
                thing + " " + channel + " fades to " + level + " in " + seconds + " s",
                () -> binding.fade(thing, channel, level, Trace.duration(seconds)));
    }

    private void give(String text, Supplier<CompletableFuture<?>> call) {
        Command command = new Command(building.trace, text);
        commands.add(command);
        command.give(call);
    }
}
