/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.internal.device.DeviceStatus;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Probe;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Value;

class MezzoDriverTest extends MezzoRig {
    @ParameterizedTest
    @CsvSource({
        "DMZO322_ND, 2, Mezzo 322 A",
        "DMZO324_ND, 4, Mezzo 324 A",
        "DMZO602, 2, Mezzo 602 AD",
        "DMZO604, 4, Mezzo 604 AD"
    })
    void theModelTellsTheOutputs(String id, int outputs, String model) {
        useModel(id, outputs);
        poke(0x74, "00 1d c1 aa bb cc");
        connect();
        assertEquals(
                Map.of(
                        "vendor",
                        "Powersoft",
                        "modelId",
                        model,
                        "serialNumber",
                        "654321",
                        "firmwareVersion",
                        "1.6.1.24",
                        "macAddress",
                        "00:1D:C1:AA:BB:CC"),
                amp.identity().properties());
        assertTrue(has("output-" + outputs + "#gain") && has("input-4#gain"));
        assertFalse(has("output-" + (outputs + 1) + "#gain") || has("device#preset"));
    }

    @Test
    void anUnknownModelWorksAndAsksForItsOutputs() {
        useModel("OEM-1", 2);
        connect();
        assertTrue(amp.status().isOnline() && has("output-4#gain"));
        assertTrue(status().contains("\"OEM-1\" is not known"), status());

        connect(Map.of("outputs", 2));
        assertFalse(has("output-3#gain"));
        assertEquals("[]", status());
    }

    @Test
    void moreOutputsThanTheModelHasAreAnError() {
        useModel("DMZO602", 2);
        connect(Map.of("outputs", 4));
        assertEquals(DeviceStatus.State.MISCONFIGURED, amp.status().state());
        assertTrue(status().contains("at most 2"), status());
    }

    @Test
    void theEverydayStateCostsOneRequestAndTheMetersOneMore() {
        connect(Map.of("refreshInterval", 2, "meterInterval", 2000));
        amp.watch("*put-*#gain", "*put-*#mute", "*#temperature", "*#fault", "device#standby", "device#alarms");
        assertEquals(20, requestsIn(40));
        amp.watch("*#level", "*#clip");
        assertEquals(40, requestsIn(40));
        assertEquals(List.of(), writes());
    }

    @Test
    void aRefusedAddressCostsOnlyItsChannels() {
        simulator.refuse(0x4004, 4);
        connect();
        amp.watch("output-*#gain", "output-*#mute", "device#auto-*");
        pass(5);
        assertEquals(
                List.of("-20", "UNDEF", "-20", "OFF", "OFF", "UNDEF"),
                Stream.of(
                                "output-1#gain",
                                "output-2#gain",
                                "output-3#gain",
                                "output-2#mute",
                                "device#auto-standby",
                                "device#auto-wake")
                        .map(this::shown)
                        .toList());
        assertTrue(amp.status().isOnline());
        assertTrue(status().contains("of device#auto-wake, output-2#gain."), status());
        assertTrue(failureOf("output-2#gain", "-30").contains("refused to write address 0x4004"));
        assertEquals(2 * 10, requestsIn(20), "the gap is remembered");

        simulator.refuseNothing();
        pass(5);
        assertEquals("-30", shown("output-2#gain"), "the fall was owed");
        assertEquals("[]", status());
    }

    @Test
    void aUnitThatRefusesEverythingIsNotCalledSilent() {
        simulator.refuse(0, 0x200000);
        connect();
        amp.watch("output-1#gain");
        pass(60);
        assertTrue(amp.status().isOnline());
        assertTrue(status().contains("refuses to tell"), status());
    }

    @Test
    void aLostWriteIsRepeatedButNotAStep() {
        connect(Map.of("serialNumber", "any", "refreshInterval", 3600));
        wire().loseNextRequests(1);
        amp.set("output-1#gain", "-6");
        assertEquals(List.of("4000: ce 4d 00 3f", "4000: ce 4d 00 3f"), writes());

        amp.line().sent().clear();
        wire().loseNextRequests(1);
        assertThrows(
                ControlException.class,
                () -> amp.run(exchange -> driver.step(
                        exchange,
                        driver.largestCatalog().parameters().stream()
                                .filter(parameter -> parameter.id().equals("output-1#gain"))
                                .findAny()
                                .orElseThrow(),
                        Value.of(-6),
                        Value.of(0))));
        assertEquals(List.of("4000: 00 00 80 3f"), writes());
    }

    @Test
    void identifyBlinksForTenSeconds() {
        connect(Map.of());
        amp.run(driver::identify);
        pass(9);
        assertTrue(simulator.blinks());
        pass(2);
        assertEquals(List.of("100000: 01", "100000: 00"), writes());
    }

    @Test
    void aRestartIsOneByteAndTheAmplifierComesBack() {
        connect();
        amp.run(driver::restart);
        pass(20);
        assertEquals(List.of("100001: ac"), writes());
        assertTrue(amp.status().isOnline());
    }

    @Test
    void aRestartThatWasLostIsReportedAndNotRepeated() {
        connect(Map.of("serialNumber", "any", "refreshInterval", 3600));
        wire().loseNextRequests(1);
        assertTrue(assertThrows(ControlException.class, () -> amp.run(driver::restart))
                .text()
                .contains("still answers"));
        assertEquals(0, simulator.restarts());
    }

    @Test
    void theProbeNamesTheUnitByItsNickname() {
        simulator.poke(0xF4, "Küche\n".getBytes(StandardCharsets.UTF_8));
        Probe.Found found =
                rig.line(simulator, Medium.UDP).probe(new MezzoProbe()).orElseThrow();
        assertEquals("Powersoft Mezzo 324 A (Küche)", found.label());
        assertEquals("654321", found.properties().get("serialNumber"));
    }

    private int requestsIn(int seconds) {
        pass(3);
        amp.line().sent().clear();
        pass(seconds);
        return amp.line().sent().size();
    }

    private boolean has(String id) {
        return amp.device().catalog().view(id).isPresent();
    }
}
