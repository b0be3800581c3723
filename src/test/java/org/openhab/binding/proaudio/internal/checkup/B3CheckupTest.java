/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.checkup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.sim.b3.B3Firmware;
import org.openhab.binding.proaudio.sim.b3.B3Simulator;
import org.openhab.binding.proaudio.sim.b3.B3Variant;

/** A check-up tells which reading of the documents a B3 processor follows, and its report replays under each. */
class B3CheckupTest {
    private static final Map<String, B3Firmware> FIRMWARE = Map.of(
            "REV_4", B3Firmware.REV_4,
            "UNMARKED", B3Firmware.UNMARKED,
            "OF_THE_MANUALS", B3Firmware.OF_THE_MANUALS,
            "V1_ONLY", B3Firmware.V1_ONLY);

    private static CheckupRig checkupRig(Subject subject, String firmware, B3Variant variant) {
        return new CheckupRig(
                subject,
                clock -> {
                    B3Simulator simulator = new B3Simulator(clock, FIRMWARE.get(firmware), 2, 2);
                    simulator.setRepliesOn(true);
                    Optional.ofNullable(variant).ifPresent(simulator::follow);
                    return simulator;
                },
                "V1_ONLY".equals(firmware) ? Map.of("inputs", 4, "outputs", 4) : Map.of());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            REV_4          |             | V1 reads                              | answered
            REV_4          | NO_V1_READS | V1 reads                              | ignored
            REV_4          |             | V2 reads                              | answered, length as printed
            OF_THE_MANUALS |             | V2 reads                              | answered, length as in the manuals
            V1_ONLY        |             | V2 reads                              | ignored
            V1_ONLY        |             | Request for the channel counts        | ignored
            REV_4          |             | Replies marked with e0 or e1          | yes
            UNMARKED       |             | Replies marked with e0 or e1          | no
            REV_4          |             | Whether the line returns what is sent | no
            REV_4          |             | Dante channels as further inputs      | answered
            REV_4          | DANTE_APART | Dante channels as further inputs      | not answered
            """)
    void namesTheReading(String firmware, B3Variant variant, String point, String reading) {
        Findings findings = checkupRig(Subject.B3_UDP, firmware, variant).checkUp();
        assertEquals(reading, findings.openPoints().get(point));
        assertTrue(findings.took().toSeconds() < 30, findings.took()::toString);
        assertFalse(findings.notes().toString().contains("time was up"), findings.notes()::toString);
    }

    @Test
    void doesNotTakeALoopbackPlugForAUnit() {
        CheckupRig checkupRig = CheckupRig.of(Subject.B3_SERIAL);
        checkupRig.line.connection().wire().loseNextReplies(Integer.MAX_VALUE);
        checkupRig.line.connection().onSend(checkupRig.line.connection()::inject);
        Findings findings = checkupRig.checkUp();
        assertEquals("yes", findings.openPoints().get("Whether the line returns what is sent"));
        assertEquals(Optional.empty(), findings.identity());
        assertEquals(Map.of(), findings.values());
    }

    @ParameterizedTest
    @CsvSource({"UNMARKED,", "OF_THE_MANUALS,", "V1_ONLY,", "REV_4,NO_V1_READS", "REV_4,DANTE_APART"})
    void replays(String firmware, B3Variant variant) {
        ReplayTest.assertReplaysAlike(checkupRig(Subject.B3_UDP, firmware, variant));
        ReplayTest.assertReplaysAlike(checkupRig(Subject.B3_SERIAL, firmware, variant));
    }
}
