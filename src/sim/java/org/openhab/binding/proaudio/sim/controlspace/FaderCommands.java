/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.controlspace;

import static org.openhab.binding.proaudio.sim.controlspace.Commands.hex;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.WriteAudit;

/** Level, step and mute of the groups, or of the slots' channels. A place that does not exist gets no reply. */
@NonNullByDefault
final class FaderCommands {
    private record Place(String strip, Fader fader) {}

    private final Map<String, Place> places = new HashMap<>();
    private final WriteAudit audit;

    FaderCommands(WriteAudit audit) {
        this.audit = audit;
    }

    /** The place is written as replies write it: {@code a} for group 10, {@code 2,1} for a slot's channel. */
    void add(String place, String strip, Fader fader) {
        places.put(place, new Place(strip, fader));
    }

    void serveGroups(Commands commands) {
        serve(commands, "(\\p{XDigit}{1,2})", "G", "H", "N", false);
    }

    void serveSlots(Commands commands) {
        serve(commands, "(\\p{XDigit}, \\p{XDigit})", "V", "I", "M", true);
    }

    private void serve(Commands commands, String place, String level, String step, String mute, boolean deafIfMuted) {
        get(commands, "G" + level, place, fader -> Integer.toHexString(fader.code()));
        get(commands, "G" + mute, place, Fader::muteLetter);
        set(
                commands,
                "S" + mute + " " + place + ", ([MUT])",
                (at, match) -> at.fader().setMute(match.group(2)));
        set(commands, "S" + level + " " + place + ", %", (at, match) -> move(at, hex(match, 2), deafIfMuted));
        set(commands, "S" + step + " " + place + ", ([01]), %", (at, match) -> {
            audit.stepReceived();
            int steps = "1".equals(match.group(2)) ? hex(match, 3) : -hex(match, 3);
            move(at, Math.max(0, at.fader().code() + steps), deafIfMuted);
        });
    }

    /** A level beyond the top, ff included, goes to the top: the worst that old firmware is suspected of. */
    private void move(Place place, int code, boolean deafIfMuted) {
        audit.gainWritten(place.strip(), Fader.decibels(code));
        if (!(deafIfMuted && place.fader().mute().isOn())) {
            place.fader().setGain(Fader.decibels(code));
        }
    }

    private void get(Commands commands, String mnemonic, String pattern, Function<Fader, String> value) {
        commands.answer(mnemonic + " " + pattern, match -> {
            String name = normalise(match.group(1));
            Place place = places.get(name);
            return place == null ? "" : mnemonic + " " + name + "," + value.apply(place.fader()) + "\r";
        });
    }

    private void set(Commands commands, String pattern, BiConsumer<Place, MatchResult> change) {
        commands.obey(pattern, match -> {
            Place place = places.get(normalise(match.group(1)));
            if (place != null) {
                change.accept(place, match);
            }
        });
    }

    private static String normalise(String place) {
        return Arrays.stream(place.split(", ?"))
                .map(number -> Integer.toHexString(Integer.parseInt(number, 16)))
                .collect(Collectors.joining(","));
    }
}
