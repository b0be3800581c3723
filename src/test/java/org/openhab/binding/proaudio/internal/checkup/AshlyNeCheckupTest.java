/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.checkup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeModel;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeSimulator;
import org.openhab.binding.proaudio.sim.ashlyne.Quirks;
import org.openhab.binding.proaudio.sim.ashlyne.Quirks.Oddity;

/** A check-up tells which reading of the document an Ashly NE follows, and its report replays under each. */
class AshlyNeCheckupTest {
    private static CheckupRig checkupRig(AshlyNeModel model, Consumer<AshlyNeSimulator> change) {
        return new CheckupRig(Subject.ASHLY_NE, clock -> {
            AshlyNeSimulator simulator = new AshlyNeSimulator(clock, model);
            change.accept(simulator);
            return simulator;
        });
    }

    private static CheckupRig checkupRig(Consumer<Quirks> quirk) {
        return checkupRig(AshlyNeModel.NE8250, simulator -> quirk.accept(simulator.quirks()));
    }

    private static Arguments row(String point, Consumer<Quirks> quirk, String usual, String reading) {
        return Arguments.of(point, quirk, usual, reading);
    }

    static Stream<Arguments> readings() {
        return Stream.of(
                row("MAC query", Quirks::ignoreMacQuery, "answered", "not answered"),
                row("MAC query", Quirks::tellMacElsewhere, "answered", "answered, but the address is not .*"),
                row("Long replies", quirks -> quirks.cutRepliesAt(1024), "whole up to 11.. bytes", "cut at 1024 bytes"),
                row("Options that spoil a read", quirks -> quirks.answer("4B", Oddity.NO_REPLY), "none", "4B"),
                row("Options that spoil a read", quirks -> quirks.answer("4B", Oddity.LENGTH_TOO_HIGH), "none", "4B"),
                row("Preset names, 30", Quirks::keepPresetsUnnamed, "length 21", "not answered"),
                row("Preset count, 34", Quirks::keepPresetsUnnamed, "length 2", "not answered"),
                row("Reads from a stored preset", Quirks::hideStoredPresets, "answered", "not answered"),
                row("Byte order of floats", Quirks::sendMetersLowByteFirst, "high byte first", "low byte first"),
                row(
                        "Temperature of a channel that it lacks",
                        Quirks::answerPhantomTemperatures,
                        "left out",
                        "answered"));
    }

    @ParameterizedTest
    @MethodSource("readings")
    void namesTheReading(String point, Consumer<Quirks> quirk, String usual, String reading) {
        Map.of(usual, checkupRig(quirks -> {}), reading, checkupRig(quirk)).forEach((expected, checkupRig) -> {
            checkupRig.settings.put("macAddress", "00:14:AA:00:00:01");
            checkupRig.simulator.playMusic(checkupRig.rig.clock());
            checkupRig.rig.advance(Duration.ofSeconds(1));
            assertLinesMatch(
                    List.of(expected), List.of(checkupRig.checkUp().openPoints().get(point)));
        });
    }

    @Test
    void namesTheStandbyThatOnlyTheSupplyShows() {
        CheckupRig checkupRig = checkupRig(AshlyNeModel.NE8250, simulator -> simulator.setOption("06", "01"));
        assertEquals(
                "06 says standby; 0D says on", checkupRig.checkUp().openPoints().get("Standby by 06 and 0D"));
    }

    @ParameterizedTest
    @EnumSource(Oddity.class)
    void replaysAnOddOption(Oddity oddity) {
        ReplayTest.assertReplaysAlike(checkupRig(quirks -> quirks.answer("4B", oddity)));
    }

    @Test
    void replaysCutReplies() {
        ReplayTest.assertReplaysAlike(checkupRig(quirks -> quirks.cutRepliesAt(1024)));
    }

    @ParameterizedTest
    @EnumSource(names = {"PE_STANDARD", "PE_DSP", "NE8800", "NE24_24M"})
    void replaysOtherModels(AshlyNeModel model) {
        ReplayTest.assertReplaysAlike(checkupRig(model, simulator -> {}));
    }

    @ParameterizedTest
    @EnumSource(Oddity.class)
    void hidesTheRemotesPasswordEvenInAGarbledReply(Oddity oddity) {
        for (String odd : List.of("6E", "6F", "25", "50")) {
            CheckupRig checkupRig = checkupRig(AshlyNeModel.FR16, simulator -> {
                simulator.setOption("25", "00 03 10 61 64 6D 69 6E 00 00 00 73 33 63 72 65 74 70 77");
                simulator.quirks().answer(odd, oddity);
            });
            String text = checkupRig.text(checkupRig.checkUp()).replace("\n", "");
            assertTrue(text.contains("61646d696e000000") || "25".equals(odd), "the user name shows");
            assertFalse(text.contains("7333637265") || text.contains("s3cre") || text.contains("747077"), odd);
        }
    }
}
