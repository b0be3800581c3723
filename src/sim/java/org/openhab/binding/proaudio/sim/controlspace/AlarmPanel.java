/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.controlspace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The alarms, the fault output and the alarm log of a simulated amplifier. */
@NonNullByDefault
final class AlarmPanel {
    /** Severity and type are the protocol's letters. */
    record Alarm(String name, int channel, char severity, char type) {
        /** Limiting and clipping pass too quickly to be asked for, and are reported once until cleared. */
        boolean isTransient() {
            return type == 'L' || type == 'C';
        }
    }

    private static final int LOG_SIZE = 50;

    private final Consumer<String> everyone;
    private final Set<Alarm> active = new LinkedHashSet<>();
    private final Set<Alarm> reportedOnce = new HashSet<>();
    private final List<String> log = new ArrayList<>();
    private boolean reportFaults;
    private boolean reportAlarms;

    AlarmPanel(Consumer<String> everyone) {
        this.everyone = everyone;
    }

    void serveLog(Commands commands) {
        commands.answer("GH ", match -> "GH [" + String.join("\r", log) + "]\r");
        commands.answer("CH ", match -> {
            log.clear();
            return Commands.ACK + "\r";
        });
    }

    void serveStatus(Commands commands, int channels) {
        commands.obey("SF ([OF])", match -> reportFaults = "O".equals(match.group(1)));
        commands.obey("SR ([OF])", match -> reportAlarms = "O".equals(match.group(1)));
        commands.answer("GF ", match -> faultOutput());
        commands.answer("GR ([1-" + channels + "])", match -> worstAlarm(Commands.hex(match, 1)));
        commands.answer("CF ", match -> {
            // A condition that is still present is raised again.
            reportedOnce.clear();
            active.forEach(alarm -> report(alarm, true));
            return Commands.ACK + "\r";
        });
    }

    void set(Alarm alarm, boolean raised) {
        String outputBefore = faultOutput();
        boolean changed = alarm.isTransient()
                ? raised && reportedOnce.add(alarm)
                : raised ? active.add(alarm) : active.remove(alarm);
        if (!changed) {
            return;
        }
        if (raised) {
            log(alarm.name());
        }
        report(alarm, raised);
        if (reportFaults && !faultOutput().equals(outputBefore)) {
            everyone.accept(faultOutput());
        }
    }

    void log(String text) {
        log.add("12:00:00, 01/05/2015, " + text);
        log.subList(0, Math.max(0, log.size() - LOG_SIZE)).clear();
    }

    void powerOn() {
        reportFaults = false;
        reportAlarms = false;
        reportedOnce.clear();
    }

    private void report(Alarm alarm, boolean raised) {
        if (reportAlarms) {
            everyone.accept(describe(alarm) + (raised ? ",S\r" : ",C\r"));
        }
    }

    private String faultOutput() {
        return active.stream().anyMatch(alarm -> alarm.severity() != 'W') ? "GF F\r" : "GF C\r";
    }

    private String worstAlarm(int channel) {
        Alarm worst = active.stream()
                .filter(alarm -> alarm.channel() == channel)
                .max(Comparator.comparingInt(alarm -> "WFS".indexOf(alarm.severity())))
                .orElse(new Alarm("none", channel, 'N', 'N'));
        // An answer has no letter for protection.
        return describe(worst).replace(",P", ",Z") + "\r";
    }

    private static String describe(Alarm alarm) {
        return "GR " + alarm.channel() + "," + alarm.severity() + "," + alarm.type();
    }
}
