/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.sim.powersoft.Variant;

class AlarmsTest extends DriverFixture {
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            mains-phase,           Mains phase error
            ad-converter,          AD converter fault
            da-converter,          DA converter fault
            aux-voltage,           Auxiliary voltage fault
            board-temperature,     Digital board over-temperature
            supply-temperature,    Power supply over-temperature
            fan,                   Fan fault
            moderate-temperature,  Moderate over-temperature
            high-temperature,      High over-temperature
            output-1-thermal-soa,  Output 1: thermal limiting
            output-2-temperature,  Output 2: over-temperature
            output-3-rail-voltage, Output 3: rail voltage fault
            output-4-aux-current,  Output 4: auxiliary current fault
            output-4-other,        Output 4: other fault
            output-4-low-load,     Output 4: low load protection
            """)
    void namesEachFault(String fault, String name) {
        connect();
        simulator.setFault(fault, true);
        pass(3);
        assertEquals(name, shown("device#alarms"));
        assertEquals("ON", shown("device#fault"));
        simulator.setFault(fault, false);
        pass(3);
        assertEquals("OFF", shown("device#fault"));
        assertEquals(2, amp.alarmEvents().size());
    }

    @Test
    void aClippingInputIsNoFault() {
        simulator.adjust(1, channel -> channel.alarmBits = 1);
        connect();
        assertEquals("Output 1: input clip", shown("device#alarms"));
        assertEquals("OFF", shown("device#fault"));
    }

    @Test
    void takesTheAnswerAsTheDocumentDrawsIt() {
        simulator.follow(Variant.ZERO_CRC);
        simulator.follow(Variant.ALARM_COUNT_OF_4);
        simulator.setFault("fan", true);
        connect();
        assertEquals("Fan fault", shown("device#alarms"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void fallsBackToTheOlderCommand(boolean silent) {
        if (silent) {
            simulator.ignore(25);
        } else {
            simulator.refuse(25);
        }
        simulator.setFault("output-2-temperature", true);
        connect();
        pass(300);
        assertEquals("Output 2: alarm relay", shown("device#alarms"));
        assertEquals("ON", read("output-2#fault"));
        wire().clearArrivals();
        pass(200);
        assertEquals(100, sent(15).size());
        assertEquals(List.of(), sent(25));
    }

    @Test
    void returnsToTheNewerCommandIfItWasOnlyLost() {
        simulator.ignore(25);
        simulator.setFault("fan", true);
        connect();
        pass(3);
        simulator.ignore();
        pass(15);
        assertEquals("Fan fault", shown("device#alarms"));
    }

    @Test
    void lostAnswersDoNotClearAnAlarm() {
        simulator.setFault("fan", true);
        connect();
        simulator.ignore(25);
        pass(30);
        assertEquals(List.of(), sent(15));
        assertEquals(1, amp.alarmEvents().size());
    }
}
