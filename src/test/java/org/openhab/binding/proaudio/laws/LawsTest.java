/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.testing.Log;

/** The three laws of safety under random use. {@code -Dlaws.seeds=1000} runs more seeds. */
class LawsTest {
    private static final long FIRST_SEED = Long.getLong("laws.firstSeed", 0);
    private static final long SEEDS = Long.getLong("laws.seeds", 4);

    /** A controller that sent nothing would keep two of the laws. */
    private static final int LEAST_CHANGES_PER_SEED = 10;

    @RegisterExtension
    final Log log = new Log();

    static Stream<Subject> subjects() {
        return Stream.of(Subject.values())
                .filter(subject -> subject.name().matches(System.getProperty("laws.subjects", ".*")));
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void theLawsHoldAfterEveryFrame(Subject subject) {
        judge(subject, FIRST_SEED, SEEDS, seed -> new Episode(subject, seed));
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void theyHoldForZonesAcrossTwoFamilies(Subject subject) {
        // The subjects share out the climates.
        long first = Long.getLong("laws.firstSeed", subject.ordinal() % 2 * 2);
        judge(subject, first, Long.getLong("laws.seeds", 2), seed -> new ZoneEpisode(subject, seed));
    }

    private void judge(Subject subject, long first, long count, LongFunction<Play> episodes) {
        Map<Law, List<Long>> failingSeeds = new EnumMap<>(Law.class);
        StringBuilder examples = new StringBuilder();
        long changes = 0;
        for (long seed = first; seed < first + count; seed++) {
            String title = "\n" + subject + ", seed " + seed + ", " + Episode.climate(seed) + ": ";
            Play episode = episodes.apply(seed);
            for (Map.Entry<Law, String> breach : episode.play().entrySet()) {
                List<Long> seeds = failingSeeds.computeIfAbsent(breach.getKey(), law -> new ArrayList<>());
                if (seeds.isEmpty()) {
                    examples.append(title).append(breach.getValue());
                }
                seeds.add(seed);
            }
            changes += episode.changesJudged();
            assertEquals(List.of(), episode.unanswered(), title + "never answered");
            assertFalse(log.lines().stream().anyMatch(line -> line.contains("nexpected")), title + "internal error");
        }

        assertTrue(failingSeeds.isEmpty(), () -> summary(subject, count, failingSeeds) + examples);
        // A seed that is replayed alone may be offline most of the time.
        assertTrue(
                SEEDS == 1 || changes >= LEAST_CHANGES_PER_SEED * count,
                "only " + changes + " changes reached the device");
    }

    private static String summary(Subject subject, long count, Map<Law, List<Long>> failingSeeds) {
        StringBuilder text = new StringBuilder("\n");
        failingSeeds.forEach((law, seeds) -> text.append("%s breaks %s with %d of %d seeds: %s%n"
                .formatted(subject, law, seeds.size(), count, seeds.subList(0, Math.min(seeds.size(), 10)))));
        return text.toString();
    }
}
