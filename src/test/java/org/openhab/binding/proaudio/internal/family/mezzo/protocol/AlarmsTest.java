/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.internal.model.Value;

class AlarmsTest extends MezzoRig {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0xB650 | 01          | Fan fault
            0xB651 | 01          | High over-temperature
            0xB653 | 01          | Power supply over-temperature
            0xB654 | 01          | Auxiliary voltage fault
            0xB655 | 01          | General fault
            0xB641 | 01          | Output 2: thermal limiting
            0xB646 | 01          | Output 3: over-temperature
            0xB64B | 01          | Output 4: rail voltage fault
            0xB64C | 01          | Output 1: current fault
            0xB700 | 08 00 00 00 | Output 1: muted for positive rail
            0xB704 | 20 00 00 00 | Output 2: muted for short circuit
            0xB70C | 00 80 00 00 | Output 4: muted for high mains voltage
            0xB708 | 40 00 00 00 | Output 3: unknown alarm (mute flags, bit 6)
            0xB708 | 00 00 00 80 | Output 3: unknown alarm (mute flags, bit 31)
            """)
    void anAlarmIsRaisedAndClearedByName(int address, String bytes, String name) {
        connect();
        poke(address, bytes);
        assertEquals(List.of(name, "ON"), List.of(read("device#alarms"), read("device#fault")));
        for (int output = 1; output <= 4; output++) {
            assertEquals(Value.of(name.startsWith("Output " + output)), amp.get("output-" + output + "#fault"));
        }
        poke(address, bytes.replaceAll("\\w", "0"));
        pass(3);
        assertEquals(List.of("RAISED " + name, "CLEARED " + name), amp.alarmEvents());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1  | Hardware check failed
            7  | DC at an output
            10 | Fan stuck
            18 | Over-current at start
            19 | Unknown alarm (fault flags, bit 19)
            31 | Unknown alarm (fault flags, bit 31)
            """)
    void aFaultCode(int code, String name) {
        simulator.setFaultCode(code, true);
        connect();
        assertEquals(List.of(name, "ON"), List.of(read("device#alarms"), read("device#fault")));
    }

    /** The flags came with issue 1.1.19 of the document. */
    @Test
    void firmwareWithoutFlagsStillTellsItsFaultCode() {
        simulator.refuse(0xB657, 0x100);
        simulator.setFaultCode(23, true);
        connect();
        assertEquals("Unknown alarm (fault code 23)", read("device#alarms"));
        assertEquals("UNDEF", read("output-1#fault"));
    }

    @Test
    void refusedAlarmsAreNotTakenForNone() {
        simulator.refuse(0xB63C, 0x100);
        connect();
        amp.watch("device#fault", "device#standby");
        pass(3);
        assertEquals(List.of("UNDEF", "OFF"), List.of(shown("device#fault"), shown("device#standby")));
    }

    @Test
    void theByteThatTheDocumentLeavesOutIsNoAlarm() {
        connect();
        poke(0xB652, "ff");
        pass(3);
        assertEquals(List.of("", "OFF"), List.of(read("device#alarms"), read("device#fault")));
        assertEquals(List.of(), amp.alarmEvents());
    }

    @Test
    void aZoneMuteShowsInTheStatusWithNothingLinked() {
        connect();
        poke(0xF004, "00 01 00 01");
        pass(3);
        assertTrue(status().contains("zone mute is on for output-2, output-4,"), status());
        assertEquals(
                List.of("OFF", "ON", "OFF", "OFF"),
                List.of(
                        read("output-1#zone-mute"),
                        read("output-2#zone-mute"),
                        read("output-2#mute"),
                        read("device#fault")));
        poke(0xF004, "00 00 00 00");
        pass(3);
        assertEquals("[]", status());
        assertEquals(List.of(), writes());
    }

    @Test
    void firmwareWithoutZonesLosesNothingElse() {
        simulator.refuse(0xF000, 0x38);
        connect();
        poke(0xB650, "01");
        pass(3);
        assertEquals(List.of("Fan fault", "[]"), List.of(read("device#alarms"), status()));
    }

    @Test
    void clippingIsNoFault() {
        simulator.playTone(25);
        simulator.setGain("output-2", -40);
        connect();
        assertEquals(
                List.of("ON", "OFF", "OFF"),
                List.of(read("output-1#clip"), read("output-2#clip"), read("device#fault")));
        assertTrue(read("device#alarms").contains("Output 1: clip"));
    }

    /** Output 2 is to have 4 to 16 ohms. */
    private void monitorOutput2() {
        poke(0x7900, "00 00 80 40");
        poke(0x7910, "00 00 80 41");
        poke(0x78E9, "01");
    }

    @ParameterizedTest
    @CsvSource({"2000, Output 2: open line or impedance too high", "0.3, Output 2: shorted line or impedance too low"})
    void aBrokenLineIsAFaultWithNothingLinked(float ohms, String name) {
        connect();
        monitorOutput2();
        pass(3);
        assertEquals(List.of(), amp.alarmEvents());
        simulator.setLoad(2, ohms);
        pass(3);
        assertEquals(List.of(name, "ON"), List.of(shown("device#alarms"), shown("device#fault")));
        assertEquals(List.of("OFF", "ON"), List.of(read("output-1#fault"), read("output-2#fault")));
        simulator.setLoad(2, 8);
        pass(3);
        assertEquals(List.of("RAISED " + name, "CLEARED " + name), amp.alarmEvents());
    }

    @Test
    void aLineThatIsNotMonitoredHasNoFault() {
        simulator.setLoad(2, 2000);
        connect();
        pass(3);
        assertEquals("OFF", shown("device#fault"));
    }

    @Test
    void theLastMeasurementDoesNotCountInStandby() {
        simulator.setLoad(2, 2000);
        connect();
        monitorOutput2();
        pass(3);
        assertEquals("ON", shown("device#fault"));
        simulator.setStandby(true);
        pass(3);
        assertEquals("OFF", shown("device#fault"));
    }

    @Test
    void firmwareWithoutALoadMonitorStillTellsItsOutputsFaults() {
        simulator.refuse(0x7890, 0x100);
        simulator.refuse(0xB478, 0x60);
        connect();
        assertEquals(List.of("OFF", "OFF"), List.of(read("device#fault"), read("output-1#fault")));
    }
}
