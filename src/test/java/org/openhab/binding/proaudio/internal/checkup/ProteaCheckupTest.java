/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.checkup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.internal.device.DeviceStatus;
import org.openhab.binding.proaudio.sim.protea.Dialect;
import org.openhab.binding.proaudio.sim.protea.ProteaSimulator;

/** A check-up tells which reading of the document a Protea follows, and its report replays under each. */
class ProteaCheckupTest {
    private static CheckupRig checkupRig(Dialect dialect, String midiChannels) {
        return new CheckupRig(
                Subject.PROTEA_SERIAL,
                clock -> new ProteaSimulator(List.of(1, 2, 3, 4), dialect),
                Map.of("midiChannels", midiChannels));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            EXPECTED            | Inquiries that came back unchanged  | those of 5
            OTHER_MODEL         | Inquiries that came back unchanged  | all: no 4.24PS or 2.24PS has these channels
            EXPECTED            | Family byte of the replies          | 02
            OTHER_FAMILY        | Family byte of the replies          | 01, another model's
            EXPECTED            | Layout of a filter's frequency      | fits what the driver assumes, but .*
            TOP_BIT_APART       | Layout of a filter's frequency      | not the one that the driver assumes
            EXPECTED            | Scale of the high shelf's frequency | its controller's, 0-87
            ABSOLUTE_HIGH_SHELF | Scale of the high shelf's frequency | the filters', 153-240
            """)
    void namesTheReading(Dialect dialect, String point, String reading) {
        String found = checkupRig(dialect, "1-5").checkUp().openPoints().get(point);
        assertTrue(found.matches(reading), found);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = "OTHER_.*")
    void replays(Dialect dialect) {
        ReplayTest.assertReplaysAlike(checkupRig(dialect, "1-5"));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = "OTHER_.*")
    void replaysAnotherModelToTheSameStatus(Dialect dialect) {
        CheckupRig checkupRig = checkupRig(dialect, "1-4");
        DeviceStatus status = checkupRig.startThing().status();
        assertFalse(status.isOnline());
        assertEquals(
                status, CheckupRig.replaying(checkupRig.report()).startThing().status());
    }
}
