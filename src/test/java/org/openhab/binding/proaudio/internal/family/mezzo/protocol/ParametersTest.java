/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.command.Mix;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;

/** Addresses and types are those of the vendor's memory map. */
class ParametersTest extends MezzoRig {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            output-1#gain                   | 0          | 4000: 00 00 80 3f
            output-2#gain                   | -6         | 4004: ce 4d 00 3f
            output-3#gain                   | -60        | 4008: 6f 12 83 3a
            output-4#gain                   | 15         | 400C: 00 f3 b3 40
            output-4#gain                   | -60.01     | 400C: 00 00 00 00
            output-1#volume                 | 0          | 4000: 00 00 00 00
            output-4#mute                   | ON         | 4027: 01
            input-3#gain                    | -20        | 3010: cd cc cc 3d
            input-2#mute                    | ON         | 3005: 01
            matrix#in-2-out-3-gain          | -20        | 3030: cd cc cc 3d
            matrix#in-2-out-3-mute          | ON         | 305E: 01
            device#standby                  | ON         | A000: 01 00 00 00
            device#power                    | OFF        | A000: 01 00 00 00
            device#auto-standby             | ON         | A008: 01 00 00 00
            output-2#delay                  | 62.5       | 4014: 00 00 80 3d
            output-2#polarity               | ON         | 4021: 01
            output-2#way-gain               | -20        | 7014: cd cc cc 3d
            output-2#way-mute               | ON         | 7044: 01 00 00 00
            output-2#peq-2-enabled          | ON         | 4178: 01 00 00 00
            output-2#peq-2-type             | high-shelf | 417C: 0c 00 00 00
            output-2#peq-2-q                | 2          | 4180: 00 00 00 40
            output-2#peq-2-frequency        | 80         | 4188: 50 00 00 00
            output-2#peq-2-gain             | -6         | 418C: 00 00 c0 c0
            output-4#source-peq-2-gain      | 3          | F1BC: 00 00 40 40
            output-2#source-peq-1-frequency | 20000      | F140: 20 4e 00 00
            output-2#pilot-generator        | ON         | 7891: 01
            output-3#pilot-detection        | ON         | 78B6: 01
            output-4#load-monitor           | ON         | 78EB: 01
            """)
    void aWriteIsOneFieldAtItsWidth(String id, String value, String write) {
        connect();
        assertEquals(value, amp.set(id, value).toString());
        assertEquals(List.of(write), writes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            output-2#gain                  | 0x4004 | ce 4d 00 3f | -6
            output-2#gain                  | 0x4004 | 00 00 00 00 | -60.01
            output-2#gain                  | 0x4004 | 17 b7 d1 38 | -60.01
            output-2#gain                  | 0x4004 | 00 00 c0 7f | UNDEF
            output-2#gain                  | 0x4004 | 00 00 80 7f | UNDEF
            output-2#volume                | 0x4004 | 00 00 00 bf | UNDEF
            input-1#gain                   | 0x3008 | 00 00 00 bf | UNDEF
            matrix#in-4-out-4-gain         | 0x3054 | 00 00 c0 ff | UNDEF
            output-3#temperature           | 0xB0FC | 9a 99 ed 41 | 29.7
            output-3#temperature           | 0xB0FC | 00 00 c0 7f | UNDEF
            device#transformer-temperature | 0xB000 | 00 00 20 42 | 40
            device#heat-sink-temperature   | 0xB004 | 00 00 48 42 | 50
            device#mains-voltage           | 0xB008 | 00 80 70 43 | 240.5
            output-1#peq-1-type            | 0x4104 | 63 00 00 00 | UNDEF
            output-1#peq-1-slope           | 0x410C | 00 00 00 3f | 0.5
            output-2#load-monitor-high     | 0x7910 | 00 00 48 42 | 50
            output-2#pilot-detection-low   | 0x78CC | 00 00 00 3f | 0.5
            """)
    void aReading(String id, int address, String bytes, String value) {
        connect();
        poke(address, bytes);
        assertEquals(value, read(id));
    }

    @Test
    void everyParameterCanBeRead() {
        simulator.refuseNothing();
        connect();
        for (int output = 1; output <= 4; output++) {
            amp.set("output-" + output + "#pilot-detection", "ON");
            amp.set("output-" + output + "#load-monitor", "ON");
        }
        amp.watch("*");
        pass(5);
        assertEquals(
                List.of(),
                amp.device().catalog().views().stream()
                        .map(View::id)
                        .filter(id -> !amp.value(id).isDefined())
                        .toList());
        assertEquals("[]", status());
    }

    @Test
    void aFaderWithoutAUsableLevelTakesNoStepButANewLevel() {
        poke(0x4000, "00 00 c0 7f");
        connect();
        assertThrows(ControlException.class, () -> amp.set("output-1#gain", "INCREASE"));
        assertEquals(List.of(), writes());
        assertEquals(Value.of(-30), amp.set("output-1#gain", "-30"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"output-1#gain", "input-2#gain", "matrix#in-1-out-2-gain", "output-3#way-gain"})
    void maxGainCapsEveryFader(String id) {
        connect(Map.of("maxGain", -12, "allowMaintenance", true));
        amp.set(id, "0");
        assertEquals(-12, simulator.audit().loudestGain());
    }

    @Test
    void unmutingAllLeavesTheChoiceOfSourceAlone() {
        connect(Map.of("extraChannels", "matrix#*, *#way-*"));
        amp.set("matrix#in-2-out-1-mute", "ON");
        amp.set("output-1#way-mute", "ON");
        assertEquals(8, rig.await(new Mix(amp.device()).muteAll(false)));
        assertEquals(List.of("ON", "ON"), List.of(read("matrix#in-2-out-1-mute"), read("output-1#way-mute")));
    }

    /** A tenth of 40 V is 14.3 dBu. */
    @Test
    void theLevelIsTheOutputVoltage() {
        simulator.playTone(0);
        simulator.setMuted("output-2", true);
        connect();
        assertEquals(
                List.of("4", "14.3", "ON"),
                List.of(read("output-1#voltage"), read("output-1#level"), read("output-1#signal")));
        assertEquals(List.of("-20", "OFF"), List.of(read("output-2#level"), read("output-2#signal")));
    }

    @Test
    void aMeasurementCountsOnlyWhileItIsValidAndTheAmplifierAwake() {
        connect();
        assertEquals("UNDEF", read("output-1#impedance"));
        amp.set("output-1#load-monitor", "ON");
        assertEquals(List.of("8.2", "ON"), List.of(read("output-1#impedance"), read("output-1#load-present")));
        simulator.setStandby(true);
        assertEquals(List.of("UNDEF", "UNDEF"), List.of(read("output-1#impedance"), read("output-1#load-present")));
    }

    @ParameterizedTest
    @CsvSource({
        "0x4110, 00 00 00 00, frequency",
        "0x4108, 00 00 00 00, Q",
        "0x4114, 00 00 c8 42, gain",
        "0x4104, 63 00 00 00, type"
    })
    void aBandThatHoldsNonsenseIsNotSwitchedOn(int address, String bytes, String name) {
        poke(address, bytes);
        connect();
        assertEquals(
                "The band holds no usable " + name + "; set that first", failureOf("output-1#peq-1-enabled", "ON"));
        assertEquals(List.of(), writes());
    }
}
