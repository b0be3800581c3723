/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.channel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;
import static org.mockito.Mockito.withSettings;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;
import org.mockito.MockMakers;
import org.openhab.binding.proaudio.demo.host.Proxies;
import org.openhab.binding.proaudio.internal.action.ProAudioActions;
import org.openhab.binding.proaudio.internal.handler.DeviceHandler;
import org.openhab.binding.proaudio.internal.zone.ZoneActions;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.b3.B3Simulator;
import org.openhab.binding.proaudio.testing.HandlerFixture;
import org.openhab.binding.proaudio.testing.TestThing;
import org.openhab.core.common.registry.RegistryChangeListener;
import org.openhab.core.items.GroupItem;
import org.openhab.core.items.Item;
import org.openhab.core.items.ItemRegistry;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.binding.ThingActions;
import org.openhab.core.thing.link.ItemChannelLink;
import org.openhab.core.thing.link.ItemChannelLinkRegistry;

/** openHAB's registries are mocks here; the system tests have the real ones. */
class RiseGuardIT extends HandlerFixture {
    private static final String GAIN = "output-1#gain";
    private static final String WARNING = "No rise is taken on the channel of an item with a dimension: Hall_Gain. ";

    private final ItemRegistry items = mock(ItemRegistry.class);
    private final ItemChannelLinkRegistry links =
            mock(ItemChannelLinkRegistry.class, withSettings().mockMaker(MockMakers.INLINE));
    private final Map<ChannelUID, Item> linked = new ConcurrentHashMap<>();

    @BeforeEach
    void start() throws IOException {
        when(links.getLinkedItems(any())).then(call -> {
            Item item = linked.get(call.getArgument(0));
            return item == null ? Set.of() : Set.of(item);
        });
        when(links.getBoundChannels(any())).then(call -> Set.copyOf(linked.keySet()));
        host.provide(ItemRegistry.class, items);
        host.provide(ItemChannelLinkRegistry.class, links);
        simulator.setGain("output-1", -40);
        simulator.setMuted("output-1", false);
        connect(Map.of()).link(GAIN).awaitState(GAIN, decibels(-40));
    }

    @Test
    void aDevicesChannelFallsButDoesNotRise() {
        link(amp, GAIN, item("Number:Dimensionless"));
        assertOnlyFalls(amp, GAIN, amp.service(ProAudioActions.class));
    }

    @Test
    void aZonesChannelFallsButDoesNotRise() {
        TestThing zone = host.add("proaudio:zone:hall", null, Map.of("members", amp.uid() + "/output-1"))
                .awaitOnline();
        zone.link("gain").awaitState("gain", decibels(-40));
        link(zone, "gain", item("Number:Dimensionless"));
        assertOnlyFalls(zone, "gain", zone.service(ZoneActions.class));
    }

    @Test
    void aRiseIsJudgedByWhatTheDeviceHoldsNowAndNotByTheLastPoll() {
        amp.configure(Map.of("refreshInterval", 3600));
        ProAudioActions actions = amp.awaitOnline().service(ProAudioActions.class);
        assertEquals(Map.of("result", -10.0), actions.set(GAIN, -10));
        link(amp, GAIN, item("Number:Dimensionless"));
        simulator.setGain("output-1", -50);

        assertTrue(String.valueOf(actions.set(GAIN, -20).get("error")).contains(WARNING));
        assertEquals(-50, simulator.gain("output-1"));
    }

    @Test
    void aRefusedRiseDoesNotEndAFadeOut() {
        link(amp, GAIN, item("Number:Dimensionless"));
        ProAudioActions actions = amp.service(ProAudioActions.class);
        assertEquals(Map.of("result", -55.0), actions.fade(GAIN, -55, 2));
        assertTrue(String.valueOf(actions.set(GAIN, -3).get("error")).contains(WARNING));
        awaitGain("output-1", -55);
    }

    @Test
    void aFallIsOwedToAnAbsentDevice() {
        link(amp, GAIN, item("Number:Dimensionless"));
        wire().setFaults(Faults.SILENT);
        amp.awaitStatus(ThingStatus.OFFLINE, ThingStatusDetail.COMMUNICATION_ERROR);
        amp.command(GAIN, decibels(-50));
        amp.command(GAIN, decibels(-3));
        wire().setFaults(Faults.NONE);
        awaitGain("output-1", -50);
        assertEquals(-50, simulator.audit().loudestGain());
    }

    @Test
    void aFallStillEndsAtTheCap() {
        link(amp, GAIN, item("Number:Dimensionless"));
        simulator.setGain("output-1", 6);
        amp.awaitState(GAIN, decibels(6));
        assertEquals(Map.of("result", 0.0), amp.service(ProAudioActions.class).set(GAIN, 3));
    }

    @Test
    void aZonesLimitFallsButDoesNotRise() {
        TestThing zone = host.add("proaudio:zone:hall", null, Map.of("members", amp.uid() + "/output-1"))
                .awaitOnline();
        link(zone, "limit", item("Number:Dimensionless"));
        ZoneActions actions = zone.service(ZoneActions.class);
        assertEquals(Map.of("result", -45.0), actions.set("limit", -45));
        assertTrue(String.valueOf(actions.set("limit", -3).get("error")).contains(WARNING));
    }

    @Test
    void aLevelThatIsNoFaderFallsButDoesNotRise() throws IOException {
        String band = "output-1#peq-1-gain";
        TestThing dsp = host.connect(new B3Simulator(SimClock.system()), Map.of("extraChannels", band));
        ProAudioActions actions = dsp.service(ProAudioActions.class);
        assertEquals(Map.of("result", -6.0), actions.set(band, -6));
        link(dsp, band, item("Number:Dimensionless"));
        assertTrue(String.valueOf(actions.set(band, -2.75).get("error")).contains(WARNING));
        assertEquals(Map.of("result", -9.0), actions.set(band, -9));
    }

    @Test
    void aGroupHasTheDimensionOfItsType() {
        link(amp, GAIN, new GroupItem("Hall_Gain", item("Number:Dimensionless")));
        awaitWarning(amp);
    }

    @Test
    void otherChannelsStillRise() {
        link(amp, GAIN, item("Number:Dimensionless"));
        link(amp, "output-1#volume", item("Number:Dimensionless"));
        ProAudioActions actions = amp.service(ProAudioActions.class);
        assertEquals(Map.of("result", 50.0), actions.set("output-1#volume", 50));
        assertEquals(Map.of("result", -1.0), actions.set("output-2#gain", -1));
    }

    @Test
    void aMetersItemIsNoReasonToWarn() {
        link(amp, "output-1#level", item("Number:Dimensionless"));
        RiseGuard guard = new RiseGuard(host.component(DimensionedItems.class), amp.uid());
        assertEquals(List.of(), guard.warnings(amp.handler(DeviceHandler.class).latestDevice(), amp.thing()));
    }

    @Test
    @SuppressWarnings("unchecked")
    void changingTheItemsTypeEndsIt() {
        link(amp, GAIN, item("Number:Dimensionless"));
        awaitWarning(amp);

        Item plain = item("Number");
        Item before = linked.put(new ChannelUID(amp.uid(), GAIN), plain);
        ArgumentCaptor<RegistryChangeListener<Item>> listener = ArgumentCaptor.forClass(RegistryChangeListener.class);
        verify(items).addRegistryChangeListener(listener.capture());
        listener.getValue().updated(before, plain);

        eventually(() -> assertNull(amp.status().getDescription()));
        amp.command(GAIN, decibels(-3));
        awaitGain("output-1", -3);
    }

    private void assertOnlyFalls(TestThing thing, String id, ThingActions actions) {
        awaitWarning(thing);
        thing.command(id, decibels(-3));
        log.awaitLineWith(WARNING);
        for (Map<String, Object> outputs : List.of(
                ProAudioActions.set(actions, id, -2.9999),
                ProAudioActions.set(actions, id.toUpperCase(Locale.ROOT), "-39 dB"),
                ProAudioActions.set(actions, id, "INCREASE"),
                ProAudioActions.adjust(actions, id, 1),
                ProAudioActions.fade(actions, id, -3, 0))) {
            assertTrue(String.valueOf(outputs.get("error")).contains(WARNING), outputs.toString());
        }

        assertEquals(Map.of("result", -41.0), ProAudioActions.set(actions, id, "DECREASE"));
        assertEquals(Map.of("result", -42.0), ProAudioActions.adjust(actions, id, -1));
        assertEquals(Map.of("result", -43.0), ProAudioActions.fade(actions, id, -43, 0));
        awaitGain("output-1", -43);
        thing.command(id, decibels(-44));
        awaitGain("output-1", -44);
        assertEquals(-41, simulator.audit().loudestGain());
    }

    private static void awaitWarning(TestThing thing) {
        eventually(() -> assertTrue(String.valueOf(thing.awaitStatus(ThingStatus.ONLINE, ThingStatusDetail.NONE))
                .startsWith(WARNING)));
    }

    @SuppressWarnings("unchecked")
    private void link(TestThing thing, String id, Item item) {
        ChannelUID channel = new ChannelUID(thing.uid(), id);
        linked.put(channel, item);
        ArgumentCaptor<RegistryChangeListener<ItemChannelLink>> listener =
                ArgumentCaptor.forClass(RegistryChangeListener.class);
        verify(links).addRegistryChangeListener(listener.capture());
        listener.getValue().added(new ItemChannelLink(item.getName(), channel));
    }

    private static Item item(String type) {
        return Proxies.of(
                Item.class, (proxy, method, arguments) -> method.getName().equals("getName") ? "Hall_Gain" : type);
    }
}
