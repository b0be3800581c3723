/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.discovery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openhab.binding.proaudio.internal.ProAudioHandlerFactory;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.PtyServer;
import org.openhab.binding.proaudio.sim.Server;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.StreamDevice;
import org.openhab.binding.proaudio.sim.TcpServer;
import org.openhab.binding.proaudio.sim.Wire;
import org.openhab.binding.proaudio.sim.b3.B3Simulator;
import org.openhab.binding.proaudio.sim.controlspace.EspSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerMatchSimulator;
import org.openhab.binding.proaudio.sim.protea.Dialect;
import org.openhab.binding.proaudio.sim.protea.ProteaSimulator;
import org.openhab.binding.proaudio.testing.EchoDevice;
import org.openhab.binding.proaudio.testing.LoopbackNetwork;
import org.openhab.binding.proaudio.testing.TestHost;
import org.openhab.binding.proaudio.testing.Tool;

class BridgeScanIT {
    /** Protea channel inquiries and nothing else. */
    static final String INQUIRIES = "(f000012a02000.0.f7)+";

    @RegisterExtension
    final TestHost host = new TestHost(ProAudioHandlerFactory.class)
            .withAddonSetting("scanAddresses", new LoopbackNetwork().address(1));

    private final List<Server> servers = new ArrayList<>();

    @AfterEach
    void stop() {
        host.close();
        servers.forEach(Server::close);
    }

    @ParameterizedTest
    @EnumSource(names = {"TCP", "SERIAL"})
    void offersWhatIsBehindEachBridge(BridgeType type) throws Exception {
        B3Simulator b3 = B3Simulator.answering(SimClock.system());
        String esp = bridge("esp", serve(new EspSimulator(), type, 38_400));
        bridge("amp", serve(new PowerMatchSimulator(SimClock.system()), BridgeType.TCP, 0));
        bridge("b3", serve(b3, type, 115_200));
        Server protea = serve(new ProteaSimulator(List.of(3, 4, 9), Dialect.EXPECTED), type, 9600);
        bridge("eq", protea);
        TestInbox inbox = new TestInbox(host);

        assertEquals(
                Set.of(
                        "proaudio:bose-esp:esp:device",
                        "proaudio:bose-powermatch:amp:device",
                        "proaudio:b3-dsp:b3:device",
                        "proaudio:ashly-protea:eq:device"),
                devicesIn(inbox));
        assertEquals(
                esp, inbox.entry("proaudio:bose-esp:esp:device").getBridgeUID().getAsString());
        assertEquals(
                "3-4,9",
                inbox.entry("proaudio:ashly-protea:eq:device").getProperties().get("midiChannels"));
        assertTrue(heard(protea).matches(INQUIRIES), heard(protea));
    }

    @Test
    void anEchoOrEvenADamagedReplyEndsTheScan() throws Exception {
        Server echo = serve(new EchoDevice(), BridgeType.TCP, 0);
        Server damaged = serve(peer -> bytes -> peer.send(new byte[] {0x2a}), BridgeType.TCP, 0);
        bridge("echo", echo);
        bridge("damaged", damaged);
        assertEquals(Set.of(), devicesIn(new TestInbox(host)));
        assertTrue(heard(echo).matches(INQUIRIES), heard(echo));
        assertTrue(heard(damaged).matches(INQUIRIES), heard(damaged));
    }

    @Test
    void aSilentLineAtAProteasSpeedGetsNoOtherProbe() throws Exception {
        Map<Integer, Server> lines = new HashMap<>();
        for (int baudRate : List.of(9600, 31_250, 38_400)) {
            lines.put(baudRate, serve(peer -> bytes -> {}, BridgeType.SERIAL, baudRate));
            bridge("at" + baudRate, lines.get(baudRate));
        }
        assertEquals(Set.of(), devicesIn(new TestInbox(host)));
        assertTrue(heard(lines.get(9600)).matches(INQUIRIES));
        assertTrue(heard(lines.get(31_250)).matches(INQUIRIES));
        assertTrue(heard(lines.get(38_400)).matches(INQUIRIES + "0d49500d.*b3.*"), heard(lines.get(38_400)));
    }

    @Test
    void aSessionLostDuringTheFirstQuestionIsNotTakenForSilence() throws Exception {
        Server fickle = serve(peer -> bytes -> peer.close(), BridgeType.TCP, 0);
        bridge("fickle", fickle);
        assertEquals(Set.of(), devicesIn(new TestInbox(host)));
        assertTrue(heard(fickle).matches(INQUIRIES), heard(fickle));
    }

    @Test
    void aLineWithAThingGetsOnlyThatFamilysProbeThoughNothingAnswers() throws Exception {
        Server silent = serve(peer -> bytes -> {}, BridgeType.TCP, 0);
        host.add("proaudio:ashly-protea:eq:hall", bridge("eq", silent), Map.of())
                .disable();
        Server esp = serve(new EspSimulator(), BridgeType.TCP, 0);
        host.add("proaudio:bose-esp:esp:hall", bridge("esp", esp), Map.of()).awaitOnline();
        silent.wire().clearArrivals();

        assertEquals(Set.of(), devicesIn(new TestInbox(host)));
        assertTrue(heard(silent).matches(INQUIRIES), heard(silent));
        assertTrue(esp.wire().arrivals().stream()
                .allMatch(arrival -> arrival.text().matches("[\\r -~]+")));
    }

    @Test
    void offersTheProteaChannelsThatNoThingHasYet() throws Exception {
        Server chain = serve(new ProteaSimulator(List.of(1, 2, 3, 4, 7), Dialect.EXPECTED), BridgeType.TCP, 0);
        host.add("proaudio:ashly-protea:eq:device", bridge("eq", chain), Map.of("midiChannels", "1-4"))
                .awaitOnline();
        TestInbox inbox = new TestInbox(host);
        assertEquals(Set.of("proaudio:ashly-protea:eq:device-2"), devicesIn(inbox));
        assertEquals(
                "7",
                inbox.entry("proaudio:ashly-protea:eq:device-2").getProperties().get("midiChannels"));
    }

    static String heard(Server server) {
        return server.wire().arrivals().stream().map(Wire.Arrival::hex).collect(Collectors.joining());
    }

    private static Set<String> devicesIn(TestInbox inbox) throws Exception {
        return inbox.scan().stream()
                .filter(uid -> !uid.startsWith("proaudio:udp:"))
                .collect(Collectors.toSet());
    }

    private Server serve(StreamDevice device, BridgeType type, int baudRate) throws IOException {
        Tool.requireFor(type);
        Server server = type == BridgeType.SERIAL ? new PtyServer(device, baudRate) : new TcpServer(device);
        servers.add(server);
        return server;
    }

    private String bridge(String id, Server server) {
        String uid = "proaudio:" + server.bridgeType().id() + ":" + id;
        host.add(uid, null, server.location()).awaitOnline();
        return uid;
    }
}
