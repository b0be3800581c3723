/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.internal.family.bose.protocol.BoseRig.assertMentions;
import static org.openhab.binding.proaudio.internal.family.bose.protocol.BoseRig.inject;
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
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.device.DeviceStatus;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.controlspace.EspSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerMatchSimulator;
import org.openhab.binding.proaudio.testing.RiggedDevice;

class PowerMatchDriverTest {
    private static final Map<String, String> IDLE = Map.of(
            "IP", "IP 192.168.0.40\r",
            "GY", "GY N\r",
            "GC", "GC IN, IN, BL, BL\r",
            "GF", "GF C\r",
            "GR 1", "GR 1,N,N,\r",
            "GR 2", "GR 2,N,N\r",
            "GR 3", "GR 3,N,N\r",
            "GR 4", "GR 4,N,N\r");

    private final BoseRig bench = new BoseRig();
    private final PowerMatchSimulator unit = new PowerMatchSimulator(bench.rig.clock());
    private final PowerMatchDriver driver = new PowerMatchDriver(new Settings(Map.of()));
    private final Map<String, String> replies = new HashMap<>(IDLE);

    @Test
    void theChannelCountAndModesComeFromTheUnit() {
        RiggedDevice amplifier = bench.amplifier(BoseRig.scripted(IDLE));
        assertTrue(amplifier.device().catalog().view("output-4#gain").isPresent());
        assertTrue(amplifier.device().catalog().view("output-5#gain").isEmpty());
        assertEquals("bridged-low-z", amplifier.get("output-3#mode").toString());
        assertEquals("IN,IN,BL,BL", amplifier.identity().properties().get("outputConfiguration"));
    }

    @Test
    void readsAnEightChannelConfigurationAndItsMeters() {
        replies.put("GC", "GC IN,IN,BL,BL,Q7,Q7,Q7,Q7\r");
        replies.put("GL 2", "GL 2 [0,0,0,0,0,0,64,64]\r");
        RiggedDevice amplifier = bench.amplifier(BoseRig.scripted(replies));
        assertEquals("quad-70v", amplifier.get("output-8#mode").toString());
        assertEquals(Value.of(-60), amplifier.get("output-6#level"));
        assertEquals(Value.of(-10), amplifier.get("output-7#level"));
    }

    @Test
    void equalAmplifiersShareTheirTable() {
        assertSame(
                bench.amplifier(unit).device().catalog(),
                bench.amplifier(new PowerMatchSimulator(bench.rig.clock()))
                        .device()
                        .catalog());
    }

    @Test
    void anEspIsToldApart() {
        RiggedDevice amplifier = bench.amplifier(new EspSimulator());
        assertEquals(DeviceStatus.State.MISCONFIGURED, amplifier.status().state());
        assertMentions("bose-esp", amplifier.status().details());
    }

    @Test
    void theSettingsCanLowerTheChannelCountButNotRaiseIt() {
        assertTrue(bench.amplifier(unit, "outputs", 2)
                .device()
                .catalog()
                .view("output-3#gain")
                .isEmpty());
        assertMentions(
                "4 at most",
                bench.amplifier(BoseRig.scripted(IDLE), "outputs", 8).status().details());
    }

    @Test
    void aLevelGoesByTheGivenLabelElseByTheDefaultOneElseBySlot() {
        unit.relabel("Out 1", "Bar");
        unit.relabel("Out 2", "Patio");
        unit.relabel("Out 8", "Stage");
        RiggedDevice amplifier = bench.amplifier(unit, "outputLabels", List.of("", "Patio"));
        List.of(1, 2, 3).forEach(output -> amplifier.set("output-" + output + "#gain", "-10"));
        unit.setGain("output-8", -3);
        amplifier.set("output-8#gain", "0");
        assertEquals(List.of("SV 2,1,64", "SV 4,4,78"), sent(amplifier, "SV"));
        assertEquals(List.of("SA\"Patio\">1=-10", "SA\"Out 3\">1=-10"), sent(amplifier, "SA"));
        assertEquals(List.of(), amplifier.status().details());
    }

    @Test
    void withDefaultSettingsAMutedOutputTakesALevel() {
        unit.setMuted("output-4", true);
        assertEquals(Value.of(-40), bench.amplifier(unit).set("output-4#gain", "-40"));
        assertEquals(-40, unit.gain("output-4"));
        assertTrue(unit.muted("output-4"));
    }

    @Test
    void aLevelWhileMutedIsTakenByLabelAndRefusedBySlot() {
        unit.withRelabelledOutputs().setMuted("output-1", true);
        unit.setMuted("output-2", true);
        RiggedDevice amplifier = bench.amplifier(unit, "outputLabels", "Zone 1");
        assertEquals(Value.of(-6), amplifier.set("output-1#gain", "-6"));
        assertMentions("muted", refusal(() -> amplifier.set("output-2#gain", "-6")));
        assertTrue(unit.muted("output-1") && unit.muted("output-2"));
    }

    @Test
    void aDefaultLabelThatShowsAnotherLevelIsNotUsed() {
        unit.relabel("Out 1", "Bar");
        unit.relabel("Out 2", "Out 1");
        unit.setGain("output-1", -20);
        unit.setGain("output-2", -50);
        bench.amplifier(unit).set("output-1#gain", "-10");
        assertEquals(List.of(-10.0, -50.0), List.of(unit.gain("output-1"), unit.gain("output-2")));
    }

    @Test
    void aDefaultLabelThatTheSettingsGiveToAnotherOutputIsNotUsed() {
        unit.relabel("Out 1", "Bar");
        unit.relabel("Out 2", "Out 1");
        unit.setGain("output-1", -50);
        unit.setGain("output-2", -50);
        bench.amplifier(unit, "outputLabels", List.of("", "Out 1")).set("output-1#gain", "-10");
        assertEquals(List.of(-10.0, -50.0), List.of(unit.gain("output-1"), unit.gain("output-2")));
    }

    @Test
    void labelsAreLookedForAgainInEachSession() {
        RiggedDevice amplifier = bench.amplifier(unit);
        amplifier.line().connection().unplug();
        unit.withRelabelledOutputs();
        amplifier.line().connection().plugIn();
        bench.seconds(4);
        amplifier.set("output-1#gain", "-10");
        assertEquals(List.of("SV 2,1,64"), sent(amplifier, "SV"));
    }

    @Test
    void offFallsBackToTheLowestLevel() {
        RiggedDevice amplifier = bench.amplifier(unit, "outputLabels", "Out 1");
        amplifier.set("output-1#volume", "0");
        assertEquals(List.of("SA\"Out 1\">1=-60.5", "SA\"Out 1\">1=-60"), sent(amplifier, "SA"));
        assertEquals(Value.of(-60), amplifier.value("output-1#gain"));
    }

    @Test
    void aMisspeltLabelIsNamed() {
        RiggedDevice amplifier = bench.amplifier(unit, "outputLabels", List.of("Out 1", "Out 22"));
        assertTrue(amplifier.status().isOnline());
        assertMentions("\"Out 22\"", amplifier.status().details());
    }

    @ParameterizedTest
    @ValueSource(strings = {"A\">1=0", "A\rRESET", "A|A", "1|2|3|4|5|6|7|8|9"})
    void badLabelsAreRefused(String labels) {
        Settings settings = new Settings(Map.of("outputLabels", List.of(labels.split("\\|"))));
        assertMentions("outputLabels", assertThrows(SettingException.class, () -> new PowerMatchDriver(settings)));
    }

    @Test
    void laterFirmwareHasItsArrayEqUnderAnotherLabel() {
        unit.withLaterFirmware().relabel("PEQ-5band B", "Gone");
        RiggedDevice amplifier = bench.amplifier(unit);
        amplifier.set("input-1#array-bypass", "ON");
        amplifier.set("input-2#array-frequency", "1200");
        assertEquals(List.of("SA\"Array EQ A\">6>6=O", "SA\"Array EQ B\">6>1=1200"), sent(amplifier, "SA"));
        assertEquals(List.of(), amplifier.status().details());
    }

    @Test
    void theAlignDelayGoesWhereTheFirmwareHasIt() {
        RiggedDevice older = bench.amplifier(new PowerMatchSimulator(bench.rig.clock()));
        older.set("output-1#align-delay", "1");
        assertEquals(List.of("SA\"SpeakerPEQ 1\">0>4=48"), sent(older, "SA"));

        RiggedDevice later = bench.amplifier(unit.withLaterFirmware());
        later.watch("output-1#align-delay");
        later.set("output-1#align-delay", "1");
        bench.seconds(3);
        unit.setModuleValue("SpeakerPEQ 1", "0>4", "O");
        bench.seconds(0.1);
        assertEquals(List.of("SA\"Delay 1\">1>3=48"), sent(later, "SA"));
        assertEquals(Value.of(1), later.value("output-1#align-delay"));
    }

    @Test
    void aDelayIsNotWrittenOverAPolarity() {
        unit.setModuleValue("SpeakerPEQ 1", "0>4", "F");
        RiggedDevice amplifier = bench.amplifier(unit);
        assertMentions("another kind", refusal(() -> amplifier.set("output-1#align-delay", "0")));
        assertEquals(List.of(), sent(amplifier, "SA"));
    }

    @Test
    void standbyIsShownOnceTheAmplifierHasReachedIt() {
        unit.setStandbyDelay(Duration.ofSeconds(4));
        RiggedDevice amplifier = bench.amplifier(unit);
        amplifier.watch("device#standby");
        bench.seconds(1);
        CompletableFuture<Value> done = amplifier.device().set("device#standby", "ON");
        bench.seconds(3);
        assertEquals(Value.OFF, amplifier.value("device#standby"));
        assertEquals(Value.ON, bench.rig.await(done));
        amplifier.set("device#power", "ON");
        assertEquals(List.of("SY S", "SY N"), sent(amplifier, "SY"));
    }

    @Test
    void standbyIsNotPolledUnlessItIsLinked() {
        RiggedDevice amplifier = bench.amplifier(unit);
        amplifier.watch("output-1#gain");
        bench.seconds(10);
        List<String> before = sent(amplifier, "GY");
        bench.seconds(20);
        assertEquals(before, sent(amplifier, "GY"));
    }

    @Test
    void whatIsMissingWhileOtherReadsWorkInStandbyIsReadOnWaking() {
        replies.putAll(Map.of("GY", "GY N\r", "GM 2,1", "GM 2,1,U\r"));
        RiggedDevice amplifier = bench.amplifier(BoseRig.scripted(replies));
        bench.seconds(5);
        replies.put("GY", "GY S\r");
        amplifier.watch("output-1#gain", "output-1#mute");
        bench.seconds(200);
        replies.putAll(Map.of("GY", "GY N\r", "GV 2,1", "GV 2,1,78\r"));
        bench.seconds(6);
        assertEquals(Value.of(0), amplifier.value("output-1#gain"));
    }

    @Test
    void whatWentUnansweredInStandbyIsReadOnWaking() {
        replies.put("GY", "GY S\r");
        RiggedDevice amplifier = bench.amplifier(BoseRig.scripted(replies));
        amplifier.watch("output-1#gain");
        bench.seconds(200);
        assertTrue(amplifier.status().isOnline());
        replies.putAll(Map.of("GY", "GY N\r", "GV 2,1", "GV 2,1,78\r"));
        bench.seconds(6);
        assertEquals(Value.of(0), amplifier.value("output-1#gain"));
    }

    @Test
    void anAlarmIsPushedAsOneEventEachWay() {
        RiggedDevice amplifier = bench.amplifier(unit);
        unit.setFault("Ch 1 short", true);
        bench.seconds(0.2);
        assertEquals(Value.ON, amplifier.value("device#fault"));
        assertEquals(Value.ON, amplifier.value("output-1#fault"));
        assertEquals(Value.OFF, amplifier.value("output-2#fault"));
        bench.seconds(40);
        unit.setFault("Ch 1 short", false);
        bench.seconds(0.2);
        assertEquals(Value.OFF, amplifier.value("device#fault"));
        bench.seconds(40);
        assertEquals(
                List.of("RAISED Output 1: short circuit", "CLEARED Output 1: short circuit"), amplifier.alarmEvents());
    }

    @Test
    void alarmsAreAskedForAndEnabledAtEachConnect() {
        RiggedDevice amplifier = bench.amplifier(unit);
        amplifier.line().sent().clear();
        unit.reboot();
        unit.setFault("Ch 3 jumper missing", true);
        bench.seconds(3);
        assertEquals(
                "Output 3: I-Share jumper missing",
                amplifier.value("device#alarms").toString());
        assertEquals(List.of("SF O"), sent(amplifier, "SF"));
        assertEquals(List.of("SR O"), sent(amplifier, "SR"));
        assertEquals(List.of("GR 4"), sent(amplifier, "GR 4"));
        assertEquals(List.of(), sent(amplifier, "CF"));
    }

    @Test
    void aLesserAlarmShowsWhenTheWorstClears() {
        unit.setFault("Ch 1 short", true);
        unit.setFault("Ch 1 open", true);
        RiggedDevice amplifier = bench.amplifier(unit);
        unit.setFault("Ch 1 short", false);
        bench.seconds(2);
        assertEquals("Output 1: open circuit", amplifier.value("device#alarms").toString());
    }

    @Test
    void anOpenLineIsAFaultThoughTheUnitCallsItAWarning() {
        RiggedDevice amplifier = bench.amplifier(unit);
        unit.setFault("Ch 1 open", true);
        unit.setFault("Ch 2 limiting", true);
        bench.seconds(2);
        assertEquals(Value.ON, amplifier.value("device#fault"));
        assertEquals(Value.ON, amplifier.get("output-1#fault"));
        assertEquals(Value.OFF, amplifier.get("output-2#fault"));
        unit.setFault("Ch 1 open", false);
        bench.seconds(2);
        assertEquals(Value.OFF, amplifier.value("device#fault"));
    }

    @Test
    void protectionKeepsItsNameWhenAskedFor() {
        RiggedDevice amplifier = bench.amplifier(unit);
        unit.setFault("Ch 4 protection", true);
        bench.seconds(40);
        assertEquals(List.of("RAISED Output 4: protection"), amplifier.alarmEvents());
    }

    @Test
    void aFaultOfTheWholeUnitFromBeforeTheConnectShowsByTheFaultOutput() {
        unit.setFault("AC loss", true);
        assertEquals(
                "Amplifier: fault output set",
                bench.amplifier(unit).value("device#alarms").toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GR 5,F,I,S | Output 5: I-Share jumper missing | ON
            GR 0,S,A   | Amplifier: AC mains loss         | ON
            GR 0,W,D,S | Amplifier: digital audio loss    | OFF
            GR 2,W,C,S | Input 2: clipping                | OFF
            GR 2,F,T,S | Output 2: unknown alarm T        | ON
            GR 3,W,7,S | Output 3: unknown alarm 7        | OFF
            GR 1,X,S,S | Output 1: short circuit          | ON
            GR 4,F,Z,S | Output 4: other alarm            | ON
            GF F       | Amplifier: fault output set      | ON
            """)
    void namesAnEvent(String line, String name, String fault) {
        RiggedDevice amplifier = bench.amplifier(unit);
        inject(amplifier, line + "\r");
        bench.seconds(0.2);
        assertEquals(name, amplifier.value("device#alarms").toString());
        assertEquals(fault, amplifier.value("device#fault").toString());
    }

    @Test
    void clearingRemovesWhatHasPassedAndKeepsWhatHolds() {
        RiggedDevice amplifier = attach();
        unit.setFault("Ch 2 limiting", true);
        unit.setFault("Ch 1 short", true);
        bench.seconds(40);
        assertEquals(
                "Output 1: short circuit, Output 2: limiting",
                amplifier.value("device#alarms").toString());
        amplifier.run(driver::clearAlarms);
        assertEquals(List.of("CF"), sent(amplifier, "CF"));
        assertEquals("Output 1: short circuit", amplifier.value("device#alarms").toString());
    }

    @Test
    void clearingShowsWhenTheUnitReportsNothingInReturn() {
        RiggedDevice amplifier = attach();
        unit.setFault("Ch 2 clip", true);
        bench.seconds(1);
        amplifier.run(driver::clearAlarms);
        assertEquals(List.of("RAISED Input 2: clipping", "CLEARED Input 2: clipping"), amplifier.alarmEvents());
    }

    @Test
    void theHistoryIsReadAndCleared() {
        RiggedDevice amplifier = attach();
        unit.setFault("Ch 1 short", true);
        unit.setFault("AC loss", true);
        assertEquals(
                "12:00:00, 01/05/2015, Ch 1 short\n12:00:00, 01/05/2015, AC loss", amplifier.run(driver::alarmHistory));
        amplifier.run(driver::clearAlarmHistory);
        assertEquals("", amplifier.run(driver::alarmHistory));
    }

    private RiggedDevice attach() {
        RiggedDevice amplifier = bench.rig.line(unit, Medium.TCP).attach(driver, Map.of());
        bench.seconds(1);
        return amplifier;
    }
}
