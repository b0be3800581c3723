/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.checkup;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.sim.powersoft.Variant;

/** A check-up tells which reading of the document a Powersoft follows, and its report replays under each. */
class PowersoftCheckupTest {
    private static CheckupRig checkupRig(Variant variant) {
        return new CheckupRig(
                Subject.POWERSOFT,
                clock -> {
                    PowersoftSimulator simulator = new PowersoftSimulator(clock);
                    Optional.ofNullable(variant).ifPresent(simulator::follow);
                    return simulator;
                },
                Map.of("extraChannels", "*-status"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                                   | CRC of the answers drawn with 0 | the true one
            ZERO_CRC               | CRC of the answers drawn with 0 | 0
                                   | READPRESET's answer code        | 249
            PRESET_LIST_AS_250     | READPRESET's answer code        | 250
                                   | READPRESET's later pages        | 12 above 12 bytes
            PRESET_PAGE_COUNT_OF_8 | READPRESET's later pages        | 8 above 12 bytes
                                   | READPRESETINFO's layout         | the name after the slot
            PRESET_NAME_ALONE      | READPRESETINFO's layout         | the name alone
                                   | READALLALARMS2's count          | 40 above 40 bytes
            ALARM_COUNT_OF_4       | READALLALARMS2's count          | 4 above 40 bytes
                                   | READLOADSTATUS's layout         | starts with a success byte
            LOAD_STATUS_WITHOUT_OK | READLOADSTATUS's layout         | starts with the channel
                                   | Answers in standby              | not shown
                                   | Gains between tenths of a dB, as floats give | none
            FLOAT_GAINS            | Gains between tenths of a dB, as floats give | -19.99
            """)
    void namesTheReading(Variant variant, String point, String reading) {
        assertEquals(reading, checkupRig(variant).checkUp().openPoints().get(point));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                                  | Alarm bits, by the byte they are in | word 1, byte 1: 40
            ALARM_FLAGS_LAST      | Alarm bits, by the byte they are in | word 1, byte 4: 40
                                  | Answers in standby                  | all
            DOZES_IN_STANDBY      | Answers in standby                  | STANDBY; INFO
                                  | Load readings in standby            | marked as invalid
            STALE_LOAD_IN_STANDBY | Load readings in standby            | marked as valid
            """)
    void namesWhatOnlyAFaultOrStandbyShows(Variant variant, String point, String reading) {
        CheckupRig checkupRig = checkupRig(variant);
        checkupRig.simulator.setFault(checkupRig.simulator.faults().get(0), true);
        checkupRig.simulator.setStandby(true);
        assertEquals(reading, checkupRig.checkUp().openPoints().get(point));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "DEFAULT_PORT_ONLY")
    void replays(Variant variant) {
        ReplayTest.assertReplaysAlike(checkupRig(variant));
    }
}
