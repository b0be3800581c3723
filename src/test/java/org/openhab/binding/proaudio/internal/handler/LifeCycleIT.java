/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.net.BindException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.Loopback;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Wire;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.HandlerFixture;
import org.openhab.binding.proaudio.testing.TestThing;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.binding.builder.ThingBuilder;
import org.openhab.core.types.RefreshType;
import org.openhab.core.types.UnDefType;

class LifeCycleIT extends HandlerFixture {
    @Test
    void aBridgeIsOnlineWithItsSocketAndADeviceOnlyOnceItAnswers() throws IOException {
        served().server().unplug();
        String text = add(Map.of()).awaitStatus(ThingStatus.OFFLINE, ThingStatusDetail.COMMUNICATION_ERROR);
        assertTrue(
                text.startsWith(
                        "No answer from 127.0.0.1:" + served.thingSettings().get("port") + ". Check"),
                text);
        assertEquals(ThingStatus.ONLINE, amp.bridge().status().getStatus());
        assertTrue(amp.statuses().stream().noneMatch(status -> status.getStatus() == ThingStatus.ONLINE));
        served.server().plugIn();
        assertTrue(amp.awaitOnline().channelIds().contains("output-4#gain"));
    }

    @Test
    void silenceKeepsTheChannelsAndLogsOnlyTheDroppedCommand() throws IOException {
        List<String> channels =
                connect(Map.of("refreshInterval", 1)).link("output-1#gain").channelIds();
        amp.awaitState("output-1#gain", decibels(-20));
        served.server().unplug();
        amp.awaitStatus(ThingStatus.OFFLINE, ThingStatusDetail.COMMUNICATION_ERROR);
        amp.awaitState("output-1#gain", UnDefType.UNDEF);
        amp.command("output-1#gain", decibels(0));
        assertEquals(channels, amp.channelIds());

        simulator.setGain("output-1", -33);
        served.server().plugIn();
        amp.awaitOnline().awaitState("output-1#gain", decibels(-33));
        assertNoGainWritten();
        assertEquals(1, log.lines().size(), log.lines()::toString);
        log.awaitLineWith("output-1#gain failed: The device is offline");
    }

    @Test
    void aDeadDeviceSharesTheBridgeWithALivingOne() throws IOException {
        connect(Map.of());
        ServedDevice other = host.serve(new PowersoftSimulator(SimClock.system()), BridgeType.UDP);
        other.server().unplug();
        TestThing dead = host.add("proaudio:powersoft:simulators:dead", served.bridgeUid(), other.thingSettings());
        dead.awaitStatus(ThingStatus.OFFLINE, ThingStatusDetail.COMMUNICATION_ERROR);
        dead.remove();
        amp.command("output-1#gain", decibels(-30));
        awaitGain("output-1", -30);
    }

    @Test
    void linksHoldAcrossARestartOfTheThing() throws IOException {
        connect(Map.of()).link("output-1#gain").awaitState("output-1#gain", decibels(-20));
        amp.disable();
        simulator.setGain("output-1", -9);
        amp.enable();
        amp.awaitState("output-1#gain", decibels(-9));
    }

    @Test
    void thingsFollowTheirBridgeToANewSocket() throws IOException {
        connect(Map.of()).link("output-1#gain").awaitState("output-1#gain", decibels(-20));
        try (DatagramSocket occupant = new DatagramSocket(Loopback.anyPort())) {
            amp.bridge().configure(Map.of("localPort", occupant.getLocalPort()));
            String text = amp.bridge().awaitStatus(ThingStatus.OFFLINE, ThingStatusDetail.COMMUNICATION_ERROR);
            assertTrue(text.contains("is in use"), text);
            amp.awaitStatus(ThingStatus.OFFLINE, ThingStatusDetail.BRIDGE_OFFLINE);
            amp.awaitState("output-1#gain", UnDefType.UNDEF);
        }
        amp.awaitOnline().awaitState("output-1#gain", decibels(-20));
    }

    @Test
    void aThingMovedUnderADisabledBridgeStartsWithIt() throws IOException {
        connect(Map.of()).link("output-1#gain").awaitState("output-1#gain", decibels(-20));
        TestThing spare =
                host.add("proaudio:udp:spare", null, served.bridgeSettings()).awaitOnline();
        spare.disable();
        host.things()
                .update(ThingBuilder.create(amp.thing()).withBridge(spare.uid()).build());
        amp.awaitStatus(ThingStatus.OFFLINE, ThingStatusDetail.BRIDGE_UNINITIALIZED);
        amp.awaitState("output-1#gain", UnDefType.UNDEF);

        spare.enable();
        amp.awaitOnline().awaitState("output-1#gain", decibels(-20));
    }

    @Test
    void aDisposedThingSendsAndPublishesNothing() throws IOException {
        connect(Map.of("meterInterval", 50)).link("output-1#level");
        eventually(() -> assertTrue(requests(28) >= 3));
        amp.disable();
        int published = amp.states("output-1#level").size();

        ServedDevice other = host.serve(new PowersoftSimulator(SimClock.system()), BridgeType.UDP);
        Map<String, Object> settings = new HashMap<>(other.thingSettings());
        settings.put("meterInterval", 50);
        host.add("proaudio:powersoft:simulators:clock", served.bridgeUid(), settings)
                .awaitOnline()
                .link("output-1#level");
        wire().clearArrivals();
        eventually(() -> assertTrue(other.server().wire().arrivalCount() >= 20));
        assertEquals(0, wire().arrivalCount());
        assertEquals(published, amp.states("output-1#level").size());
    }

    @Test
    void aDisposedBridgeFreesItsPortAndTheBindingItsThread() throws IOException {
        long threads = ioThreads();
        connect(Map.of());
        byte[] request = wire().arrivals().get(0).bytes();
        int port = (request[6] & 0xFF) | (request[7] & 0xFF) << 8;
        assertEquals(threads + 1, ioThreads());
        assertFalse(isFree(port));

        amp.bridge().disable();
        eventually(() -> assertTrue(isFree(port)));
        host.restart();
        eventually(() -> assertEquals(threads, ioThreads()));
    }

    @Test
    void quickRestartsEndOnlineAndWriteNothing() throws IOException {
        connect(Map.of()).linkAll();
        for (int round = 1; round <= 20; round++) {
            amp.configure(Map.of("refreshInterval", round));
            amp.bridge().configure(Map.of("localPort", 0));
        }
        amp.awaitOnline();
        assertEquals(0, requests(2) + requests(3) + requests(4) + requests(5) + requests(26));
        amp.command("output-1#gain", decibels(-30));
        amp.awaitState("output-1#gain", decibels(-30));
        assertEquals(List.of(), log.lines());
    }

    @Test
    void anAnswerFromAStrangersAddressIsDropped() throws IOException {
        connect(Map.of("refreshInterval", 3600)).link("device#standby").awaitState("device#standby", OnOffType.OFF);
        settle();
        simulator.ignore(14);
        wire().clearArrivals();
        amp.command("device#standby", RefreshType.REFRESH);
        eventually(() -> assertTrue(requests(14) > 0));
        byte[] request = wire().arrivals().stream()
                .map(Wire.Arrival::bytes)
                .filter(bytes -> bytes[1] == 14)
                .findFirst()
                .orElseThrow();
        byte[] inStandby = HexFormat.of().parseHex("02f102010400000001010000503c0e03");
        System.arraycopy(request, 2, inStandby, 2, 2);
        int port = (request[6] & 0xFF) | (request[7] & 0xFF) << 8;
        try (DatagramSocket stranger = new DatagramSocket(new InetSocketAddress("127.0.0.2", 0))) {
            stranger.send(new DatagramPacket(inStandby, inStandby.length, new InetSocketAddress("127.0.0.1", port)));
        }
        settle();
        assertFalse(amp.states("device#standby").contains(OnOffType.ON));
    }

    private static boolean isFree(int port) throws IOException {
        try (DatagramSocket socket = new DatagramSocket(new InetSocketAddress("127.0.0.1", port))) {
            return socket.isBound();
        } catch (BindException e) {
            return false;
        }
    }

    private static long ioThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("OH-binding-proaudio"))
                .count();
    }
}
