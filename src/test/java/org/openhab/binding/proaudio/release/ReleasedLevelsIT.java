/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;
import static org.openhab.core.library.types.OnOffType.OFF;
import static org.openhab.core.library.types.OnOffType.ON;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.demo.host.PackagedBinding;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.Recorder;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.storage.StorageService;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingUID;

/**
 * Rooms that the release left ducked or off return to their levels. It wrote {@code proaudio.levels.json} and
 * {@code proaudio.zones.json} in openHAB 5.2.1. Each room there has an amplifier {@code <room>-u0}, and zones from
 * {@code <room>-z0} on.
 */
class ReleasedLevelsIT {
    /** The release mutes a strip with its fader at the bottom. */
    private static final double MUTED = Double.NEGATIVE_INFINITY;

    private static final double BOTTOM = -60;
    private static final ThingUID BRIDGE = new ThingUID("proaudio:udp:lan");

    private final PowersoftSimulator amplifier = new PowersoftSimulator(SimClock.system());
    private final Recorder recorder = new Recorder();
    private final List<ThingUID> zones = new ArrayList<>();
    private PackagedBinding binding;
    private ServedDevice device;
    private String room;

    @BeforeEach
    void startWithTheReleasesStorage() throws Exception {
        device = ServedDevice.start(amplifier, BridgeType.UDP);
        binding = new PackagedBinding(Release.PRESENT_JAR, Map.of("scanAddresses", "127.0.0.1"), recorder);
        binding.bundle().stop();
        StorageService storage = binding.services(StorageService.class).get(0);
        Release.restore(storage, "proaudio.levels");
        Release.restore(storage, "proaudio.zones");
        binding.bundle().start();
    }

    @AfterEach
    void stop() {
        binding.close();
        device.close();
    }

    @Test
    void aDuckedZone() {
        leave("ducked", -40, -46);
        ThingUID zone = zone(Map.of(), "1", "2=-6");
        assertShows(zone, "duck", ON);
        assertUntouched(-40, -46);

        send(zone, "duck", OFF);
        assertReturnsTo(-25, -31);
    }

    @Test
    void aZoneThatIsOff() {
        leave("offpowersoft", MUTED, MUTED);
        ThingUID zone = zone(Map.of(), "1", "2=-6");
        assertShows(zone, "power", OFF);
        assertUntouched(MUTED, MUTED);

        send(zone, "power", ON);
        assertReturnsTo(-28, -34);
    }

    @Test
    void aZoneThatWasSwitchedOffWhileDucked() {
        leave("duckedoff", MUTED);
        ThingUID zone = zone(Map.of(), "1");
        assertUntouched(MUTED);

        send(zone, "power", ON);
        assertReturnsTo(-39);
        send(zone, "duck", OFF);
        assertReturnsTo(-24);
    }

    @Test
    void aZoneThatIsOffAndWhoseAmplifierBootsOpen() {
        device.server().unplug();
        leave("absentoff", 0);
        ThingUID zone = zone(Map.of(), "1");
        assertStatus(zone, ThingStatus.OFFLINE);
        device.server().plugIn();
        eventually(() -> assertHeard(MUTED));

        send(zone, "power", ON);
        assertReturnsTo(-26);
    }

    @Test
    void aZonesVolumeAndAnOutputsVolumeThatAreOff() {
        leave("volumes", BOTTOM, BOTTOM);
        ThingUID zone = zone(Map.of(), "1");
        assertUntouched(BOTTOM, BOTTOM);

        send(zone, "volume", ON);
        send(amplifierUid(), "output-2#volume", ON);
        assertReturnsTo(-33, -22);
    }

    @Test
    void aHouseThatIsOffWithAQuietBedroom() {
        leave("unbalanced", MUTED, MUTED);
        zone(Map.of("maxGain", "-30"), "2");
        ThingUID house = zone(Map.of(), "1", "2");
        assertUntouched(MUTED, MUTED);

        send(house, "power", ON);
        assertReturnsTo(-8, -45);
    }

    @Test
    void aDuckedHouseWithABedroomThatIsOff() {
        leave("nested", -30, MUTED);
        zone(Map.of(), "1");
        ThingUID bedroom = zone(Map.of(), "2");
        ThingUID house = zone(Map.of(), "1", "2");
        assertUntouched(-30, MUTED);

        send(house, "duck", OFF);
        assertReturnsTo(-15, MUTED);
        send(bedroom, "power", ON);
        assertReturnsTo(-15, -40);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void twoDuckedZonesThatShareAnOutput(boolean deeperEndsFirst) {
        leave("overlappingab", -30, -40, -40);
        ThingUID shallower = zone(Map.of("duckBy", "10"), "1", "2");
        ThingUID deeper = zone(Map.of("duckBy", "20"), "2", "3");
        assertUntouched(-30, -40, -40);

        if (deeperEndsFirst) {
            send(deeper, "duck", OFF);
            assertReturnsTo(-30, -30, -20);
        } else {
            send(shallower, "duck", OFF);
            assertReturnsTo(-20, -40, -40);
        }
        send(deeperEndsFirst ? shallower : deeper, "duck", OFF);
        assertReturnsTo(-20, -20, -20);
    }

    /** Adds the room's amplifier, with its outputs at these levels. */
    private void leave(String name, double... levels) {
        room = name;
        for (int index = 0; index < levels.length; index++) {
            amplifier.setGain(output(index), Math.max(BOTTOM, levels[index]));
            amplifier.setMuted(output(index), levels[index] == MUTED);
        }
        binding.things().add(BRIDGE, null, device.bridgeSettings());
        binding.things().add(amplifierUid(), BRIDGE, device.thingSettings());
    }

    private ThingUID amplifierUid() {
        return new ThingUID("proaudio:powersoft:lan:" + room + "-u0");
    }

    private ThingUID zone(Map<String, String> settings, String... outputs) {
        ThingUID uid = new ThingUID("proaudio:zone:" + room + "-z" + zones.size());
        Map<String, Object> all = new HashMap<>(settings);
        all.put(
                "members",
                Stream.of(outputs).map(number -> room + "-u0/output-" + number).toList());
        binding.things().add(uid, null, all);
        zones.add(uid);
        return uid;
    }

    private void send(ThingUID thing, String channel, OnOffType command) {
        binding.things().command(new ChannelUID(thing, channel), command);
    }

    private void assertStatus(ThingUID thing, ThingStatus status) {
        eventually(() -> assertEquals(status, binding.things().get(thing).getStatus()));
    }

    private void assertShows(ThingUID zone, String id, OnOffType state) {
        assertStatus(zone, ThingStatus.ONLINE);
        ChannelUID channel = new ChannelUID(zone, id);
        binding.things().link(channel);
        eventually(() -> assertEquals(
                List.of(state),
                recorder.states(channel).stream()
                        .filter(OnOffType.class::isInstance)
                        .distinct()
                        .toList()));
    }

    private void assertUntouched(double... levels) {
        for (ThingUID zone : zones) {
            assertStatus(zone, ThingStatus.ONLINE);
            ChannelUID gain = new ChannelUID(zone, "gain");
            binding.things().link(gain);
            eventually(() -> assertTrue(recorder.states(gain).stream().anyMatch(Number.class::isInstance)));
        }
        assertHeard(levels);
        assertNothingWrittenAbove(levels);
    }

    private void assertReturnsTo(double... levels) {
        eventually(() -> assertHeard(levels));
        assertNothingWrittenAbove(levels);
    }

    private void assertHeard(double... levels) {
        assertEquals(
                DoubleStream.of(levels).boxed().toList(),
                IntStream.range(0, levels.length)
                        .mapToObj(ReleasedLevelsIT::output)
                        .map(strip -> amplifier.muted(strip) ? MUTED : amplifier.gain(strip))
                        .toList());
    }

    private void assertNothingWrittenAbove(double... levels) {
        double written = amplifier.audit().loudestGain();
        assertTrue(written <= Math.max(BOTTOM, DoubleStream.of(levels).max().orElseThrow()), written + " dB");
    }

    private static String output(int index) {
        return "output-" + (index + 1);
    }
}
