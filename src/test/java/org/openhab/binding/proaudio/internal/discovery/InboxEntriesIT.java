/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.discovery;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.internal.driver.Probe;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.thing.ThingTypes;
import org.openhab.binding.proaudio.internal.transport.IoLoop;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.config.discovery.DiscoveryResult;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.builder.ThingBuilder;

class InboxEntriesIT {
    private final List<Thing> things = new ArrayList<>();

    @BeforeEach
    void addBridge() {
        add("udp:hall", Map.of(), Map.of());
    }

    @Test
    void theLabelsSayWhichEntriesAreBridgesToAddFirst() {
        things.clear();
        Probe.Found esp = new Probe.Found("bose-esp", "Bose ESP", Map.of(), Map.of());
        assertEquals(
                List.of("Add first: Pro Audio UDP Bridge", "Add first: Bose ESP Bridge", "Bose ESP"),
                results(new FoundDevice(esp, Medium.TCP, "127.0.0.1", 10_055)).stream()
                        .map(DiscoveryResult::getLabel)
                        .toList());
    }

    @Test
    void aNewUnitGoesUnderTheExistingBridgeOnceThoughItHasTwoAddresses() {
        assertEquals(Map.of("powersoft:hall:ab12", "127.0.0.1"), offers(amplifier("AB 12", 2), amplifier("AB 12", 1)));
    }

    @Test
    void unitsWithoutAUsableSerialNumberAreToldApartByAddress() {
        assertEquals(
                Map.of("powersoft:hall:127-0-0-1", "127.0.0.1", "powersoft:hall:127-0-0-2", "127.0.0.2"),
                offers(amplifier("000000", 1), amplifier("000000", 2)));
    }

    @Test
    void aKnownUnitIsNotOfferedAgainWhateverItsThingIsCalled() {
        addAmplifier("stage", "127.0.0.2", "11");
        addAmplifier("never-online", " 127.0.0.3 ", "");
        assertEquals(Map.of(), offers(amplifier("11", 1), amplifier("11", 2), amplifier("22", 3)));
    }

    @Test
    void aMovedUnitChangesTheAddressOfItsThingAndNothingElse() {
        addAmplifier("stage", "127.0.0.1", "11");
        DiscoveryResult move = results(amplifier("11", 9)).get(0);
        assertEquals("proaudio:powersoft:hall:stage", move.getThingUID().getAsString());
        assertEquals(Map.of("host", "127.0.0.9", "port", "1234"), move.getProperties());
    }

    @Test
    void aMacIsRecognisedHoweverItIsTyped() {
        add("ashly-ne:hall:stage", Map.of("host", "127.0.0.1", "macAddress", "00-14-aa-00-00-01"), Map.of());
        Probe.Found unit = new Probe.Found("ashly-ne", "Ashly", Map.of("macAddress", "00:14:AA:00:00:01"), Map.of());
        assertEquals(
                Map.of("ashly-ne:hall:stage", "127.0.0.9"),
                offers(new FoundDevice(unit, Medium.UDP, "127.0.0.9", 3100)));
    }

    @Test
    void aHostNameIsNeverReplaced() {
        addAmplifier("stage", "amp.test", "11");
        assertEquals(Map.of(), offers(amplifier("11", 9)));
    }

    @Test
    void aBridgeThatWasGivenAHostNameIsKnownByItsAddress() throws IOException {
        add("tcp:bar", Map.of("host", "LocalHost"), Map.of());
        ExistingThings inventory = new ExistingThings(() -> things);
        inventory.refresh();
        try (IoLoop loop = new IoLoop(Thread::new)) {
            inventory.lookUpHosts(new Scan(loop)).join();
        }
        assertEquals(
                List.of(true, false),
                List.of(inventory.hasTcpBridgeAt("127.0.0.1", 10_055), inventory.hasTcpBridgeAt("127.0.0.2", 10_055)));
    }

    @Test
    void twoUnitsThatSwappedAddressesGetTheirOwnThingsBack() {
        addAmplifier("11", "127.0.0.1", "22");
        addAmplifier("22", "127.0.0.2", "11");
        assertEquals(
                Map.of("powersoft:hall:11", "127.0.0.2", "powersoft:hall:22", "127.0.0.1"),
                offers(amplifier("22", 1), amplifier("11", 2)));
    }

    @Test
    void aUnitBackFromRepairDoesNotTakeTheThingFromItsReplacement() {
        addAmplifier("11", "127.0.0.1", "22");
        assertEquals(Map.of("powersoft:hall:11-2", "127.0.0.5"), offers(amplifier("22", 1), amplifier("11", 5)));
    }

    @Test
    void aNewcomerAtAnOldAddressDoesNotRedirectTheBridgeNamedAfterIt() {
        add("tcp:127-0-0-1", Map.of("host", "127.0.0.7"), Map.of());
        Probe.Found esp = new Probe.Found("bose-esp", "Bose", Map.of(), Map.of());
        assertEquals(
                Set.of("tcp:127-0-0-1-2", "bose-esp:127-0-0-1-2:device"),
                offers(new FoundDevice(esp, Medium.TCP, "127.0.0.1", 10_055)).keySet());
    }

    private static FoundDevice amplifier(String serialNumber, int host) {
        Probe.Found found =
                new Probe.Found("powersoft", "Powersoft", Map.of("serialNumber", serialNumber), Map.of("outputs", 4));
        return new FoundDevice(found, Medium.UDP, "127.0.0." + host, 1234);
    }

    private void addAmplifier(String id, String host, String serialNumber) {
        add("powersoft:hall:" + id, Map.of("host", host), Map.of("serialNumber", serialNumber));
    }

    private void add(String uid, Map<String, Object> settings, Map<String, String> properties) {
        things.add(ThingBuilder.create(ThingTypes.of(uid.split(":")[0]), new ThingUID("proaudio:" + uid))
                .withConfiguration(new Configuration(settings))
                .withProperties(properties)
                .build());
    }

    private List<DiscoveryResult> results(FoundDevice... sightings) {
        ExistingThings inventory = new ExistingThings(() -> things);
        inventory.refresh();
        return new InboxEntries(inventory).onNetwork(List.of(sightings));
    }

    /** The host of each entry, by its UID without the binding. */
    private Map<String, Object> offers(FoundDevice... sightings) {
        return results(sightings).stream()
                .collect(Collectors.toMap(
                        result -> result.getThingUID().getAsString().substring("proaudio:".length()),
                        result -> result.getProperties().getOrDefault("host", "")));
    }
}
