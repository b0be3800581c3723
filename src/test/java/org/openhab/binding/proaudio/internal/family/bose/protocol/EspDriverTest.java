/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.internal.family.bose.protocol.BoseRig.assertMentions;
import static org.openhab.binding.proaudio.internal.family.bose.protocol.BoseRig.inject;
import static org.openhab.binding.proaudio.internal.family.bose.protocol.BoseRig.refusal;
import static org.openhab.binding.proaudio.internal.family.bose.protocol.BoseRig.sent;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.device.DeviceListener;
import org.openhab.binding.proaudio.internal.device.Subscription;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.controlspace.EspBlocks;
import org.openhab.binding.proaudio.sim.controlspace.EspSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerMatchSimulator;
import org.openhab.binding.proaudio.testing.RiggedDevice;
import org.openhab.binding.proaudio.testing.RiggedLine;

class EspDriverTest {
    private static final List<String> GAINS = List.of("gain=Main Volume", "gain=#Bar & Patio");

    private final BoseRig bench = new BoseRig();
    private final EspSimulator unit = new EspSimulator();

    @Test
    void aMisspeltLabelCostsOnlyItsOwnChannels() {
        RiggedDevice esp = bench.esp(unit, "modules", List.of("gain=Main Volume", "gain=Foyr"));
        assertMentions("\"Foyr\"", esp.status().details());
        esp.watch("main-volume#*", "foyr#*");
        bench.seconds(20);
        assertTrue(esp.status().isOnline());
        assertEquals(1, esp.status().details().size());
        assertEquals(Value.UNDEFINED, esp.value("foyr#gain"));
        assertEquals(Value.of(-20), esp.value("main-volume#gain"));
        assertMentions("no module has this label", refusal(() -> esp.set("foyr#mute", "ON")));
    }

    @Test
    void aLateNakDoesNotBlameAnotherLabel() {
        RiggedDevice esp = bench.esp(unit, "modules", GAINS);
        inject(esp, "\u001501\r");
        assertEquals(Value.of(-20), esp.get("main-volume#gain"));
        assertEquals(List.of(), esp.status().details());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void aBadLinkNeitherPassesTheCapNorLeavesAWrongValue(long seed) {
        RiggedDevice esp = bench.esp(unit, "model", "ESP-880", "groups", "1", "modules", GAINS, "maxGain", -10);
        List<String> strips = List.of("output-1", "group-1", "main-volume", "bar-patio");
        strips.forEach(strip -> esp.watch(strip + "#gain"));
        esp.line()
                .connection()
                .wire()
                .setFaults(Faults.NONE
                        .losing(0.1)
                        .duplicating(0.2)
                        .reordering(0.1)
                        .splitting(5)
                        .delaying(Duration.ZERO, Duration.ofMillis(200))
                        .seeded(seed));
        Random random = new Random(seed);
        List<String> commands = List.of("12", "-10", "-11", "-70", "INCREASE", "DECREASE");
        for (int count = 0; count < 300; count++) {
            esp.device().set(strips.get(random.nextInt(4)) + "#gain", commands.get(random.nextInt(6)));
            bench.seconds(random.nextDouble());
        }
        esp.line().connection().wire().setFaults(Faults.NONE);
        bench.seconds(20);
        assertEquals(-10, unit.audit().loudestGain());
        for (String strip : strips) {
            assertEquals(Value.of(Math.max(-60.5, unit.gain(strip))), esp.value(strip + "#gain"), strip);
        }
    }

    @Test
    void theWarningGoesOnceTheDesignHasTheModule() {
        RiggedDevice esp = bench.esp(unit, "modules", "gain=Foyer");
        unit.addModule("Foyer", EspBlocks.gain());
        bench.seconds(31);
        assertEquals(List.of(), esp.status().details());
    }

    @Test
    void aModuleThatIsSmallerThanStatedIsNamed() {
        RiggedDevice esp = bench.esp(unit, "modules", "matrix/8x8=Matrix 1");
        assertMentions("\"Matrix 1\" lacks a parameter", esp.status().details());
        assertMentions("check its kind and size", refusal(() -> esp.set("matrix-1#in-8-out-8-gain", "-6")));
    }

    @Test
    void aSourceIsNotWrittenIntoAGainModule() {
        RiggedDevice esp = bench.esp(unit, "modules", "selector=Main Volume");
        assertMentions("another kind", refusal(() -> esp.set("main-volume#source", "12")));
        assertEquals(List.of(), sent(esp, "SA"));
    }

    @ParameterizedTest
    @CsvSource({"03, the value is out of range", "99, no reason (error 99)"})
    void aNakBecomesWords(String code, String words) {
        RiggedDevice esp = bench.esp(
                BoseRig.scripted(Map.of("GS", "S 0\r", "SA\"A\">1=-6", "\u0015" + code)), "modules", "gain=A");
        assertMentions(words, refusal(() -> esp.set("a#gain", "-6")));
    }

    @Test
    void aChangeOfAHashModuleArrivesWithoutARequest() {
        RiggedDevice esp = bench.esp(unit, "modules", GAINS, "refreshInterval", 60);
        esp.watch("*#gain");
        bench.seconds(1);
        esp.line().sent().clear();
        unit.setGain("bar-patio", -9);
        bench.seconds(0.002);
        assertEquals(Value.of(-9), esp.value("bar-patio#gain"));
        assertEquals(List.of(), sent(esp, ""));
    }

    @Test
    void aLateReplyIsNotTakenForAChange() {
        RiggedDevice esp = bench.esp(unit, "modules", GAINS);
        esp.set("main-volume#gain", "-30");
        inject(esp, "GA\"Main Volume\">1=-20.0;\r");
        bench.seconds(0.01);
        assertEquals(Value.of(-30), esp.value("main-volume#gain"));
    }

    @Test
    void watchedValuesAreSubscribedToAndSeldomPolled() {
        unit.acceptSubscriptions();
        unit.addModule("Gain 1", EspBlocks.gain());
        RiggedDevice esp = bench.esp(unit, "modules", "gain=Gain 1", "groups", "1");
        esp.watch("gain-1#mute", "group-1#gain");
        esp.get("gain-1#gain");
        bench.seconds(1);
        assertEquals(List.of("SUB", "SUB \"GG 1\"", "SUB \"GA \"Gain 1\">2\""), sent(esp, "SUB"));
        esp.line().sent().clear();
        unit.setGain("group-1", -14.5);
        unit.setModuleValue("Gain 1", "2", "O");
        bench.seconds(0.002);
        assertEquals(Value.of(-14.5), esp.value("group-1#gain"));
        assertEquals(Value.ON, esp.value("gain-1#mute"));
        bench.seconds(20);
        // In case a push was lost, they are read at every third of these ten rounds.
        assertEquals(
                List.of(3, 3), List.of(sent(esp, "GG 1").size(), sent(esp, "GA").size()));
    }

    @Test
    void subscriptionsAreRenewedAfterAReboot() {
        unit.acceptSubscriptions();
        RiggedDevice esp = bench.esp(unit, "groups", "1");
        esp.watch("group-1#gain");
        bench.seconds(1);
        unit.reboot();
        assertEquals(0, unit.subscriptionCount());
        bench.seconds(3);
        assertEquals(1, unit.subscriptionCount());
    }

    @Test
    void aSubscriptionEndsWhenNobodyWatches() {
        unit.acceptSubscriptions();
        RiggedDevice esp = bench.esp(unit, "groups", "1");
        Subscription page = esp.device().subscribe(new DeviceListener() {});
        page.watch(Set.of("group-1#gain"));
        bench.seconds(1);
        page.close();
        unit.setGain("group-1", -3);
        bench.seconds(1);
        assertEquals(List.of("UNS \"GG 1\""), sent(esp, "UNS"));
        assertEquals(0, unit.subscriptionCount());
    }

    @Test
    void aRefusedSubscriptionIsPolled() {
        RiggedDevice esp = bench.esp(
                BoseRig.scripted(Map.of(
                        "GS", "S 0\r", "SUB", "SUB yes\r", "GG 1", "GG 1,78\r", "SUB \"GG 1\"", "SUB \"GG 1\",no\r")),
                "groups",
                "1");
        esp.watch("group-1#gain");
        bench.seconds(10);
        assertEquals(1, sent(esp, "SUB \"").size());
        assertTrue(sent(esp, "GG 1").size() >= 5);
    }

    @Test
    void readyOnASerialLineStartsAfresh() {
        unit.attachSerialLine();
        Map<String, Object> settings = BoseRig.settings("groups", "1", "refreshInterval", 60);
        RiggedDevice esp = bench.rig.line(unit, Medium.SERIAL).attach(new EspDriver(new Settings(settings)), settings);
        esp.watch("group-1#gain");
        esp.set("group-1#gain", "-3");
        unit.reboot();
        bench.seconds(2);
        assertEquals(Value.of(-20), esp.value("group-1#gain"));
    }

    @Test
    void equalLabelsOnTwoProcessorsStayApart() {
        unit.acceptSubscriptions();
        unit.addModule("ESP 2", "#Bar & Patio", EspBlocks.gain());
        RiggedDevice esp = bench.esp(unit, "modules", List.of("gain=#Bar & Patio", "far:gain@ESP 2=#Bar & Patio"));
        esp.watch("*#gain");
        esp.set("far#gain", "-3");
        bench.seconds(1);
        unit.setGain("bar-patio", -40);
        bench.seconds(0.2);
        assertEquals(List.of("SA @ \"ESP 2\" \"#Bar & Patio\">1=-3"), sent(esp, "SA"));
        assertEquals(Value.of(-3), esp.value("far#gain"));
        assertEquals(Value.of(-40), esp.value("bar-patio#gain"));
        assertEquals(0, unit.subscriptionCount());
    }

    @Test
    void installerTextDisturbsNothing() {
        RiggedDevice esp = bench.esp(unit, "modules", GAINS);
        for (String text : List.of("PWR ON\r", "no ending", "x".repeat(5000) + "\r", "say \"hi", "GH [never closed")) {
            unit.broadcast(text);
            unit.setGain("main-volume", -10);
            assertEquals(Value.of(-6), esp.set("main-volume#gain", "-6"), text);
        }
        assertTrue(esp.status().isOnline());
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void theWireIsTheSameInEveryLocale(String tag) {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            RiggedDevice esp = bench.esp(unit, "modules", List.of("INPUT=In 1", "GAIN=Main Volume"));
            assertEquals(Value.of(-3.5), esp.set("in-1#gain", "-3.5"));
            assertEquals(List.of("SA\"In 1\">3=-3.5"), sent(esp, "SA"));
            RiggedDevice amplifier = bench.amplifier(new PowerMatchSimulator(bench.rig.clock()));
            amplifier.set("input-1#array-angle", "80");
            assertEquals(List.of("SA\"PEQ-5band A\">6>4=2.080"), sent(amplifier, "SA"));
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void aCommandWaitsForOneRequestAtMost() {
        RiggedDevice esp = busyProcessor();
        for (int level = -1; level >= -20; level--) {
            bench.seconds(0.137);
            esp.line().sent().clear();
            Duration start = bench.rig.now();
            esp.set("main-volume#gain", Value.of(level));
            RiggedLine.Sent first = esp.line().sent().get(0);
            assertEquals("SA\"Main Volume\">1=" + level + "\r", first.text());
            assertTrue(first.time().minus(start).toMillis() <= 50);
        }
    }

    @Test
    void tooManyChannelsSlowPollingDownWithoutPilingUp() {
        RiggedDevice esp = busyProcessor();
        esp.line().sent().clear();
        bench.seconds(120);
        assertTrue(sent(esp, "").size() <= 120 * 20 + 1);
        Map<String, Long> counts = sent(esp, "GA\"Big\"").stream()
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        assertEquals(512, counts.size());
        assertTrue(Collections.max(counts.values()) - Collections.min(counts.values()) <= 2);
    }

    @Test
    void oneRequestReadsAllMetersOfASlot() {
        RiggedDevice esp = bench.esp(unit, "model", "ESP-880");
        esp.watch("esplink-*#level");
        bench.seconds(1);
        esp.line().sent().clear();
        bench.seconds(5);
        assertEquals(Collections.nCopies(10, "GL 5"), sent(esp, "GL"));
    }

    @Test
    void silenceIsNoticedInTenSecondsAndTheReturnInSix() {
        RiggedDevice esp = bench.esp(unit, "modules", GAINS);
        esp.watch("*#gain");
        esp.line().connection().wire().loseNextRequests(Integer.MAX_VALUE);
        assertTrue(bench.rig.advanceUntil(() -> !esp.status().isOnline(), Duration.ofSeconds(10)));
        assertMentions("No ESP or EX answers", esp.status().details());
        bench.seconds(7);
        esp.line().connection().wire().loseNextRequests(0);
        assertTrue(bench.rig.advanceUntil(() -> esp.status().isOnline(), Duration.ofSeconds(6)));
    }

    private RiggedDevice busyProcessor() {
        unit.addModule("Big", EspBlocks.matrix(16, 16));
        RiggedDevice esp = bench.esp(unit, "modules", List.of("gain=Main Volume", "matrix/16x16=Big"));
        esp.watch("big#*");
        bench.seconds(60);
        return esp;
    }
}
