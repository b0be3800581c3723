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

class AlarmsTest extends PowersoftRig {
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

    /** Type 0 is load detect, the fourth function, and type 1 the load monitor, the third. */
    private void breakLine2(int type, int status) {
        simulator.adjust(2, channel -> {
            channel.supervision[3 - type] = true;
            channel.loadStatus[type] = status;
        });
    }

    @ParameterizedTest
    @CsvSource({
        "0, 1, Output 2: short circuit",
        "1, 1, Output 2: short circuit",
        "1, 2, Output 2: shorted line or impedance too low",
        "0, 3, Output 2: open line or impedance too high",
        "1, 3, Output 2: open line or impedance too high"
    })
    void aBrokenLineIsAFaultWithNothingLinked(int type, int status, String name) {
        connect();
        breakLine2(type, status);
        pass(13);
        assertEquals(List.of(name, "ON"), List.of(shown("device#alarms"), shown("device#fault")));
        assertEquals(List.of("OFF", "ON"), List.of(read("output-1#fault"), read("output-2#fault")));
        breakLine2(type, 0);
        pass(13);
        assertEquals(List.of("RAISED " + name, "CLEARED " + name), amp.alarmEvents());
    }

    @ParameterizedTest
    @ValueSource(strings = {"monitor off", "standby", "muted"})
    void aLineThatIsNotMeasuredHasNoFault(String reason) {
        simulator.follow(Variant.STALE_LOAD_IN_STANDBY);
        breakLine2(1, 3);
        switch (reason) {
            case "monitor off" -> simulator.adjust(2, channel -> channel.supervision[2] = false);
            case "standby" -> simulator.setStandby(true);
            default -> simulator.adjust(2, channel -> channel.outputMuted = true);
        }
        connect();
        pass(30);
        assertEquals("OFF", shown("device#fault"));
        assertEquals(List.of(), amp.alarmEvents());
    }

    @Test
    void lostAnswersDoNotClearALineFault() {
        breakLine2(1, 3);
        connect();
        pass(3);
        simulator.ignore(29);
        pass(30);
        simulator.ignore(19, 20);
        pass(30);
        assertEquals(List.of("RAISED Output 2: open line or impedance too high"), amp.alarmEvents());
    }

    @Test
    void firmwareWithoutTheLoadStatusTellsWhetherItDetectsTheLoad() {
        simulator.ignore(29);
        breakLine2(0, 0);
        connect();
        pass(15);
        assertEquals("OFF", shown("device#fault"));
        simulator.adjust(2, channel -> channel.nominalImpedance = 0);
        pass(15);
        assertEquals("Output 2: no load detected", shown("device#alarms"));
    }

    @Test
    void aModelWithoutSupervisionIsAskedEverMoreRarely() {
        simulator.ignore(19, 20);
        connect();
        pass(1300);
        wire().clearArrivals();
        pass(600);
        assertEquals(8, sent(19).size(), "four channels, each tried twice");
    }
}
