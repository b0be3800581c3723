/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.DatagramDevice;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.b3.B3Firmware;
import org.openhab.binding.proaudio.sim.b3.B3Simulator;
import org.openhab.binding.proaudio.testing.DeviceRig;
import org.openhab.binding.proaudio.testing.RiggedDevice;
import org.openhab.binding.proaudio.testing.RiggedLine;

/** Speed, and what a bad line may cost. */
class B3LineTest {
    private static final Map<String, Object> COUNTS = Map.of("inputs", 8, "outputs", 8);
    private static final Duration TWO_GAPS = ofMillis(400);
    private static final String MUTE_OUTPUT_2 = "b32100002701020001000100";

    @ParameterizedTest
    @EnumSource(names = {"SERIAL", "TCP"})
    void framesOfEverySourceKeepTheGap(Medium medium) {
        B3Rig bench = new B3Rig(medium, Map.of());
        bench.dsp.watch("*#gain", "*#mute", "*#level");
        bench.dsp.device().fade("input-1#gain", -50, ofSeconds(3));
        bench.dsp.device().set("output-1#mute", "ON");
        bench.line.line().probe(new B3Probe(medium));
        bench.dsp.run(exchange -> bench.driver.commands().sendRs485(exchange, new byte[100]));
        bench.dsp.set("device#preset", "3");
        bench.unit.reboot();
        bench.rig.advance(ofSeconds(30));

        assertTrue(bench.sent().size() > 60);
        assertEquals(0, bench.unit.hastyFrames());
    }

    @ParameterizedTest
    @CsvSource({"SERIAL, 0", "SERIAL, 70", "SERIAL, 140", "TCP, 0", "TCP, 110"})
    void aSliderEndsWithinTwoGapsAndAMuteGoesFirst(Medium medium, int phase) {
        B3Rig bench = new B3Rig(medium, Map.of());
        bench.dsp.watch("*#gain", "*#mute", "*#level");
        bench.rig.advance(ofMillis(3000 + phase));
        bench.wire().loseNextReplies(2);
        bench.line.sent().clear();
        int beforeMute = 0;
        for (int position = 1; position <= 100; position++) {
            bench.rig.advance(ofMillis(10));
            bench.dsp.device().set("output-1#gain", Value.of(-60 + position / 2.0));
            if (position == 50) {
                beforeMute = bench.sent().size();
                bench.dsp.device().set("output-2#mute", "ON");
            }
        }
        bench.rig.advance(TWO_GAPS);

        assertEquals(-10, bench.unit.gain("output-1"));
        assertEquals(MUTE_OUTPUT_2, bench.sent().get(beforeMute));
    }

    @Test
    void aFrameThatLeftLateDelaysTheNext() {
        B3Rig bench = new B3Rig(Medium.SERIAL, Map.of());
        bench.line.connection().setLag(ofMillis(100));
        bench.line.sent().clear();
        bench.dsp.set("output-1#gain", "-30");

        List<RiggedLine.Sent> sent = bench.line.sent();
        assertEquals(311, sent.get(1).time().minus(sent.get(0).time()).toMillis());
    }

    @Test
    void oneFrameReadsAParameterOfEveryChannel() {
        B3Rig bench = new B3Rig(Medium.UDP, Map.of());
        bench.dsp.watch("input-*#gain", "input-2#level", "input-6#level");
        bench.rig.advance(ofSeconds(1));
        bench.line.sent().clear();
        bench.rig.advance(ofSeconds(2));

        assertEquals(
                Set.of("b322100102000701" + "0000".repeat(8), "b3220a010201050c00000000000000000000"),
                Set.copyOf(bench.sent()));
    }

    @Test
    void splitsMoreThan16Channels() {
        DeviceRig rig = new DeviceRig();
        B3Simulator unit = new B3Simulator(rig.clock(), B3Firmware.REV_4, 16, 16);
        unit.setGain("output-32", -3);
        RiggedDevice dsp =
                rig.line(unit, Medium.UDP).attach(new B3Driver(new Settings(Map.of()), Medium.UDP, 0), Map.of());
        dsp.line().sent().clear();
        dsp.watch("output-*#gain");
        rig.advance(ofSeconds(1));

        assertEquals(Value.of(-3), dsp.value("output-32#gain"));
        assertTrue(dsp.line().sent().stream().allMatch(sent -> sent.frame().length == 40));
    }

    @Test
    void readsWithV1WhereBlocksGoUnanswered() {
        B3Rig bench = new B3Rig(Medium.SERIAL, B3Firmware.V1_ONLY, COUNTS);
        bench.unit.setGain("output-7", -7);
        bench.dsp.watch("output-*#gain");
        bench.rig.advance(ofSeconds(8));

        assertEquals(Value.of(-7), bench.dsp.value("output-7#gain"));
        assertEquals("The unit does not answer V2 blocks", bench.refusal(() -> bench.dsp.get("tracking#enabled")));
    }

    @Test
    void givesUpBlocksForAParameterThatOnlyV1Answers() {
        DeviceRig rig = new DeviceRig();
        B3Simulator unit = new B3Simulator(rig.clock());
        DatagramDevice noMuteBlocks = (frame, sender) -> {
            if (frame[1] != 0x22 || frame[3] != 1 || frame[7] != 2) {
                unit.received(frame, sender);
            }
        };
        RiggedDevice dsp = rig.line(noMuteBlocks, Medium.UDP)
                .attach(new B3Driver(new Settings(Map.of()), Medium.UDP, 0), Map.of());
        dsp.watch("output-*#mute");
        rig.advance(ofSeconds(10));
        unit.setMuted("output-5", true);
        dsp.line().sent().clear();
        rig.advance(ofSeconds(3));

        assertEquals(Value.ON, dsp.value("output-5#mute"));
        assertTrue(dsp.line().sent().stream().allMatch(sent -> sent.frame()[3] == 0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "00ffb3",
                "b32200e0270101000000",
                "b32220e101000f01",
                "b32200e0270101000100b004",
                "b32200e02b0101000000b004",
                "b32100e0270101000000b004"
            })
    void noiseHalfAFrameOrAnotherReplyChangesNothing(String hex) {
        for (Medium medium : Medium.values()) {
            B3Rig bench = new B3Rig(medium, Map.of());
            bench.rig.advance(ofMillis(500));
            bench.line.sent().clear();
            bench.inject(hex);

            assertEquals(Value.of(-20), bench.dsp.get("output-1#gain"));
            assertEquals(1, bench.sent().size());
        }
    }

    @Test
    void noiseDoesNotFinishAnOldHalfFrame() {
        B3Rig bench = new B3Rig(Medium.SERIAL, Map.of());
        bench.rig.advance(ofMillis(500));
        bench.wire().loseNextReplies(1);
        CompletableFuture<Value> gain = bench.dsp.device().get("output-1#gain");
        bench.inject("b32200e0270101000000");
        bench.rig.advance(ofMillis(300));
        bench.inject("0000");

        assertEquals(Value.of(-20), bench.rig.await(gain));
    }

    @ParameterizedTest
    @EnumSource(Medium.class)
    void lateDoubledAndSplitRepliesNeverCrossOver(Medium medium) {
        B3Rig bench = new B3Rig(medium, B3Firmware.V1_ONLY, COUNTS);
        Map<String, Value> truth = new HashMap<>();
        for (String strip : bench.unit.strips()) {
            bench.unit.setGain(strip, -1 - truth.size());
            truth.put(strip + "#gain", Value.of(bench.unit.gain(strip)));
        }
        bench.wire()
                .setFaults(Faults.NONE
                        .delaying(Duration.ZERO, ofMillis(900))
                        .duplicating(0.3)
                        .reordering(0.3)
                        .splitting(5)
                        .losing(0.05));
        bench.dsp.watch("*#gain");
        bench.rig.advance(ofSeconds(120));

        List<RiggedDevice.Published> shown = bench.dsp.published().stream()
                .filter(update -> update.value().isDefined())
                .toList();
        assertTrue(shown.size() > 50);
        shown.forEach(update -> assertEquals(truth.get(update.id()), update.value(), update.id()));
    }
}
