/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.internal.family.bose.protocol.BoseRig.assertMentions;
import static org.openhab.binding.proaudio.internal.family.bose.protocol.BoseRig.refusal;
import static org.openhab.binding.proaudio.internal.family.bose.protocol.BoseRig.sent;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.driver.Probe;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.sim.controlspace.CspSimulator;
import org.openhab.binding.proaudio.sim.controlspace.EspSimulator;
import org.openhab.binding.proaudio.sim.controlspace.ExSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerMatchSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerShareSimulator;
import org.openhab.binding.proaudio.testing.RiggedDevice;
import org.openhab.binding.proaudio.testing.RiggedLine;

class SystemCommandsTest {
    private final BoseRig bench = new BoseRig();
    private final EspSimulator unit = new EspSimulator();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            device#preset  | 11       | SS b
            group-2#gain   | 0        | SG 2,78
            group-2#gain   | 12       | SG 2,90
            group-2#gain   | DECREASE | SH 2,0,2
            group-2#gain   | INCREASE | SG 2,52
            group-2#volume | 0        | SG 2,0
            group-4#mute   | ON       | SN 4,M
            group-10#mute  | OFF      | SN a,U
            input-3#gain   | -20      | SV 1,3,50
            input-5#gain   | -60.5    | SV 3,1,0
            output-5#gain  | DECREASE | SI 4,1,0,2
            output-1#mute  | ON       | SM 2,1,M
            esplink-8#mute | OFF      | SM 5,8,U
            """)
    void writesInHexadecimal(String id, String value, String line) {
        unit.addGroup(4);
        unit.addGroup(10);
        RiggedDevice esp = bench.esp(unit, "model", "ESP-880", "groups", "1-4,10");
        esp.line().sent().clear();
        esp.set(id, value);
        assertEquals(List.of(line), sent(esp, "S"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            device#preset | GS     | S 5               | 5
            device#preset | GS     | S 10              | 16
            device#preset | GS     | S 0               | UNDEF
            group-2#gain  | GG 2   | GG 2,78           | 0
            group-1#gain  | GG 1   | GG 1,8a           | 9
            group-1#gain  | GG 1   | GG 1,5b           | -14.5
            group-1#gain  | GG 1   | GG 1,ff           | -60.5
            group-1#gain  | GG 1   | GG 1,c8           | UNDEF
            group-10#gain | GG a   | GG a,0            | -60
            group-4#mute  | GN 4   | GN 4,M            | ON
            output-1#gain | GV 2,1 | GV 2,1,78         | 0
            input-6#mute  | GM 3,2 | GM 3,2,U          | OFF
            input-1#level | GL 1   | GL 1 [78,1,40,64] | 0
            input-2#level | GL 1   | GL 1 [78,1,40,64] | -59.5
            input-3#level | GL 1   | GL 1 [78,1,40,64] | -28
            input-4#level | GL 1   | GL 1 [78,1]       | UNDEF
            """)
    void readsInHexadecimal(String id, String query, String reply, String value) {
        Map<String, String> replies = new HashMap<>(Map.of("GS", "S 0\r"));
        replies.put(query, reply + "\r");
        RiggedDevice esp = bench.esp(BoseRig.scripted(replies), "model", "ESP-880", "groups", "1-10");
        assertEquals(value, esp.get(id).toString());
    }

    @ParameterizedTest
    @EnumSource(EspSimulator.Model.class)
    void everyChannelOfAModelIsInItsSlot(EspSimulator.Model model) {
        EspSimulator processor = new EspSimulator(model);
        RiggedDevice esp = model == EspSimulator.Model.ESP_00
                ? bench.esp(processor, "model", "ESP-00 II", "slots", "1=in, 2=IN, 3=out/4, 4=out")
                : bench.esp(processor, "model", model.name());
        List<String> strips = processor.strips().stream()
                .filter(id -> id.matches("(.*put|esplink)-.*"))
                .toList();
        for (String strip : strips) {
            esp.set(strip + "#gain", "-7");
            assertEquals(-7, processor.gain(strip), strip);
            assertEquals(Value.of(-19), esp.get(strip + "#level"), strip);
        }
        assertEquals(1 + 3 * strips.size(), esp.device().catalog().parameters().size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"output-1", "group-1"})
    void aVolumeThatCannotBeSentOffStillSwitchesOffAndOn(String strip) {
        RiggedDevice esp = bench.esp(unit, "model", "ESP-880", "groups", "1");
        esp.set(strip + "#gain", "-30");

        assertEquals(Value.of(0), esp.set(strip + "#volume", "OFF"));
        assertEquals(-60, unit.gain(strip));

        esp.set(strip + "#volume", "ON");
        assertEquals(-30, unit.gain(strip));
    }

    @Test
    void onNeverRaisesALevelThatWasSetToTheLowestStep() {
        RiggedDevice esp = bench.esp(unit, "model", "ESP-880");
        esp.set("output-1#gain", "-30");
        esp.set("output-1#gain", "-60");
        esp.set("output-1#volume", "OFF");
        esp.set("output-1#volume", "ON");
        assertEquals(-60, unit.gain("output-1"));
    }

    @Test
    void aLevelForAMutedSlotIsRefusedAndNeverUnmutesIt() {
        unit.setMuted("output-1", true);
        RiggedDevice esp = bench.esp(unit, "model", "ESP-880");
        assertMentions("while Output 1 is muted", refusal(() -> esp.set("output-1#gain", "-6")));
        assertEquals(List.of("SV 2,1,6c"), sent(esp, "SV"));
        assertEquals(List.of(), sent(esp, "SM"));
        assertEquals(-20, unit.gain("output-1"));
    }

    @Test
    void anUnmuteBehindARefusedLevelIsDropped() {
        unit.setMuted("output-1", true);
        RiggedDevice esp = bench.esp(unit, "model", "ESP-880");
        esp.device().set("output-1#gain", "-50");
        refusal(() -> esp.set("output-1#mute", "OFF"));
        assertTrue(unit.muted("output-1"));
    }

    @Test
    void aLostStepOrRecallIsNotSentAgain() {
        RiggedDevice esp = bench.esp(unit, "groups", "1");
        esp.line().connection().wire().loseNextRequests(1);
        refusal(() -> esp.set("device#preset", "2"));
        bench.seconds(0.1);
        CompletableFuture<Value> step = esp.device().set("group-1#gain", "DECREASE");
        bench.rig.advanceUntil(() -> !sent(esp, "GG").isEmpty(), Duration.ofSeconds(1));
        esp.line().connection().wire().loseNextRequests(1);
        assertEquals(Value.of(-21), bench.rig.await(step));
        assertEquals(-21, unit.gain("group-1"));
        assertEquals(1, sent(esp, "SG").size(), "the fall follows as a level");
        assertEquals(List.of("SS 2"), sent(esp, "SS"));
        assertEquals(List.of("SH 1,0,2"), sent(esp, "SH"));
    }

    @Test
    void aGroupThatDoesNotExistCostsOnlyItsOwnChannels() {
        RiggedDevice esp = bench.esp(unit, "groups", "1,9");
        esp.watch("group-*");
        for (int second = 0; second < 60; second++) {
            bench.seconds(1);
            assertTrue(esp.status().isOnline());
        }
        assertEquals(Value.of(-20), esp.value("group-1#gain"));
        assertEquals(Value.UNDEFINED, esp.value("group-9#gain"));
    }

    @Test
    void connectingOnlyAsks() {
        RiggedDevice esp = bench.esp(unit, "model", "esp 880");
        assertEquals(
                List.of("GS", "IP", "NP M", "NP G", "NP T", "SUB"),
                sent(esp, "").stream().distinct().toList());
        assertEquals(
                Map.of(
                        "vendor", "Bose",
                        "modelId", "ESP-880",
                        "ipAddress", "192.168.0.160",
                        "subnetMask", "255.255.255.0",
                        "gateway", "192.168.0.1",
                        "dhcp", "true"),
                esp.identity().properties());
    }

    @Test
    void networkSettingsShowAfterAReboot() {
        RiggedDevice esp = bench.esp(unit);
        esp.line().sent().clear();
        esp.run(exchange -> Network.change(exchange, "192.168.1.160", " 255.255.255.128", "192.168.0.2"));
        esp.run(exchange -> Network.useDhcp(exchange, false));
        esp.run(bench.driver::reboot);
        assertEquals(
                List.of("IP 192.168.1.160", "NP M,255.255.255.128", "NP G,192.168.0.2", "NP T,S", "RESET"),
                sent(esp, ""));
        bench.seconds(4);
        assertEquals("192.168.1.160", esp.identity().properties().get("ipAddress"));
        assertEquals("false", esp.identity().properties().get("dhcp"));
        esp.run(Network::restoreDefaults);
        assertEquals(List.of("NP F"), sent(esp, "NP F"));
    }

    @ParameterizedTest
    @CsvSource({
        "192.168.0.256, '', '', address cannot be",
        "'1.2.3.4\rRESET', '', '', address cannot be",
        "10.0.0.2, 255.0.255.0, '', no subnet mask",
        "10.0.0.2, '', router, gateway cannot be",
        "'', '', '', Give an address"
    })
    void oneBadNetworkSettingSendsNone(String address, String mask, String gateway, String reason) {
        RiggedDevice esp = bench.esp(unit);
        esp.line().sent().clear();
        assertMentions(reason, refusal(() -> esp.run(exchange -> Network.change(exchange, address, mask, gateway))));
        assertEquals(List.of(), sent(esp, ""));
    }

    /** Forms that no channel sends: steps of other sizes, and the commands of later product series. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "SH 2,1,6",
                "SI 4,1,0,3",
                "MA \"PSTN In 1\">4",
                "MA \"PSTN In 1\">2=\"100\"",
                "SRC 1,2,4,J",
                "SA \"Bar AV\">1=2",
                "SA\"Fitness Gain\">3=-1",
                "STANDBY NOW"
            })
    void aRawCommandIsSentAsTyped(String line) {
        RiggedDevice esp = bench.esp(BoseRig.scripted(Map.of("GS", "S 0\r")));
        assertEquals("", bench.raw(esp, line));
        assertEquals(List.of(line), sent(esp, line));
    }

    @Test
    void aRawCommandGivesItsReply() {
        RiggedDevice esp = bench.esp(unit);
        UnaryOperator<String> send = line -> bench.raw(esp, line);
        assertEquals("ACK", send.apply("SA\"Bar\">1=3"));
        assertEquals("3", send.apply("GA\"Bar\">1"));
        assertMentions("out of range", refusal(() -> send.apply("SA\"Bar\">1=9")));
        assertMentions("U+000D", refusal(() -> send.apply("GS\rRESET")));
    }

    @Test
    void theProbeTellsTheUnitsApartByAskingOnly() {
        RiggedLine line = bench.rig.line(new PowerMatchSimulator(bench.rig.clock(), 4), Medium.TCP);
        Probe.Found amplifier = line.probe(new ControlSpaceProbe()).orElseThrow();
        assertEquals("bose-powermatch", amplifier.thingType());
        assertEquals("Bose PowerMatch (4 Channels)", amplifier.label());
        assertEquals(
                List.of("\r", "IP\r", "GY\r", "GC\r"),
                line.sent().stream().map(RiggedLine.Sent::text).toList());
        assertEquals("bose-esp", probe(unit).orElseThrow().thingType());
        assertEquals("bose-esp", probe(new ExSimulator()).orElseThrow().thingType());
        assertEquals(
                "bose-esp",
                probe(new CspSimulator(bench.rig.clock())).orElseThrow().thingType());
        assertEquals(
                "bose-powershare",
                probe(new PowerShareSimulator(bench.rig.clock())).orElseThrow().thingType());
        assertEquals(Optional.empty(), probe(PowerShareSimulator.behindProxy(bench.rig.clock())));
    }

    @Test
    void theProbeFindsAnAmplifierThatOnlyTellsOfItsStandby() {
        assertEquals(
                "Bose Amplifier (in Standby)",
                probe(BoseRig.scripted(Map.of("GY", "GY S\r"))).orElseThrow().label());
    }

    @Test
    void theProbeSoonGivesUpOnSilence() {
        refusal(() -> probe(BoseRig.scripted(Map.of())));
        assertTrue(bench.rig.now().toMillis() < 1500);
    }

    private Optional<Probe.Found> probe(Object peer) {
        return bench.rig.line(peer, Medium.TCP).probe(new ControlSpaceProbe());
    }
}
