/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.testing.DeviceRig;
import org.openhab.binding.proaudio.testing.PollCase;
import org.openhab.binding.proaudio.testing.RiggedLine;

/** Counts what reaches a simulator in each poll, in virtual time, against the least that its protocol allows. */
final class PollCounts {
    private static final Duration SETTLING = Duration.ofMinutes(2);
    private static final Duration WINDOW = Duration.ofMinutes(10);

    /** Longer than any pause within a poll, and shorter than the intervals. */
    private static final Duration GAP = Duration.ofMillis(400);

    private final Report report;

    private PollCounts(Report report) {
        this.report = report;
    }

    static void run(Report report) {
        PollCounts counts = new PollCounts(report);
        for (Subject subject : Subject.onePerThingType()) {
            subject.fixture().pollCases().forEach(each -> counts.count(subject, each));
        }
    }

    private void count(Subject subject, PollCase poll) {
        DeviceRig rig = new DeviceRig();
        Simulator simulator = poll.unit().simulator().apply(rig.clock());
        Map<String, Object> settings = new HashMap<>(simulator.thing().settings());
        if (poll.ofMeters()) {
            // Puts off the other polls.
            settings.put("refreshInterval", 3600);
        }
        RiggedLine line = rig.line(simulator, subject.medium());
        int baudRate = subject.medium() == Medium.SERIAL ? simulator.thing().baudRate() : 0;
        line.attach(subject.fixture().driver(new Settings(settings), baudRate), settings)
                .watch(poll.linked().toArray(String[]::new));
        rig.advance(SETTLING);
        line.sent().clear();
        rig.advance(WINDOW);

        List<Integer> polls = bursts(line.sent());
        Collections.sort(polls);
        int usual = polls.get(polls.size() / 2);
        report.target(
                usual == poll.minimum(),
                "%s, %s: %d per poll, minimum %d; mean %.2f, largest %d",
                poll.unit().name(),
                poll.linked().isEmpty() ? "nothing linked" : String.join(" ", poll.linked()),
                usual,
                poll.minimum(),
                polls.stream().mapToInt(Integer::intValue).average().orElseThrow(),
                polls.get(polls.size() - 1));
    }

    /** The sizes of the runs of requests, without the first and the last, which the window may have cut. */
    private static List<Integer> bursts(List<RiggedLine.Sent> requests) {
        List<Integer> sizes = new ArrayList<>();
        int first = 0;
        for (int index = 1; index < requests.size(); index++) {
            if (requests.get(index).time().minus(requests.get(index - 1).time()).compareTo(GAP) > 0) {
                sizes.add(index - first);
                first = index;
            }
        }
        return sizes.subList(1, sizes.size());
    }
}
