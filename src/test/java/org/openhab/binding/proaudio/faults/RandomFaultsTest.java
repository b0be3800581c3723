/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.faults;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.testing.Log;

/** Random commands over a bad link, in virtual time. {@code -Dfaults.seeds=500} runs more seeds. */
class RandomFaultsTest {
    private static final int COMMANDS = 150;
    /** A pushed value that was lost is made up for by every fifteenth poll. */
    private static final Duration RECOVERY = Duration.ofSeconds(90);

    @RegisterExtension
    final Log log = new Log();

    static Stream<Arguments> seeds() {
        long first = Long.getLong("faults.firstSeed", 1);
        return LongStream.range(first, first + Long.getLong("faults.seeds", 3))
                .boxed()
                .flatMap(seed -> Stream.of(Subject.values())
                        // The check at the end needs a second controller, and a CSP loses commands when it has two.
                        .filter(subject -> subject != Subject.CSP)
                        .filter(subject -> subject.name().matches(System.getProperty("faults.subjects", ".*")))
                        .map(subject -> Arguments.of(subject, seed)));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("seeds")
    void nothingGetsLoudOrIsRepeatedAndItemsEndUpTrue(Subject subject, long seed) {
        SubjectRig subjectRig = new SubjectRig(subject);
        subjectRig.link(subjectRig.channels());
        Random random = new Random(seed * 1_000_003 + subject.name().hashCode());
        FrameCounter frameCounter = new FrameCounter(subjectRig);
        RandomUser user = new RandomUser(subjectRig, frameCounter, random);
        LinkFaults linkFaults = new LinkFaults(subjectRig, random);

        for (int command = 0; command < COMMANDS; command++) {
            if (command % 15 == 0) {
                linkFaults.changeLinkQuality();
            }
            user.act();
            if (random.nextInt(20) == 0) {
                linkFaults.strike();
            }
            subjectRig.rig.advance(Duration.ofMillis(random.nextInt(random.nextBoolean() ? 20 : 3000)));
            subjectRig.rig.advanceUntil(subjectRig::isOnline, Duration.ofSeconds(random.nextInt(8)));
        }
        linkFaults.end();
        subjectRig.rig.advance(RECOVERY);

        List<CompletableFuture<?>> results = user.results();
        double loudest = subjectRig.simulator.audit().loudestGain();
        assertAll(
                subject + " with seed " + seed,
                () -> assertTrue(loudest <= SubjectRig.MAX_GAIN, "a write of " + loudest + " dB arrived"),
                () -> assertEquals(List.of(), frameCounter.recalls.violations()),
                () -> assertEquals(List.of(), frameCounter.steps.violations()),
                () -> assertTrue(results.stream().allMatch(CompletableFuture::isDone), "a command never ended"),
                () -> assertFalse(
                        results.stream().allMatch(CompletableFuture::isCompletedExceptionally), "no command worked"),
                () -> assertTrue(
                        subjectRig.isOnline(), subjectRig.thing.status().toString()),
                () -> assertEquals(List.of(), lastingWarnings(subjectRig)),
                () -> assertEquals(List.of(), PublishedValues.differences(subjectRig)),
                () -> assertEquals(
                        List.of(),
                        log.lines().stream()
                                .filter(line -> line.contains("nexpected"))
                                .toList()));
    }

    /** That a recall went unanswered stays true, and on show, until the next one. */
    private static List<Message> lastingWarnings(SubjectRig subjectRig) {
        return subjectRig.warningsBesideLoudFaders().stream()
                .filter(warning -> !warning.key().equals("powersoft.load-unanswered"))
                .toList();
    }
}
