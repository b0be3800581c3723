/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.openhab.binding.proaudio.testing.DeviceRig;

/** The clock of an episode, what happened in it, and its first breach of a law. Times are in seconds. */
final class Trace {
    /** @param fader the strip, if this is a write to its fader */
    private record Entry(double time, String text, String fader) {}

    private static final boolean EVERY_FRAME = Boolean.getBoolean("laws.frames");

    private final DeviceRig rig;
    private final List<Entry> entries = new ArrayList<>();
    private final Set<Excuse> excuses = EnumSet.noneOf(Excuse.class);
    private Optional<Law> brokenLaw = Optional.empty();
    private double until = Double.POSITIVE_INFINITY;
    private int notes;
    private int writes;

    Trace(DeviceRig rig) {
        this.rig = rig;
    }

    static Duration duration(double seconds) {
        return Duration.ofNanos(Math.round(seconds * 1e9));
    }

    static String decibels(double level) {
        return level < -500 ? "off" : Math.round(level * 10) / 10.0 + " dB";
    }

    double now() {
        return rig.scheduler().nanoTime() / 1e9;
    }

    /** Returns the entry's number, which orders what happens at the same time. */
    int note(String text) {
        add(text, "");
        return ++notes;
    }

    void noteFrame(String unit, byte[] frame) {
        if (EVERY_FRAME) {
            add("            to " + unit + ": " + FrameTap.print(frame), "");
        }
    }

    void noteWrite(String strip, String what) {
        writes++;
        add("        wire: " + strip + " " + what, "");
    }

    void noteLevelWrite(String strip, double level) {
        writes++;
        add("        wire: " + strip + " " + decibels(level), strip);
    }

    /** Notes the excuse if it applies, and returns whether it does. */
    boolean excuses(Excuse excuse, boolean applies) {
        if (applies) {
            excuses.add(excuse);
        }
        return applies;
    }

    void breach(Law law, String what) {
        add("BREACH of " + law + ": " + what, "");
        brokenLaw = brokenLaw.or(() -> Optional.of(law));
    }

    void stopAt(double time) {
        until = time;
    }

    boolean goesOn() {
        return brokenLaw.isEmpty() && now() < until;
    }

    double lastEntryAt() {
        return entries.get(entries.size() - 1).time();
    }

    Optional<Law> brokenLaw() {
        return brokenLaw;
    }

    Set<Excuse> excuses() {
        return excuses;
    }

    /** How many changes reached a simulator. */
    int writes() {
        return writes;
    }

    /** Shows only the last write of a fade, and the first as well for the strip that broke a law. */
    @Override
    public String toString() {
        String last = entries.get(entries.size() - 1).text();
        StringBuilder text = new StringBuilder();
        for (int index = 0; index < entries.size(); index++) {
            Entry entry = entries.get(index);
            boolean continued = hasNeighbour(index, 1);
            if (!continued || !hasNeighbour(index, -1) && last.contains(entry.fader())) {
                text.append(String.format(
                        Locale.ROOT, "%8.3f  %s%s%n", entry.time(), entry.text(), continued ? " ..." : ""));
            }
        }
        return text.toString();
    }

    private boolean hasNeighbour(int index, int direction) {
        String fader = entries.get(index).fader();
        for (int other = index + direction;
                !fader.isEmpty() && other >= 0 && other < entries.size();
                other += direction) {
            String next = entries.get(other).fader();
            if (next.isEmpty() || next.equals(fader)) {
                return !next.isEmpty();
            }
        }
        return false;
    }

    private void add(String text, String fader) {
        if (brokenLaw.isEmpty()) {
            entries.add(new Entry(now(), text, fader));
        }
    }
}
