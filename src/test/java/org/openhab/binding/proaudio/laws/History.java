/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.openhab.binding.proaudio.testing.DeviceRig;

/** The clock of an episode, what happened in it, and the first breach of each law. Times are in seconds. */
final class History {
    /** In place of a strip, for what concerns them all. */
    static final String ALL = "*";

    private static final int SHOWN = Integer.getInteger("laws.history", 20);

    private record Entry(double time, String strip, String text) {}

    private final DeviceRig rig;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Law, String> breaches = new EnumMap<>(Law.class);

    History(DeviceRig rig) {
        this.rig = rig;
    }

    static Duration duration(double seconds) {
        return Duration.ofNanos(Math.round(seconds * 1e9));
    }

    static String decibels(double level) {
        return level == Double.NEGATIVE_INFINITY ? "off" : String.format(Locale.ROOT, "%.1f dB", level);
    }

    double now() {
        return rig.now().toNanos() / 1e9;
    }

    /** Returns the entry's number, which orders what happens at the same time. */
    int note(String strip, String text) {
        entries.add(new Entry(now(), strip, text));
        return entries.size();
    }

    void breach(Law law, String strip, String what) {
        breaches.computeIfAbsent(law, first -> law + ": " + strip + " " + what + "\n" + latest(strip, what));
    }

    Map<Law, String> breaches() {
        return breaches;
    }

    private String latest(String strip, String what) {
        List<String> lines = Stream.concat(entries.stream(), Stream.of(new Entry(now(), strip, "BREACH")))
                .filter(entry ->
                        List.of(strip, ALL).contains(entry.strip()) || what.contains(" " + entry.strip() + " "))
                .map(entry -> String.format(
                        Locale.ROOT,
                        "%10.3f s  %s%s\n",
                        entry.time(),
                        List.of(strip, ALL).contains(entry.strip()) ? "" : entry.strip() + ": ",
                        entry.text()))
                .toList();
        return String.join("", lines.subList(Math.max(0, lines.size() - SHOWN), lines.size()));
    }
}
