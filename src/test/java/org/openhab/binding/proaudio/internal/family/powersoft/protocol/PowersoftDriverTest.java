/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Probe;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.DatagramDevice;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.sim.powersoft.Variant;

class PowersoftDriverTest extends PowersoftRig {
    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(textBlock = """
            output-3#gain,            -12,  5,  020050fb
            input-1#gain,             -3.5, 4,  0000a2fe
            output-4#gain,            -60,  5,  030090e8
            input-1#mute,             ON,   2,  00010000
            output-2#mute,            ON,   3,  01010000
            output-2#mute,            OFF,  3,  01000000
            device#standby,           ON,   14, 02000000
            device#standby,           OFF,  14, 01000000
            output-2#pilot-generator, ON,   21, 01010000
            output-3#pilot-detection, ON,   22, 02010000
            output-4#load-monitor,    ON,   23, 03010000
            output-1#load-detect,     ON,   24, 00010000
            output-1#load-detect,     OFF,  24, 00000000
            """)
    void writes(String id, String value, int command, String data) {
        connect(Map.of("extraChannels", "*"));
        amp.set(id, value);
        assertEquals(data, sent(command).get(0));
        assertEquals(value, read(id));
    }

    @Test
    void writesGainsWithWriteMultiOnlyWhenToldTo() {
        simulator.ignore(4, 5);
        connect();
        assertThrows(ControlException.class, () -> amp.set("output-3#gain", "-12"));
        assertEquals(List.of(), sent(8));
        assertTrue(amp.status().details().toString().contains("try writeMulti=true"));

        connect(Map.of("writeMulti", true));
        amp.set("output-3#gain", "-12");
        amp.set("input-1#gain", "-3.5");
        assertEquals(List.of("00000000040050fb00000000", "0100a2fe0000000000000000"), sent(8));
        assertEquals(-12, simulator.gain("output-3"));
    }

    @Test
    void aWriteChangesOneFaderAndNeverPassesTheAmplifiersRange() {
        connect(Map.of("maxGain", 15));
        assertThrows(ControlException.class, () -> amp.set("output-2#gain", "25"));
        amp.set("output-2#gain", "14");
        rig.await(amp.device().adjust("output-2#gain", 11));
        assertEquals(15, simulator.audit().loudestGain());
        assertEquals(
                List.of(-20.0, 15.0, -20.0, -20.0, 0.0, 0.0, 0.0, 0.0),
                simulator.strips().stream().map(simulator::gain).toList());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            output-2#pilot-generator-frequency, 20000,     17
            output-2#pilot-generator-level,     2.5,       17
            output-2#pilot-detection-frequency, 19000,     18
            output-2#pilot-detection-low,       1,         18
            output-2#pilot-detection-high,      5,         18
            output-2#load-monitor-frequency,    21000,     19
            output-2#load-monitor-low,          4,         19
            output-2#load-monitor-high,         16,        19
            output-2#load-detect-low,           3,         20
            output-2#load-detect-high,          12,        20
            output-2#line-mode,                 100-v,     13
            input-2#source,                     aes3,      13
            output-2#impedance,                 400,       13
            output-2#voltage,                   10,        28
            output-2#headroom,                  20,        28
            input-2#source-4-clip,              ON,        27
            """)
    void reads(String id, String expected, int command) {
        simulator.playTone(0);
        simulator.adjust(2, channel -> {
            channel.dipSwitch = 2;
            channel.selectedInput = 1;
            channel.nominalImpedance = 4000;
            channel.sourceBits = 0x80;
        });
        connect();
        assertEquals(expected, read(id));
        assertEquals(1, sent(command).size());
    }

    @Test
    void invalidMeasurementsAndUnknownCodesAreUndefined() {
        simulator.setMuted("output-1", true);
        simulator.adjust(1, channel -> channel.selectedInput = 9);
        connect();
        amp.watch("output-1#impedance", "input-1#source", "output-1#line-mode");
        pass(3);
        assertEquals("low-z", shown("output-1#line-mode"));
        assertEquals("UNDEF", shown("output-1#impedance"));
        assertEquals("UNDEF", shown("input-1#source"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void readsTheLoadStatusInEitherLayout(boolean bare) {
        if (bare) {
            simulator.follow(Variant.LOAD_STATUS_WITHOUT_OK);
        }
        simulator.adjust(2, channel -> {
            channel.loadStatus[0] = 1;
            channel.loadStatus[1] = 3;
        });
        connect();
        assertEquals("short-circuit", read("output-2#load-detect-status"));
        assertEquals("too-high", read("output-2#load-monitor-status"));
        assertEquals("ok", read("output-1#load-detect-status"));
        assertEquals(List.of("00010000", "01000000", "01010000", "00000000"), sent(29));
    }

    @ParameterizedTest
    @EnumSource(names = {"LOADSTATUS_ANSWER_A", "LOADSTATUS_ANSWER_B"})
    void aLoadStatusCountsOnlyForTheChannelThatItNames(KnownFrames answer) {
        connect(answering(29, answer::withCookieOf), Map.of());
        assertEquals("too-low", read("output-1#load-monitor-status"));
        assertThrows(ControlException.class, () -> read("output-2#load-monitor-status"));
    }

    @Test
    void aLoadStatusInAnUnknownFormIsNeverTakenAsHealthy() {
        simulator.refuse(29);
        connect();
        amp.watch("output-1#load-detect-status");
        pass(20);
        assertEquals("UNDEF", shown("output-1#load-detect-status"));
        assertEquals(1, sent(29).size());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "impedance, 8.1",
        "load-present, ON",
        "pilot-impedance, 7.8",
        "pilot-load-present, ON",
        "load-monitor-status, ok",
        "load-detect-status, ok"
    })
    void theLoadIsUnknownInStandbyWhateverTheAmplifierSays(String name, String measured) {
        simulator.follow(Variant.STALE_LOAD_IN_STANDBY);
        simulator.setStandby(true);
        connect();
        amp.watch("output-1#" + name, "output-1#line-mode");
        pass(60);
        assertEquals("UNDEF", shown("output-1#" + name));
        assertEquals("low-z", shown("output-1#line-mode"));

        simulator.setStandby(false);
        pass(3);
        assertEquals(measured, shown("output-1#" + name));
    }

    @Test
    void onePollAsksForStandbyOnce() {
        connect();
        amp.watch("device#standby", "output-1#impedance", "output-1#load-monitor-status");
        pass(9);
        wire().clearArrivals();
        pass(2);

        assertEquals(List.of("00000000"), sent(14));
    }

    @Test
    void aModelThatIgnoresStandbyStillShowsItsLoad() {
        simulator.ignore(14);
        connect();
        amp.watch("output-1#impedance");
        pass(30);
        wire().clearArrivals();
        pass(30);

        assertEquals("8.1", shown("output-1#impedance"));
        assertEquals(List.of(), sent(14));
    }

    @Test
    void standbyIsReadBackWhateverTheWriteAnswers() {
        simulator.follow(Variant.STANDBY_ANSWERS_OLD_STATE);
        connect();
        amp.set("device#power", "OFF");
        assertTrue(simulator.standby());
        assertEquals("ON", shown("device#standby"));
        assertEquals(List.of("02000000", "00000000"), sent(14));
    }

    @Test
    void aRefusedWriteFailsAndChangesNothing() {
        connect();
        amp.watch("output-1#mute");
        pass(1);
        simulator.refuse(3);
        assertEquals(
                "The amplifier refused the request",
                assertThrows(ControlException.class, () -> amp.set("output-1#mute", "ON"))
                        .text());
        assertEquals("OFF", shown("output-1#mute"));
        assertEquals(2, sent(3).size(), "a refused mute is tried once more");
    }

    @Test
    void aMuteGetsThroughLoss() {
        connect();
        wire().loseNextRequests(2);
        amp.set("output-1#mute", "ON");
        assertTrue(simulator.muted("output-1"));
    }

    @Test
    void aCommandIsOnTheWireAtOnce() {
        connect();
        long before = rig.clock().nanoTime();
        amp.set("output-1#mute", "ON");
        assertEquals(before, wire().arrivals().get(0).nanoTime());
        assertEquals(1, wire().arrivalCount());
    }

    @Test
    void aPollCostsOneRequestForAllFadersAndOneForAllAlarms() {
        PowersoftSimulator ottocanali = new PowersoftSimulator(rig.clock(), 8, "1");
        connect(ottocanali, Map.of());
        ottocanali.strips().forEach(strip -> amp.watch(strip + "#gain", strip + "#volume", strip + "#mute"));
        amp.watch("output-1#fault", "output-8#relay");
        pass(5);
        wire().clearArrivals();
        pass(20);
        assertEquals(10, sent(1).size());
        assertEquals(10, sent(25).size());
        assertEquals(2, sent(11).size());
        assertEquals(32, sent(19).size() + sent(20).size(), "two line checks of eight channels");
        assertEquals(54, wire().arrivalCount());
    }

    @Test
    void anIgnoredCommandDisablesOnlyItsChannelsAndIsSeldomAskedAgain() {
        simulator.ignore(13, 28);
        connect();
        amp.watch("output-1#level", "output-1#impedance", "output-2#impedance", "output-1#gain");
        pass(120);
        wire().clearArrivals();
        simulator.setGain("output-1", -33);
        pass(60);
        assertEquals("UNDEF", shown("output-1#level"));
        assertEquals("UNDEF", shown("output-2#impedance"));
        assertEquals("-33", shown("output-1#gain"));
        assertTrue(sent(1).size() >= 28, sent(1).size() + " polls");
        assertTrue(sent(28).size() <= 4, sent(28).size() + " requests for meters");
    }

    @Test
    void anIgnoredCommandHoldsUpAPollOnceAndNotForEachChannel() {
        PowersoftSimulator ottocanali = new PowersoftSimulator(rig.clock(), 8, "1");
        ottocanali.ignore(13, 29);
        connect(ottocanali, Map.of());
        amp.watch("*#impedance", "*-status");
        pass(3);
        ottocanali.setFault("fan", true);
        pass(5);
        assertEquals("Fan fault", shown("device#alarms"));
    }

    @Test
    void worksWithAModelThatKnowsOnlyGainsAndMutes() {
        simulator.ignore(0, 6, 11, 14, 15, 25);
        connect(Map.of("refreshInterval", 3600));
        for (int second = 0; second < 60; second++) {
            pass(1);
            assertTrue(amp.status().isOnline(), "after " + second + " s");
        }
        assertEquals("-20", read("output-4#gain"));
    }

    @Test
    void anAmplifierThatAnswersNoPollIsPinged() {
        simulator.ignore(15, 25);
        connect();
        pass(60);
        assertFalse(sent(0).isEmpty());
        assertEquals(List.of(), sent(1));
        assertTrue(amp.status().isOnline());
    }

    @Test
    void goesOfflineWithinTenSecondsAndIsBackWithinSix() {
        connect();
        amp.line().connection().unplug();
        assertTrue(rig.advanceUntil(() -> !amp.status().isOnline(), Duration.ofSeconds(10)));
        pass(60);
        amp.line().connection().plugIn();
        assertTrue(rig.advanceUntil(() -> amp.status().isOnline(), Duration.ofSeconds(6)));
    }

    @Test
    void connectingAndPollingOnlyRead() {
        driver = new PowersoftDriver(new Settings(Map.of()));
        amp = rig.line(simulator, Medium.UDP).attach(driver, Map.of("extraChannels", "*"));
        amp.watch("*");
        pass(10);
        assertEquals(
                Set.of(1, 6, 11, 12, 13, 14, 17, 18, 19, 20, 25, 27, 28, 29),
                wire().arrivals().stream()
                        .map(arrival -> (int) arrival.bytes()[1])
                        .collect(Collectors.toSet()));
        assertEquals(Set.of("00000000"), Set.copyOf(sent(14)));
    }

    static Stream<Arguments> damage() {
        return Stream.of(
                damage("wrong CRC", frame -> with(frame, 60, frame[60] + 1)),
                damage("unknown cookie", frame -> with(frame, 3, frame[3] + 64)),
                damage("short", frame -> Arrays.copyOf(frame, 63)),
                damage("oversized", frame -> Arrays.copyOf(frame, 60_000)),
                damage("empty", frame -> new byte[0]),
                damage("another command's answer", KnownFrames.INFO_ANSWER::withCookieOf));
    }

    private static Arguments damage(String name, Function<byte[], byte[]> change) {
        return Arguments.of(name, change);
    }

    private static byte[] with(byte[] frame, int offset, int value) {
        frame[offset] = (byte) value;
        return frame;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("damage")
    void aBadDatagramChangesNothing(String name, Function<byte[], byte[]> damage) {
        DatagramDevice twoFaced = (request, sender) -> {
            if (request[1] == 1) {
                sender.reply(damage.apply(KnownFrames.FOUR_CHANNEL_FADERS.withCookieOf(request)));
            }
            simulator.received(request, sender);
        };
        connect(twoFaced, Map.of());
        assertEquals("-20", read("output-1#gain"));
    }

    @Test
    void theProbeIdentifiesAnAmplifierByInfoAlone() {
        connect();
        assertEquals(
                Optional.of(new Probe.Found(
                        "powersoft",
                        "Powersoft Quattrocanali 4804",
                        Map.of("vendor", "Powersoft", "modelId", "Quattrocanali 4804", "serialNumber", "123456"),
                        Map.of())),
                amp.line().probe(new PowersoftProbe()));
        assertEquals(1, wire().arrivalCount());
    }
}
