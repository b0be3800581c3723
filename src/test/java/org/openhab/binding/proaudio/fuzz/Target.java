/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.fuzz;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openhab.binding.proaudio.faults.Subject;

/** What is fuzzed. {@link FuzzTargetsTest} runs each on seeded input, and {@link Fuzzer} hands one to Jazzer. */
interface Target {
    static Map<String, Target> all() {
        Map<String, Target> all = new LinkedHashMap<>();
        for (Subject subject : Subject.values()) {
            subject.fixture()
                    .fuzzedParser()
                    .ifPresent(parser ->
                            all.put(parser.name(), new ParserTarget(subject, parser.probe(), parser.mostBuffered())));
            subject.fixture().fuzzedDriver().ifPresent(name -> all.put(name, new DriverTarget(subject)));
        }
        all.put("snapshot", new SnapshotTarget());
        return all;
    }

    /** Throws if the input shows a fault. */
    void run(byte[] input);

    /** Inputs to start from. */
    List<byte[]> samples();
}
