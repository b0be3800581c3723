/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.proaudio.demo.host.MemoryStorageService;
import org.openhab.binding.proaudio.demo.host.PackagedBinding;
import org.openhab.binding.proaudio.release.StoredThing.StoredChannel;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.Simulators;
import org.openhab.binding.proaudio.testing.Recorder;
import org.openhab.binding.proaudio.testing.Tool;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.storage.StorageService;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.ThingActions;
import org.openhab.core.thing.binding.ThingActionsScope;
import org.openhab.core.thing.binding.builder.ThingBuilder;

/** The things, identities and snapshots that the release stored in openHAB open whole in the present jar. */
class ReleasedDataIT {
    private static PackagedBinding binding;

    private ServedDevice device;

    static Stream<StoredThing> devices() {
        return StoredThing.all().stream().filter(thing -> !thing.isBridge());
    }

    @BeforeAll
    static void install() throws Exception {
        binding = new PackagedBinding(Release.PRESENT_JAR, Map.of("scanAddresses", "127.0.0.1"), new Recorder());
    }

    @AfterAll
    static void uninstall() {
        binding.close();
    }

    @BeforeEach
    void restartWithTheReleasesStorage() throws Exception {
        binding.bundle().stop();
        MemoryStorageService storage =
                (MemoryStorageService) binding.services(StorageService.class).get(0);
        storage.clear();
        Release.restore(storage, "proaudio.devices");
        binding.bundle().start();
    }

    @AfterEach
    void removeThings() {
        binding.things().all().stream()
                .sorted(Comparator.comparing(thing -> thing.getBridgeUID() == null))
                .forEach(thing -> remove(thing.getUID()));
        if (device != null) {
            device.close();
        }
    }

    @ParameterizedTest
    @MethodSource("devices")
    void aStoredThingLosesNothingWhileItsDeviceIsOff(StoredThing stored) throws IOException {
        serve(stored).server().unplug();
        add(stored, StoredThing::whole);
        eventually(() -> assertWhole(stored));
    }

    @ParameterizedTest
    @MethodSource("devices")
    void aThingFromAFileGetsItsChannelsFromTheStoredIdentity(StoredThing stored) throws IOException {
        serve(stored).server().unplug();
        add(stored, StoredThing::declared);
        eventually(() -> {
            assertHolds(stored.properties(), present(stored).getProperties());
            stored.channels().forEach(channel -> assertSameType(channel, channelOf(stored, channel)));
        });
    }

    @ParameterizedTest
    @MethodSource("devices")
    void aStoredThingComesOnlineAndKeepsItsChannelsCap(StoredThing stored) throws IOException {
        Simulator simulator = connect(stored);
        StoredChannel capped = stored.channels().stream()
                .filter(channel -> channel.configuration().containsKey("maxGain"))
                .findFirst()
                .orElseThrow();
        String strip = capped.id().split("#")[0];
        simulator.setGain(strip, -25);

        binding.things().command(capped.channelUid(), new DecimalType(-7));

        // The stored cap is -12 dB, which lies between two of a Protea's steps.
        double reached = stored.type().equals("ashly-protea") ? -12.6 : -12;
        eventually(() -> assertEquals(reached, simulator.gain(strip), 0.01));
        assertWhole(stored);
    }

    @ParameterizedTest
    @MethodSource("devices")
    void aSnapshotIsRestored(StoredThing stored) throws Exception {
        Simulator simulator = connect(stored);
        // Every level has to fall, since some channels of a Bose cannot be raised while they are muted.
        for (String strip : simulator.strips()) {
            simulator.setMuted(strip, false);
            simulator.setGain(strip, -3);
        }
        String snapshot = Release.json("snapshots.json").get(stored.type()).getAsString();
        ThingActions actions = binding.services(ThingActions.class).stream()
                .filter(service -> service.getClass()
                        .getAnnotation(ThingActionsScope.class)
                        .name()
                        .equals("proaudio"))
                .findFirst()
                .orElseThrow();

        Map<?, ?> outputs = (Map<?, ?>)
                actions.getClass().getMethod("restore", String.class).invoke(actions, snapshot);

        assertFalse(outputs.containsKey("error"), outputs.toString());
        JsonObject values = JsonParser.parseString(snapshot).getAsJsonObject().getAsJsonObject("values");
        List<String> strips = simulator.strips().stream()
                .filter(strip -> values.has(strip + "#gain"))
                .toList();
        assertTrue(strips.contains("output-1"));
        for (String strip : strips) {
            assertEquals(values.get(strip + "#gain").getAsDouble(), simulator.gain(strip), 0.01, strip);
            assertEquals(values.get(strip + "#mute").getAsBoolean(), simulator.muted(strip), strip);
        }
    }

    @ParameterizedTest
    @MethodSource("devices")
    void aStoredThingGetsTheTypesTagsAndOrderOfANewOne(StoredThing stored) throws IOException {
        connect(stored);
        List<String> upgraded = outline(present(stored));

        remove(new ThingUID(stored.UID()));
        boolean udp = device.server().bridgeType() == BridgeType.UDP;
        binding.things()
                .add(stored.declared(udp ? device.server().location() : Map.of())
                        .build());
        eventually(() -> assertEquals(upgraded, outline(present(stored))));
    }

    @Test
    void aStoredZoneLosesNothingAndGetsTheChannelsOfANewOne() {
        StoredThing stored = StoredThing.zone();
        binding.things().add(stored.whole(Map.of()).build());
        ThingUID fresh = new ThingUID("proaudio:zone:fresh");
        binding.things().add(fresh, null, stored.configuration());
        eventually(() -> assertEquals(
                new TreeSet<>(outline(binding.things().get(fresh))), new TreeSet<>(outline(present(stored)))));
        assertNotNull(present(stored).getChannel("silence"));
        assertHolds(stored.configuration(), present(stored).getConfiguration().getProperties());
        stored.channels()
                .forEach(channel ->
                        assertEquals(channel.label(), channelOf(stored, channel).getLabel()));
    }

    private static void remove(ThingUID uid) {
        binding.things().remove(uid);
        eventually(() -> assertTrue(binding.things().find(uid).isEmpty()));
    }

    private static List<String> outline(Thing thing) {
        return thing.getChannels().stream()
                .map(channel -> channel.getUID().getId() + " " + channel.getChannelTypeUID()
                        + new TreeSet<>(channel.getDefaultTags()))
                .toList();
    }

    private Simulator connect(StoredThing stored) throws IOException {
        serve(stored);
        add(stored, StoredThing::whole);
        eventually(() -> assertEquals(
                ThingStatus.ONLINE,
                present(stored).getStatus(),
                present(stored).getStatusInfo().toString()));
        return device.simulator();
    }

    private ServedDevice serve(StoredThing stored) throws IOException {
        BridgeType bridge = BridgeType.valueOf(stored.bridge().type().toUpperCase(Locale.ROOT));
        Tool.requireFor(bridge);
        Simulator simulator = Simulators.createAll(SimClock.system()).stream()
                .filter(candidate -> candidate.thing().type().equals(stored.type()))
                .findFirst()
                .orElseThrow();
        device = ServedDevice.start(simulator, bridge);
        return device;
    }

    private void add(StoredThing stored, BiFunction<StoredThing, Map<String, Object>, ThingBuilder> form) {
        Map<String, Object> address = device.server().location();
        boolean udp = device.server().bridgeType() == BridgeType.UDP;
        binding.things()
                .add(form.apply(stored.bridge(), udp ? Map.of() : address).build());
        binding.things().add(form.apply(stored, udp ? address : Map.of()).build());
    }

    private void assertWhole(StoredThing stored) {
        assertNull(present(stored).getConfiguration().get("singleGainCommands"));
        assertHolds(stored.properties(), present(stored).getProperties());
        for (StoredChannel channel : stored.channels()) {
            Channel kept = channelOf(stored, channel);
            assertSameType(channel, kept);
            assertEquals(channel.label().replace("Volume Volume", "Volume"), kept.getLabel());
            // A preset has lost its tag, and other writable numbers have gained some.
            assertTrue(channel.id().endsWith("#preset") || kept.getDefaultTags().containsAll(channel.defaultTags()));
            // A channel's settings are declared as text, and stored numbers become that.
            channel.configuration()
                    .forEach((name, value) -> assertEquals(
                            value.toString(), kept.getConfiguration().get(name), name));
        }
    }

    private Channel channelOf(StoredThing stored, StoredChannel channel) {
        Channel kept = present(stored).getChannel(channel.id());
        assertNotNull(kept, channel.uid());
        return kept;
    }

    private Thing present(StoredThing stored) {
        return binding.things().get(new ThingUID(stored.UID()));
    }

    /** Decibels have become plain numbers since. */
    private static void assertSameType(StoredChannel stored, Channel kept) {
        String itemType = "Number:Dimensionless".equals(stored.itemType()) ? "Number" : stored.itemType();
        assertEquals(itemType, kept.getAcceptedItemType(), stored.uid());
        assertEquals(stored.kind(), kept.getKind(), stored.uid());
    }

    private static void assertHolds(Map<String, ?> stored, Map<String, ?> present) {
        stored.forEach((key, value) -> assertEquals(value, present.get(key), key));
    }
}
