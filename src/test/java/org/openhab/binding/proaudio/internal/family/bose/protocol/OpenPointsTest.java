/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.internal.family.bose.protocol.BoseRig.assertMentions;
import static org.openhab.binding.proaudio.internal.family.bose.protocol.BoseRig.has;
import static org.openhab.binding.proaudio.internal.family.bose.protocol.BoseRig.refusal;
import static org.openhab.binding.proaudio.internal.family.bose.protocol.BoseRig.sent;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.controlspace.AmplifierSimulator;
import org.openhab.binding.proaudio.sim.controlspace.EspBlocks;
import org.openhab.binding.proaudio.sim.controlspace.EspSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerMatchSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerShareSimulator;
import org.openhab.binding.proaudio.sim.controlspace.Quirk;
import org.openhab.binding.proaudio.testing.RiggedDevice;

/** Units that take the other reading of what Bose's document leaves open. */
class OpenPointsTest {
    private final BoseRig bench = new BoseRig();
    private final EspSimulator processor = new EspSimulator();
    private final PowerMatchSimulator amplifier = new PowerMatchSimulator(bench.rig.clock(), 4);

    @ParameterizedTest
    @EnumSource
    void aProcessorIsControlledUnderEachReading(Quirk quirk) {
        processor.acceptSubscriptions();
        processor.adopt(quirk);
        RiggedDevice esp = bench.processor(processor);
        assertControlled(esp, processor, "main-volume", "group-1", "output-1");
        assertEquals(Value.of(3), esp.set("bar#source", "3"));
    }

    @ParameterizedTest
    @EnumSource
    void aPowerMatchIsControlledUnderEachReading(Quirk quirk) {
        amplifier.adopt(quirk);
        RiggedDevice device = bench.amplifier(amplifier, "groups", "1");
        assertControlled(device, amplifier, "output-1", "group-1");
        assertEquals("", device.value("device#alarms").toString());
        amplifier.setFault("Ch 1 short", true);
        bench.seconds(60);
        assertEquals(Value.ON, device.value("output-1#fault"));
        amplifier.setFault("Ch 1 short", false);
        bench.seconds(60);
        assertEquals(
                List.of("RAISED Output 1: short circuit", "CLEARED Output 1: short circuit"), device.alarmEvents());
    }

    @ParameterizedTest
    @EnumSource
    void aPowerShareIsControlledUnderEachReading(Quirk quirk) {
        PowerShareSimulator unit = new PowerShareSimulator(bench.rig.clock());
        unit.adopt(quirk);
        assertControlled(bench.powerShare(unit, "extraChannels", ""), unit, "output-1");
    }

    @Test
    void anUnnamedAlarmThatWasRaisedBeforeTheConnectIsAFault() {
        amplifier.setFault("Ch 2 undocumented", true);
        RiggedDevice device = bench.amplifier(amplifier);
        assertEquals("Output 2: unknown alarm T", device.value("device#alarms").toString());
        assertEquals(Value.ON, device.value("output-2#fault"));
    }

    @Test
    void anUnknownOutputModeCostsOnlyItsChannel() {
        amplifier.setOutputMode(2, "M7");
        RiggedDevice device = bench.amplifier(amplifier);
        assertEquals(Value.UNDEFINED, device.get("output-2#mode"));
        assertEquals("mono", device.get("output-4#mode").toString());
    }

    @Test
    void aLogThatStaysAwayMayBeEmpty() {
        amplifier.adopt(Quirk.EMPTY_LOG_IS_SILENCE);
        RiggedDevice device = bench.amplifier(amplifier);
        assertMentions("may be empty", refusal(() -> device.run(((AmplifierDriver) bench.driver)::alarmHistory)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"group-1", "main-volume"})
    void aStripThatDropsItsLevelWhileMutedIsNotOpened(String strip) {
        processor.adopt(Quirk.MUTED_DROPS_EVERY_LEVEL);
        processor.setMuted(strip, true);
        RiggedDevice esp = bench.processor(processor);
        esp.device().set(strip + "#gain", "-50");
        assertMentions("Not unmuted", refusal(() -> esp.set(strip + "#mute", "OFF")));
        assertTrue(processor.muted(strip));
    }

    @Test
    void aLabelInAnotherCaseWorksWhereTheUnitTakesIt() {
        processor.adopt(Quirk.LABELS_IN_ANY_CASE);
        assertEquals(
                Value.of(-6),
                bench.esp(processor, "modules", "gain=main volume").set("main-volume#gain", "-6"));
    }

    @Test
    void whatTheUnitIgnoresIsNamedUntilItAnswers() {
        processor.adopt(Quirk.GA_FAILS_SILENTLY);
        RiggedDevice esp = bench.esp(processor, "modules", "gain=Foyer", "groups", "1,9");
        esp.watch("group-*#gain");
        bench.seconds(40);
        assertMentions("ignores questions about", esp.status().details());
        assertMentions("\"Foyer\"", esp.status().details());
        assertMentions("Group 9", esp.status().details());
        assertFalse(esp.status().details().toString().contains("Group 1"));
        processor.addModule("Foyer", EspBlocks.gain());
        processor.addGroup(9);
        bench.seconds(90);
        assertEquals(List.of(), esp.status().details());
    }

    @Test
    void aUnitThatRefusesGsIsNotCalledSilent() {
        RiggedDevice esp = bench.esp(BoseRig.scripted(Map.of("GS", "\u001599\r")), "model", "EX-1280");
        assertFalse(bench.rig.advanceUntil(() -> !esp.status().isOnline(), Duration.ofMinutes(1)));
    }

    @ParameterizedTest
    @CsvSource({"SERIAL, 50, true", "SERIAL, 0, true", "TCP, 50, true", "SERIAL, 50, false"})
    void aBootingProcessorIsLeftInPeace(Medium medium, int gap, boolean byAction) {
        processor.bootSlowly(bench.rig.clock(), Duration.ofSeconds(25));
        RiggedDevice esp = bench.attach(
                processor,
                medium,
                EspDriver::new,
                Identity.UNKNOWN,
                BoseRig.settings("model", "ESP-880", "requestGap", gap));
        esp.watch("*");
        bench.seconds(0.01);
        esp.run(exchange -> byAction
                ? bench.driver.reboot(exchange)
                : bench.driver.sendCommand(exchange, "RESET").thenRun(() -> {}));
        CompletableFuture<Value> mute = esp.device().set("output-1#mute", "ON");
        bench.seconds(24);
        assertMentions("restarting", esp.status().details());
        bench.seconds(3);
        assertEquals(0, processor.linesWhileBooting());
        assertTrue(esp.status().isOnline());
        assertTrue(processor.muted("output-1"));
        assertTrue(mute.isDone());
    }

    @Test
    void withoutReadyTheQuietLastsAMinute() {
        RiggedDevice esp = bench.attach(
                BoseRig.scripted(Map.of("GS", "S 0\r")),
                Medium.SERIAL,
                EspDriver::new,
                Identity.UNKNOWN,
                BoseRig.settings());
        esp.run(bench.driver::reboot);
        esp.line().sent().clear();
        bench.seconds(59.9);
        assertEquals(List.of(), sent(esp, ""));
        assertTrue(bench.rig.advanceUntil(() -> esp.status().isOnline(), Duration.ofSeconds(4)));
    }

    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true", "false, false"})
    void anAmplifierThatIsDeafInStandbyIsOnlineAndWakes(boolean powerMatch, boolean metBefore) {
        AmplifierSimulator unit = powerMatch ? amplifier : new PowerShareSimulator(bench.rig.clock());
        unit.adopt(Quirk.DEAF_IN_STANDBY);
        unit.setStandby(!metBefore);
        RiggedDevice device = powerMatch ? bench.amplifier(unit) : bench.powerShare(unit);
        if (metBefore) {
            device.watch("output-1#gain");
            unit.setStandby(true);
            device.line().connection().unplug();
            device.line().connection().plugIn();
            bench.seconds(0.1);
            assertTrue(bench.rig.advanceUntil(() -> device.status().isOnline(), Duration.ofSeconds(6)));
            assertTrue(has(device, "matrix#in-2-out-1-gain"));
            assertEquals("192.168.0.40", device.identity().properties().get("ipAddress"));
        }
        assertFalse(bench.rig.advanceUntil(() -> !device.status().isOnline(), Duration.ofMinutes(2)));
        assertEquals(List.of(), device.status().details());

        assertEquals(Value.ON, device.set("device#power", "ON"));
        bench.seconds(4);
        assertEquals(Value.of(-10), device.set("output-4#gain", "-10"));
        assertEquals(Value.of(-6), device.set("matrix#in-2-out-1-gain", "-6"));
    }

    @Test
    void aSlowStandbyIsAskedForOnce() {
        amplifier.setStandbyDelay(Duration.ofSeconds(9));
        RiggedDevice device = bench.amplifier(amplifier);
        assertEquals(Value.ON, device.set("device#standby", "ON"));
        assertEquals(List.of("SY S"), sent(device, "SY"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GA"Foyer">1            | GA"#Bar">1=-7.0;       | GA"Foyer">1=-30.0;    | -30.0
            GA "Foyer" >1          | GA"Foyer">2=F;         | GA "Foyer">1 =-30.0   | -30.0
            GA @ "ESP 2" "Foyer">1 | GA"#Bar">1=-7.0;       | GA"Foyer">1=-3        | -3
            GA"Logic">5>4>3        | GA"Logic">5>4=F;       | GA"Logic">5>4>3=O;    | O
            SA"Foyer">1=-3         | GA"Foyer">1=-7.0;      | <ACK>                 | ACK
            GG 0a                  | GG 1,50                | GG a,78               | 78
            GV2,1                  | GV 2,2,50              | GV 2,1,78             | 78
            GS                     | GG 1,50                | S 5                   | 5
            GR 1                   | GR 2,F,S,S             | GR 1,N,N              | N,N
            GRC 1                  | GRC 2,[1][2]           | GRC 1,[2,4,5][1,3]    | GRC 1,[2,4,5][1,3]
            GRC 1                  | GR 1,W,O               | GRC 1,[1,2]           | GRC 1,[1,2]
            GL 8,2                 | GL 8 [1,2]             | GL 8,2 [3,4]          | GL 8,2 [3,4]
            GX 1                   | GX 12,a                | GX 1,b                | GX 1,b
            VER                    | PWR ON                 | VER 5.15              | VER 5.15
            XS 1,5                 | GA"#Bar">1=-7.0;       | XS OK                 | XS OK
            SUB "GG 1"             | SUB "GG 2",no          | SUB "GG 1",yes        | yes
            GH                     | GF F                   | GH [Ch 1 short]       | Ch 1 short
            SS 2                   | S 1                    | PWR ON                | ''
            """)
    void aRawCommandGetsItsOwnReply(String command, String pushed, String reply, String result) {
        Map<String, String> replies = new HashMap<>(Map.of("GS", "S 0\r"));
        RiggedDevice esp = bench.esp(BoseRig.scripted(replies));
        replies.put(command, pushed + "\r" + reply.replace("<ACK>", "\u0006") + "\r");
        assertEquals(result, bench.raw(esp, command));
    }

    private void assertControlled(RiggedDevice device, Simulator unit, String... strips) {
        for (String strip : strips) {
            device.watch(strip + "#gain", strip + "#mute");
            bench.seconds(3);
            assertEquals(Value.of(-12), device.set(strip + "#gain", "-12"));
            assertEquals(Value.of(0), device.set(strip + "#volume", "0"));
            assertEquals(Value.ON, device.set(strip + "#mute", "ON"));
            assertTrue(unit.gain(strip) <= -60 && unit.muted(strip));
            unit.setGain(strip, -33);
            bench.seconds(8);
            assertEquals(Value.of(-33), device.value(strip + "#gain"), strip);
        }
        assertFalse(bench.rig.advanceUntil(() -> !device.status().isOnline(), Duration.ofSeconds(40)));
        assertEquals(List.of(), device.status().details());
    }
}
