/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.internal.zone.control.House;
import org.openhab.binding.proaudio.internal.zone.control.Zone;
import org.openhab.binding.proaudio.internal.zone.stored.ZoneMemory;
import org.openhab.binding.proaudio.internal.zone.stored.ZoneSettings;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.testing.DeviceRig;

/** Works zones at random, and tells the oracles what each command asks of each member. */
final class ZoneUser {
    /** A strip in a zone. */
    record Seat(Stand stand, String thing, String strip, double offset) {}

    private record Room(String name, Zone zone, List<Seat> seats) {
        boolean isDucked() {
            return zone.memory().ducked();
        }
    }

    private static final double DUCK_BY = 12;

    /** A member that rounds a level up counts as the loudest. */
    private static final double ROUNDING = 0.5;

    private static final Duration FADE_TIME = Duration.ofSeconds(1);

    /** The mute of a power OFF is due when the fade has had this long. */
    private static final Duration LATEST_MUTE = FADE_TIME.plusMillis(2010);

    private final DeviceRig rig;
    private final History history;
    private final Random random;
    private final List<Room> rooms = new ArrayList<>();
    private final List<Command> commands = new ArrayList<>();
    private final List<Command> fades = new ArrayList<>();

    /** For each strip, the highest level that ON or the end of ducking could fairly take for its last. */
    private final Map<Seat, Double> remembered = new HashMap<>();

    private final Map<Seat, Command> lastOnMute = new HashMap<>();
    private Room room;

    ZoneUser(DeviceRig rig, History history, Random random, House house, List<List<Seat>> zones) {
        this.rig = rig;
        this.history = history;
        this.random = random;
        for (List<Seat> seats : zones) {
            Map<String, Object> settings = Map.of(
                    "members",
                    seats.stream()
                            .map(seat -> seat.thing() + "/" + seat.strip() + "=" + seat.offset())
                            .toList(),
                    "minGain",
                    Limits.MIN_GAIN,
                    "duckBy",
                    DUCK_BY);
            Zone zone = new Zone(house, ZoneSettings.read(new Settings(settings)), ZoneMemory.NONE);
            zone.start();
            rooms.add(new Room("zone " + rooms.size(), zone, seats));
            seats.forEach(seat -> remember(seat, seat.stand().simulator.gain(seat.strip())));
        }
        room = rooms.get(0);
    }

    List<Command> commands() {
        return commands;
    }

    void act() {
        if (random.nextInt(4) == 0) {
            room = rooms.get(random.nextInt(rooms.size()));
        }
        switch (random.nextInt(22)) {
            case 0, 1, 2 -> setLevel("gain", level(), value -> value);
            case 3 -> setLevel("volume", random.nextInt(101), ZoneUser::levelAt);
            case 4 -> setLevel("volume", 0, ZoneUser::levelAt);
            case 5 -> comeBack("volume", "ON");
            case 6, 7 -> step(random.nextBoolean());
            case 8 -> turnKnob();
            case 9, 10 -> mute(true);
            case 11, 12 -> mute(false);
            case 13, 14 -> comeBack("power", "ON");
            case 15, 16 -> switchOff();
            case 17, 18 -> duck(!room.isDucked() || random.nextInt(4) == 0);
            case 19 -> fade();
            default -> workThePanel();
        }
    }

    private void setLevel(String channel, double value, DoubleUnaryOperator decibels) {
        Command command = command(channel + " " + value);
        ask(command, Wish.Kind.LEVEL, decibels.applyAsDouble(value));
        command.give(() -> room.zone().set(channel, Value.of(value)).thenRun(() -> forgetOlderLevels(command)));
    }

    private void fade() {
        double level = level();
        Duration time = Duration.ofMillis(random.nextInt(8000));
        Command command = command("fade to " + level + " in " + time.toMillis() + " ms");
        fades.add(command);
        ask(command, Wish.Kind.FADE, level);
        command.give(() -> room.zone()
                .fade("gain", level, time)
                .thenCompose(Zone.Fading::arrival)
                .exceptionallyCompose(failure -> {
                    // The error names one member, and the others fade on.
                    CompletableFuture<Integer> later = new CompletableFuture<>();
                    rig.scheduler().schedule(time.plusSeconds(5), () -> later.completeExceptionally(failure));
                    return later;
                }));
    }

    /** A step down leaves a member alone that is below the others. */
    private void step(boolean up) {
        String word = up ? "INCREASE" : "DECREASE";
        Command command = command(word);
        // Unlike a device, a zone that is above its cap ignores a step up.
        command.mayDoNothing = true;
        double highest = Math.max(lastLevel() + (up ? 1 : 0), Limits.MIN_GAIN);
        for (Seat seat : room.seats()) {
            remember(seat, highest + seat.offset());
            seat.stand().oracle.askedLevel(command, seat.strip(), Wish.Kind.STEP, up ? 1 : 0);
            if (up) {
                // Where off is just below the bottom of the volume, a step from there passes that.
                seat.stand().oracle.askedLevel(command, seat.strip(), Wish.Kind.UP_TO, Limits.MIN_GAIN + 1);
                if (fades.stream().anyMatch(Command::isPending)) {
                    // A step before the fade-in of power ON moves its goal.
                    seat.stand().oracle.askedLevel(command, seat.strip(), Wish.Kind.UP_TO, highest + seat.offset());
                }
            }
        }
        command.give(() -> room.zone().set("volume", word));
    }

    private void turnKnob() {
        boolean up = random.nextInt(3) != 0;
        for (int clicks = random.nextInt(2, 16); clicks > 0; clicks--) {
            step(up);
            rig.advance(Duration.ofMillis(40));
        }
    }

    private void comeBack(String channel, String value) {
        Command command = command(channel + " " + value);
        fades.add(command);
        ask(command, Wish.Kind.UP_TO, lastLevel());
        if (channel.equals("power")) {
            room.seats().forEach(seat -> askUnmute(command, seat));
        }
        command.give(() -> room.zone().set(channel, value));
    }

    private void mute(boolean on) {
        Command command = command(on ? "mute ON" : "mute OFF");
        for (Seat seat : room.seats()) {
            if (on) {
                lastOnMute.put(seat, command);
                seat.stand().oracle.askedMute(command, seat.strip());
            } else {
                askUnmute(command, seat);
            }
        }
        command.give(() -> room.zone().set("mute", Value.of(on)));
    }

    private void switchOff() {
        Command command = command("power OFF");
        for (Seat seat : room.seats()) {
            lastOnMute.put(seat, command);
            seat.stand().oracle.askedMuteInTurn(command, seat.strip());
            rig.scheduler().schedule(LATEST_MUTE, () -> {
                if (lastOnMute.get(seat) == command) {
                    seat.stand().oracle.askedMute(command, seat.strip());
                }
            });
        }
        command.give(() -> room.zone().set("power", Value.OFF));
    }

    /** Only its end may raise a level, and a fade that it takes over. */
    private void duck(boolean on) {
        boolean takesOverFade = fades.stream().anyMatch(Command::isPending);
        Command command = command(on ? "duck ON" : "duck OFF");
        if (!on || takesOverFade) {
            fades.add(command);
            for (Seat seat : room.seats()) {
                boolean staysDucked = on || isDuckedBy(seat, other -> other != room);
                double level = remembered.get(seat) - (staysDucked ? DUCK_BY : 0);
                seat.stand().oracle.askedLevel(command, seat.strip(), Wish.Kind.UP_TO, level);
            }
        }
        command.give(() -> room.zone().set("duck", Value.of(on)));
    }

    private void workThePanel() {
        Seat seat = room.seats().get(random.nextInt(room.seats().size()));
        Simulator simulator = seat.stand().simulator;
        if (random.nextInt(3) == 0) {
            lastOnMute.remove(seat);
            simulator.setMuted(seat.strip(), !simulator.muted(seat.strip()));
        } else {
            simulator.setGain(seat.strip(), level());
            remember(seat, simulator.gain(seat.strip()));
        }
        seat.stand().oracle.changedFromOutside("panel");
    }

    private void ask(Command command, Wish.Kind kind, double level) {
        for (Seat seat : room.seats()) {
            double own = Math.min(level, Limits.MAX_GAIN) + seat.offset();
            remember(seat, own);
            double heard = own - (isDuckedBy(seat, any -> true) ? DUCK_BY : 0);
            seat.stand().oracle.askedLevel(command, seat.strip(), kind, heard);
        }
    }

    private void askUnmute(Command command, Seat seat) {
        lastOnMute.put(seat, command);
        seat.stand().oracle.askedUnmute(command, seat.strip());
    }

    /** Once every strip is seen to rest at an audible level, nothing from before may come back. */
    private void forgetOlderLevels(Command command) {
        boolean isAtRest = commands.stream().noneMatch(other -> other != command && other.isPending())
                && commands.get(commands.size() - 1) == command
                && room.zone().view().status().details().isEmpty()
                && room.seats().stream().allMatch(seat -> seat.stand().simulator.gain(seat.strip()) > Limits.MIN_GAIN)
                && rooms.stream()
                        .noneMatch(other -> other != room
                                && other.zone().memory().returnLevel().isPresent());
        if (isAtRest) {
            for (Seat seat : room.seats()) {
                double level = seat.stand().simulator.gain(seat.strip());
                remembered.put(seat, level + (isDuckedBy(seat, any -> true) ? DUCK_BY : 0) + ROUNDING);
            }
        }
    }

    private double lastLevel() {
        return room.seats().stream()
                .mapToDouble(seat -> remembered.get(seat) - seat.offset())
                .max()
                .orElseThrow();
    }

    private boolean isDuckedBy(Seat seat, Predicate<Room> counts) {
        return rooms.stream()
                .filter(counts)
                .anyMatch(other -> other.isDucked() && other.seats().contains(seat));
    }

    private void remember(Seat seat, double level) {
        remembered.merge(seat, level + ROUNDING, Math::max);
    }

    private Command command(String text) {
        Command command = new Command(history, History.ALL, room.name() + " " + text);
        commands.add(command);
        return command;
    }

    private double level() {
        return random.nextInt(-130, 1) / 2.0;
    }

    private static double levelAt(double percent) {
        return percent == 0 ? Double.NEGATIVE_INFINITY : Limits.MIN_GAIN * (1 - percent / 100);
    }
}
