/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Reply;
import org.openhab.binding.proaudio.internal.model.Alarm;
import org.openhab.binding.proaudio.internal.model.Group;

/** The active alarms of a PowerMatch, pieced together from its events and from what it answers. */
@NonNullByDefault
final class Alarms {
    private static final String SEVERITIES = "NWFS";
    private static final char OTHER = 'Z';
    private static final Map<Character, String> NAMES = Map.of(
            'O',
            "open circuit",
            'S',
            "short circuit",
            'A',
            "AC mains loss",
            'D',
            "digital audio loss",
            'I',
            "I-Share jumper missing",
            'L',
            "limiting",
            'C',
            "clipping",
            'P',
            "protection",
            OTHER,
            "other alarm");

    private record Source(int channel, char type) {
        /** Limiting and clipping cannot be asked for, and are reported only once until alarms are cleared. */
        boolean isLatched() {
            return type == 'L' || type == 'C';
        }

        /** An open or shorted line is a fault even where the unit ranks it as a warning: the room is silent. */
        Alarm alarm(char severity) {
            String condition = NAMES.getOrDefault(type, "unknown alarm " + type);
            boolean fault = type == 'O' || type == 'S' || rank(severity) >= rank('F');
            return channel == 0
                    ? new Alarm("Amplifier: " + condition, fault)
                    : Alarm.of(type == 'C' ? Group.input(channel) : Group.output(channel), condition, fault);
        }
    }

    private final Map<Source, Character> severities =
            new TreeMap<>(Comparator.comparingInt(Source::channel).thenComparingInt(Source::type));
    private boolean faultOutput;

    void event(Reply.AlarmEvent event) {
        Source source = new Source(event.channel(), event.type());
        if (event.type() == 'N') {
            severities.keySet().removeIf(other -> other.channel() == event.channel());
        } else if (event.raised()) {
            severities.put(source, event.severity());
        } else {
            severities.remove(source);
        }
    }

    /** Takes a channel's answer, such as {@code F,S}. It names only the worst alarm, so lesser ones may still hold. */
    void worst(int channel, String answer) {
        char severity = answer.charAt(0);
        char type = answer.charAt(2);
        int rank = type == 'N' ? 0 : rank(severity);
        severities
                .entrySet()
                .removeIf(alarm -> alarm.getKey().channel() == channel
                        && !alarm.getKey().isLatched()
                        && rank(alarm.getValue()) > rank);
        // An answer has no letter for protection, which an event may already have named.
        boolean named = type == OTHER && severities.containsKey(new Source(channel, 'P'));
        if (rank > 0 && !named) {
            severities.put(new Source(channel, type), severity);
        }
    }

    void faultOutput(String answer) {
        faultOutput = "F".equals(answer);
    }

    void forget() {
        severities.clear();
        faultOutput = false;
    }

    /** Forgets what no question could bring up to date. The unit reports it again if it still holds. */
    void forgetEvents() {
        severities.keySet().removeIf(source -> source.isLatched() || source.channel() == 0);
    }

    boolean hasFault(int channel) {
        return severities.entrySet().stream()
                .anyMatch(alarm -> alarm.getKey().channel() == channel
                        && alarm.getKey().alarm(alarm.getValue()).fault());
    }

    List<Alarm> active() {
        List<Alarm> active = new ArrayList<>();
        severities.forEach((source, severity) -> active.add(source.alarm(severity)));
        if (faultOutput && active.stream().noneMatch(Alarm::fault)) {
            active.add(new Alarm("Amplifier: fault output set", true));
        }
        return active;
    }

    /** A severity that has no name may be the worst. */
    private static int rank(char severity) {
        return SEVERITIES.indexOf(severity) < 0 ? SEVERITIES.length() : SEVERITIES.indexOf(severity);
    }
}
