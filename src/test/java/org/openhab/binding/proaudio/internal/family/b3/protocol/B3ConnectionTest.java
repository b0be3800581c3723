/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.proaudio.internal.device.DeviceStatus;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.StreamDevice;
import org.openhab.binding.proaudio.sim.b3.B3Firmware;
import org.openhab.binding.proaudio.sim.b3.B3Simulator;
import org.openhab.binding.proaudio.testing.DeviceRig;
import org.openhab.binding.proaudio.testing.RiggedDevice;
import org.openhab.binding.proaudio.testing.RiggedLine;

class B3ConnectionTest {
    private static final Map<String, Object> COUNTS = Map.of("inputs", 8, "outputs", 8);
    private static final String REPLIES_ON = "b37408010400000001000000";

    static Stream<Arguments> units() {
        return Stream.of(B3Firmware.REV_4, B3Firmware.UNMARKED, B3Firmware.OF_THE_MANUALS, B3Firmware.V1_ONLY)
                .flatMap(firmware -> Arrays.stream(Medium.values()).map(medium -> arguments(medium, firmware)));
    }

    @ParameterizedTest
    @MethodSource("units")
    void startsWithoutChangingAnythingButTheReplySwitch(Medium medium, B3Firmware firmware) {
        B3Rig bench = new B3Rig(medium, firmware, COUNTS);

        assertTrue(bench.dsp.status().isOnline());
        assertEquals(
                List.of(),
                bench.sent().stream()
                        .filter(frame -> !frame.matches("b322.*|b374....0[45].*"))
                        .toList());
        assertEquals(Value.of(-33.5), bench.dsp.set("output-8#gain", "-33.5"));
    }

    @ParameterizedTest
    @MethodSource("units")
    void turnsRepliesOnAgainAfterAReboot(Medium medium, B3Firmware firmware) {
        B3Rig bench = new B3Rig(medium, firmware, COUNTS);
        bench.dsp.watch("output-1#gain");
        bench.rig.advance(ofSeconds(80));
        bench.unit.reboot();
        bench.unit.setGain("output-1", -44);

        assertTrue(bench.rig.advanceUntil(() -> bench.dsp.value("output-1#gain").equals(Value.of(-44)), ofSeconds(10)));
    }

    @ParameterizedTest
    @MethodSource("units")
    void noticesSilenceIn10SecondsAndTheReturnIn6(Medium medium, B3Firmware firmware) {
        B3Rig bench = new B3Rig(medium, firmware, COUNTS);
        for (int phase = 0; phase < 12; phase++) {
            bench.rig.advance(ofMillis(230L * phase));
            bench.wire().setFaults(Faults.SILENT);
            assertTrue(bench.rig.advanceUntil(() -> !bench.dsp.status().isOnline(), ofSeconds(10)), "offline " + phase);
            assertTrue(bench.statusText().contains("reply switch"), bench.statusText());

            bench.rig.advance(ofMillis(330L * phase));
            bench.unit.reboot();
            bench.wire().setFaults(Faults.NONE);
            assertTrue(bench.rig.advanceUntil(() -> bench.dsp.status().isOnline(), ofSeconds(6)), "online " + phase);
        }
    }

    @Test
    void takesNameAndCountsFromTheUnit() {
        B3Rig bench = new B3Rig(Medium.UDP, Map.of());

        assertEquals("DSP-44D-1370ae", bench.dsp.identity().properties().get("deviceName"));
        assertTrue(bench.sent().contains(REPLIES_ON));
        assertTrue(bench.dsp.device().catalog().view("input-8#volume").isPresent());
        assertFalse(bench.dsp.device().catalog().view("input-9#gain").isPresent());
    }

    @Test
    void settingsOverrideTheCounts() {
        Catalog<?> catalog = new B3Rig(Medium.UDP, Map.of("outputs", 2, "eqBands", 12))
                .dsp
                .device()
                .catalog();

        assertTrue(catalog.view("output-2#peq-12-q").isPresent()
                && catalog.view("input-8#gain").isPresent());
        assertFalse(catalog.view("output-3#gain").isPresent());
    }

    @Test
    void asksForCountsThatTheUnitDoesNotTell() {
        B3Rig bench = new B3Rig(Medium.UDP, B3Firmware.V1_ONLY, Map.of());

        assertEquals(DeviceStatus.State.MISCONFIGURED, bench.dsp.status().state());
        assertTrue(bench.statusText().contains("Set inputs and outputs"));
    }

    @Test
    void namesTheSwitchThatItMayNotTouch() {
        B3Rig bench = new B3Rig(Medium.UDP, Map.of("enableReplies", false));

        assertFalse(bench.unit.repliesOn());
        assertTrue(bench.statusText().contains("reply switch is off")
                && bench.statusText().contains("enableReplies"));
        bench.unit.setRepliesOn(true);
        assertTrue(bench.rig.advanceUntil(() -> bench.dsp.status().isOnline(), ofSeconds(6)));
    }

    @Test
    void aLoopbackPlugIsNoUnit() {
        StreamDevice plug = peer -> peer::send;
        RiggedDevice dsp = new DeviceRig()
                .line(plug, Medium.SERIAL)
                .attach(new B3Driver(new Settings(COUNTS), Medium.SERIAL, 115_200), COUNTS);

        assertFalse(dsp.status().isOnline());
        assertTrue(dsp.status().details().toString().contains("loopback plug"));
    }

    @Test
    void localEchoIsNotTakenForALevelOfZero() {
        DeviceRig rig = new DeviceRig();
        B3Simulator unit = new B3Simulator(rig.clock());
        StreamDevice echoing = peer -> {
            StreamDevice.Session session = unit.connect(peer);
            return bytes -> {
                peer.send(bytes);
                session.received(bytes);
            };
        };
        RiggedDevice dsp =
                rig.line(echoing, Medium.TCP).attach(new B3Driver(new Settings(Map.of()), Medium.TCP, 0), Map.of());

        assertEquals(Value.of(-20), dsp.get("output-1#gain"));
    }

    @ParameterizedTest
    @EnumSource(Medium.class)
    void theProbeOnlyAsksForTheName(Medium medium) {
        DeviceRig rig = new DeviceRig();
        B3Simulator unit = new B3Simulator(rig.clock());
        RiggedLine line = rig.line(unit, medium);
        assertThrows(ControlException.class, () -> line.probe(new B3Probe(medium)));
        // Only on a cable do other probes wait meanwhile.
        assertTrue(rig.now().compareTo(ofMillis(medium == Medium.UDP ? 3100 : 1500)) < 0);

        unit.setRepliesOn(true);
        assertEquals(
                "B3 DSP DSP-44D-1370ae",
                line.probe(new B3Probe(medium)).orElseThrow().label());
        assertTrue(line.sent().stream().allMatch(sent -> sent.hex().startsWith("b3 74 14 01 05")));
    }
}
