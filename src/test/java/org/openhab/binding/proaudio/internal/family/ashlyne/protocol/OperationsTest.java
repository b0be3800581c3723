/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeModel;

class OperationsTest {
    private final AshlyNeRig bench = AshlyNeRig.unlocked(AshlyNeModel.NE8250);

    @Test
    void identifies() {
        bench.operate(Operations::identify);

        assertEquals(List.of("70 01 01"), bench.written());
        assertEquals(1, bench.unit.identifications());
    }

    @Test
    void setsTheClockAndKeepsDaylightSaving() {
        bench.unit.setOption("2D", "01");

        bench.operate(unit -> unit.setClock(LocalDateTime.parse("2026-03-29T18:30:05")));

        assertEquals(List.of("2D 08 01 1A 03 1D 12 1E 05 07"), bench.written());
        assertTrue(
                AshlyNeRig.refusal(() -> bench.operate(unit -> unit.setClock(LocalDateTime.parse("1999-12-31T00:00"))))
                        .contains("2000 to 2099"));
    }

    @Test
    void readsAndClearsTheFaultLog() {
        IntStream.range(0, 9).forEach(count -> bench.unit.setFault("thermal", true));

        JsonArray log =
                JsonParser.parseString(bench.operate(Operations::readFaultLog)).getAsJsonArray();

        assertEquals(9, log.size());
        assertEquals("""
                {"number":8,"type":"thermal","time":"2012-01-17T00:00:00","channel":8,"description":"Amplifier thermal","data":""}""", log.get(8).toString());
        assertEquals(List.of(), bench.writes());
        bench.operate(Operations::clearFaultLog);
        assertEquals(List.of("2F 02 FF AA"), bench.written());
        assertEquals("[]", bench.operate(Operations::readFaultLog));
        assertEquals(List.of(), bench.unit.violations());
    }

    @Test
    void writesReadsAndErasesAnEvent() {
        bench.operate(unit ->
                unit.writeEvent(new ScheduledEvent(100, "Night", "Mute", " 22:05", "Mon, sunday", "input-3", 3, 1)));

        assertEquals(
                List.of("2E 23 63 4E 69 67 68 74 " + "00 ".repeat(15) + "03 16 05 41 01 02 00 00 00 03 00 00 00 01"),
                bench.written());
        assertEquals("""
                [{"number":100,"name":"Night","type":"mute","time":"22:05","days":"mon,sun","channel":"input-3","parameter1":3,"parameter2":1}]""", bench.operate(Operations::readEvents));
        bench.operate(unit -> unit.writeEvent(new ScheduledEvent(100, "", "none", "", "", "", 0, 0)));
        assertEquals("[]", bench.operate(Operations::readEvents));
        assertEquals(List.of(), bench.unit.violations());
    }

    @ParameterizedTest
    @CsvSource({
        "0, A, mute, 1:00, mon, '', 1 to 100",
        "1, ~, mute, 1:00, mon, '', U+007E",
        "1, A, louder, 1:00, mon, '', one of none",
        "1, A, mute, 24:00, mon, '', 18:30",
        "1, A, mute, 1:00, '', '', some of mon",
        "1, A, mute, 1:00, mon, output-9, output-9"
    })
    void refusesABadEvent(
            int number, String name, String type, String time, String days, String channel, String reason) {
        String refusal = AshlyNeRig.refusal(() -> bench.operate(
                unit -> unit.writeEvent(new ScheduledEvent(number, name, type, time, days, channel, 0, 0))));

        assertTrue(refusal.contains(reason), refusal);
        assertEquals(List.of(), bench.writes());
    }

    @Test
    void saysWhatAUnitLacks() {
        AshlyNeRig plain = AshlyNeRig.unlocked(AshlyNeModel.PE_STANDARD);

        assertEquals("This unit has no fault log", AshlyNeRig.refusal(() -> plain.operate(Operations::readFaultLog)));
        assertEquals("This unit has no fault log", AshlyNeRig.refusal(() -> plain.operate(Operations::clearFaultLog)));
        assertEquals(
                "This unit has no scheduled events", AshlyNeRig.refusal(() -> plain.operate(Operations::readEvents)));
        assertEquals(
                "This unit has no clock",
                AshlyNeRig.refusal(() -> plain.operate(unit -> unit.setClock(LocalDateTime.MAX))));
        assertEquals(
                "This unit has no presets", AshlyNeRig.refusal(() -> plain.operate(unit -> unit.savePreset(1, ""))));
        assertEquals(
                "This unit has no logic pins",
                AshlyNeRig.refusal(() -> plain.operate(unit -> unit.setLogicPin(1, true))));
    }

    @Test
    void configureIsNoWayAroundTheGainLimit() {
        assertTrue(AshlyNeRig.refusal(() -> bench.operate(unit -> unit.configure("output-1#gain", "12")))
                .contains("not part of the setup"));
        assertEquals(List.of(), bench.writes());
    }

    @Test
    void aSetupThatTheUnitIgnoresIsAnError() {
        assertTrue(AshlyNeRig.refusal(() -> bench.operate(unit -> unit.configure("device#bridged-3-4", "ON")))
                .contains("did not make it"));
        assertEquals(List.of("05 02 08 04"), bench.written());
    }

    @Test
    void parallelMonoIsNeverWritten() {
        bench.unit.setOption("05", "08 01");

        assertTrue(AshlyNeRig.refusal(() -> bench.operate(unit -> unit.configure("device#parallel-mono", "ON")))
                .contains("not part of the setup"));
        assertEquals(List.of(), bench.writes());
    }

    @Test
    void setsALogicPinByTheWiresNumber() {
        AshlyNeRig rack = AshlyNeRig.unlocked(AshlyNeModel.NE8800);

        rack.operate(unit -> unit.setLogicPin(5, true));

        assertEquals("01 00 00 00", rack.unit.option("48 01"));
    }
}
