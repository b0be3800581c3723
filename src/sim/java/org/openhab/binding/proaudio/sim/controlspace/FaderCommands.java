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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.WriteAudit;

/** Level, step and mute of the groups, or of the slots' channels. A place that does not exist gets no reply. */
@NonNullByDefault
final class FaderCommands {
    private static final Pattern COMMA = Pattern.compile(", ?");

    private final Map<String, Fader> places = new HashMap<>();
    private final WriteAudit audit;

    FaderCommands(WriteAudit audit) {
        this.audit = audit;
    }

    /** The place is written as replies write it: {@code a} for group 10, {@code 2,1} for a slot's channel. */
    void add(String place, Fader fader) {
        places.put(place, fader);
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
        set(commands, "S" + mute + " " + place + ", ([MUT])", (fader, match) -> fader.setMute(match.group(2)));
        set(commands, "S" + level + " " + place + ", %", (fader, match) -> move(fader, hex(match, 2), deafIfMuted));
        set(commands, "S" + step + " " + place + ", ([01]), %", (fader, match) -> {
            audit.stepReceived();
            int steps = "1".equals(match.group(2)) ? hex(match, 3) : -hex(match, 3);
            move(fader, Math.max(0, fader.code() + steps), deafIfMuted);
        });
    }

    /** A level beyond the top, ff included, goes to the top: the worst that old firmware is suspected of. */
    private void move(Fader fader, int code, boolean deafIfMuted) {
        audit.gainWritten(Fader.decibels(code));
        if (!(deafIfMuted && fader.mute().isOn())) {
            fader.setGain(Fader.decibels(code));
        }
    }

    private void get(Commands commands, String mnemonic, String pattern, Function<Fader, String> value) {
        commands.answer(mnemonic + " " + pattern, match -> {
            String name = normalise(match.group(1));
            Fader fader = places.get(name);
            return fader == null ? "" : mnemonic + " " + name + "," + value.apply(fader) + "\r";
        });
    }

    private void set(Commands commands, String pattern, BiConsumer<Fader, MatchResult> change) {
        commands.obey(pattern, match -> {
            Fader fader = places.get(normalise(match.group(1)));
            if (fader != null) {
                change.accept(fader, match);
            }
        });
    }

    private static String normalise(String place) {
        return Arrays.stream(COMMA.split(place))
                .map(number -> Integer.toHexString(Integer.parseInt(number, 16)))
                .collect(Collectors.joining(","));
    }
}
