/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.checkup;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.internal.driver.Transcript;
import org.openhab.binding.proaudio.sim.mezzo.MezzoSimulator;
import org.openhab.binding.proaudio.sim.mezzo.Variant;

/** A check-up tells which reading of the document a Mezzo follows, and its report replays under each. */
class MezzoCheckupTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                                       | Protocol version                        | 1
            OTHER_PROTOCOL             | Protocol version                        | 2
                                       | Outputs                                 | 2, by the model id DMZO602
                                       | Areas that are refused as a whole       | A004+4
            SMALL_AREAS                | Areas that are refused as a whole       | 4000+40 7010+64 A004+4 B63C+20
            ABSENT_CHANNELS_HOLD_NOISE | Channels 3 and 4 of a two-channel model | told; temperature 3 is UNDEF
            ABSENT_CHANNELS_REFUSED    | Channels 3 and 4 of a two-channel model | not told
                                       | Unit of the EQ gains                    | dB
            LINEAR_EQ_GAIN             | Unit of the EQ gains                    | perhaps a factor
                                       | Undescribed alarm bytes                 | B63C is OFF; B64C is OFF; B652 is 0
            UNDESCRIBED_BYTES_REFUSED | Undescribed alarm bytes | B63C is not told; B64C is not told; B652 is not told
                                       | Bit 0 of the fault flags                | clear without a fault
            NO_FAULT_BIT               | Bit 0 of the fault flags                | set without a fault
                                       | Mute flags in standby                   | not shown
                                       | Clip limiter of output 1                | 1
            """)
    void namesTheReading(Variant variant, String point, String reading) {
        assertEquals(reading, checkupRig(variant).checkUp().openPoints().get(point));
    }

    @ParameterizedTest
    @CsvSource({
        ", Bit 0 of the fault flags, fault code 0",
        "FAULT_BITS_FROM_CODE_1, Bit 0 of the fault flags, fault code 1",
        ", Mute flags in standby, 0x0",
        "MUTE_FLAGS_IN_STANDBY, Mute flags in standby, 0x19"
    })
    void namesWhatOnlyAFaultOrStandbyShows(Variant variant, String point, String reading) {
        CheckupRig checkupRig = checkupRig(variant);
        checkupRig.simulator.setFault("fuse", true);
        checkupRig.simulator.setStandby(true);
        assertEquals(reading, checkupRig.checkUp().openPoints().get(point));
    }

    @Test
    void tellsTheRefusedQuestionFromTheAnsweredOnes() {
        assertEquals(
                List.of("read A004+4 REFUSED"),
                checkupRig(null).checkUp().transcript().questions().stream()
                        .filter(question -> !question.isAnswered())
                        .map(question -> question.name() + " " + question.verdict())
                        .toList());
    }

    @Test
    void doesNotUnderstandAnotherProtocol() {
        assertEquals(
                Set.of(Transcript.Verdict.NOT_UNDERSTOOD),
                checkupRig(Variant.OTHER_PROTOCOL).checkUp().transcript().questions().stream()
                        .map(Transcript.Question::verdict)
                        .collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "OTHER_PROTOCOL")
    void replays(Variant variant) {
        ReplayTest.assertReplaysAlike(checkupRig(variant));
    }

    private static CheckupRig checkupRig(Variant variant) {
        return new CheckupRig(
                Subject.MEZZO,
                clock -> {
                    MezzoSimulator simulator = new MezzoSimulator(clock, "DMZO602", 2, "654321");
                    Optional.ofNullable(variant).ifPresent(simulator::follow);
                    return simulator;
                },
                Map.of("extraChannels", "*"));
    }
}
