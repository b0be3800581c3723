/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.discovery;

import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.internal.ProAudioHandlerFactory;
import org.openhab.binding.proaudio.internal.family.Families;
import org.openhab.binding.proaudio.internal.handler.AddonSettings;
import org.openhab.binding.proaudio.internal.handler.HandlerContext;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.TcpServer;
import org.openhab.binding.proaudio.sim.UdpServer;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeSimulator;
import org.openhab.binding.proaudio.sim.b3.B3Simulator;
import org.openhab.binding.proaudio.sim.controlspace.EspSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerMatchSimulator;
import org.openhab.binding.proaudio.sim.mezzo.MezzoSimulator;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.sim.protea.ProteaSimulator;
import org.openhab.binding.proaudio.testing.LoopbackNetwork;
import org.openhab.binding.proaudio.testing.Scans;
import org.openhab.binding.proaudio.testing.TestHost;
import org.openhab.core.config.discovery.DiscoveryResult;
import org.openhab.core.config.discovery.DiscoveryResultBuilder;
import org.openhab.core.config.discovery.DiscoveryResultFlag;
import org.openhab.core.config.discovery.DiscoveryService;
import org.openhab.core.config.discovery.inbox.Inbox;
import org.openhab.core.net.NetworkAddressService;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.ThingUID;

class NetworkScanIT {
    private static final String UDP = "proaudio:udp:network";

    @RegisterExtension
    final TestHost host = new TestHost(ProAudioHandlerFactory.class);

    private final LoopbackNetwork network = new LoopbackNetwork();
    private final SimClock clock = SimClock.system();

    @AfterEach
    void stop() {
        network.close();
    }

    @Test
    void oneScanFindsEachThingTypeThatHasANetworkPort() throws Exception {
        List<Subject> subjects = Subject.onePerThingType().stream()
                .filter(subject -> subject.bridge() != BridgeType.SERIAL)
                .toList();
        for (Subject subject : subjects) {
            network.serve(subject.fixture().answeringSimulator(clock), 1 + subjects.indexOf(subject));
        }

        Set<String> types = inbox(network.range()).scan().stream()
                .map(uid -> uid.split(":")[1])
                .filter(type -> Families.named(type).isPresent())
                .collect(Collectors.toSet());

        assertEquals(subjects.stream().map(Subject::thingType).collect(Collectors.toSet()), types);
    }

    @Test
    void oneScanOfASlash24OffersThingsAndBridgesAndChangesNothing() throws Exception {
        List<ServedDevice> devices = List.of(
                network.serve(new PowersoftSimulator(clock), 1),
                network.serve(new AshlyNeSimulator(clock), 2),
                network.serve(B3Simulator.answering(clock), 3),
                network.serve(new EspSimulator(), 4),
                network.serve(new MezzoSimulator(clock), 5),
                network.serve(new PowerMatchSimulator(clock), 254));
        List<String> before = devices.stream().map(NetworkScanIT::sound).toList();
        TestInbox inbox = inbox(network.range());

        Set<String> found = inbox.scan();

        String ashly = found.stream()
                .filter(uid -> uid.matches("proaudio:ashly-ne:network:0014aa\\p{XDigit}{6}"))
                .findAny()
                .orElse("an Ashly");
        assertEquals(
                Set.of(
                        UDP,
                        "proaudio:powersoft:network:123456",
                        "proaudio:powersoft-mezzo:network:654321",
                        ashly,
                        "proaudio:b3-dsp:network:" + network.id(3),
                        "proaudio:tcp:" + network.id(4),
                        "proaudio:bose-esp:" + network.id(4) + ":device",
                        "proaudio:tcp:" + network.id(254),
                        "proaudio:bose-powermatch:" + network.id(254) + ":device"),
                found);
        DiscoveryResult amplifier = inbox.entry("proaudio:powersoft:network:123456");
        assertEquals(UDP, amplifier.getBridgeUID().getAsString());
        assertEquals(network.address(1), amplifier.getProperties().get("host"));
        assertEquals("serialNumber", amplifier.getRepresentationProperty());
        assertEquals("macAddress", inbox.entry(ashly).getRepresentationProperty());
        assertEquals(
                Map.of("host", network.address(4), "port", "10055"),
                inbox.entry("proaudio:tcp:" + network.id(4)).getProperties());
        assertEquals(before, devices.stream().map(NetworkScanIT::sound).toList());
        eventually(() -> assertEquals(0, ((TcpServer) devices.get(3).server()).openSessions()));
        assertEquals(10, inbox.service().getScanTimeout());
    }

    @Test
    void asksWhoeverAnswersABroadcast() throws Exception {
        ((UdpServer) network.serve(new PowersoftSimulator(clock, 4, "77"), 7).server()).hearBroadcasts();
        TestInbox inbox = inbox("127.255.255.255");
        inbox.scan();
        assertEquals(
                network.address(7),
                inbox.entry("proaudio:powersoft:network:77").getProperties().get("host"));
    }

    @Test
    void aB3StaysHiddenWhileItsReplySwitchIsOff() throws Exception {
        ServedDevice hidden = network.serve(new B3Simulator(clock), 1);
        TestInbox inbox = inbox(network.address(1));
        assertEquals(Set.of(UDP), inbox.scan());
        assertTrue(hidden.server().wire().arrivalCount() > 0);
        assertFalse(((B3Simulator) hidden.simulator()).repliesOn());
    }

    @Test
    void aSecondScanWithdrawsADeviceFromItsOldAddress() throws Exception {
        ServedDevice before = network.serve(B3Simulator.answering(clock), 1);
        TestInbox inbox = inbox(network.address(0) + "/30");
        assertEquals(Set.of(UDP, "proaudio:b3-dsp:network:" + network.id(1)), inbox.scan());
        before.close();
        network.serve(before.simulator(), 2);
        assertEquals(Set.of(UDP, "proaudio:b3-dsp:network:" + network.id(2)), inbox.scan());
    }

    @Test
    void aScanAfterARestartWithdrawsOurStaleEntriesUnlessTheyAreIgnored() throws Exception {
        ServedDevice gone = network.serve(B3Simulator.answering(clock), 1);
        TestInbox inbox = inbox(network.address(1));
        assertEquals(Set.of(UDP, "proaudio:b3-dsp:network:" + network.id(1)), inbox.scan());
        DiscoveryResult ignored = mock(DiscoveryResult.class);
        when(ignored.getThingUID()).thenReturn(new ThingUID("proaudio:b3-dsp:network:ignored"));
        when(ignored.getFlag()).thenReturn(DiscoveryResultFlag.IGNORED);
        inbox.add(ignored);
        inbox.add(DiscoveryResultBuilder.create(new ThingUID("mpd:mpd:kitchen")).build());
        gone.close();
        inbox.restart();
        assertEquals(Set.of(UDP, "proaudio:b3-dsp:network:ignored", "mpd:mpd:kitchen"), inbox.scan());
    }

    @Test
    void aProteaBehindASerialServerAtBosesPortHearsOnlyItsOwnInquiries() throws Exception {
        ServedDevice protea = network.serve(new ProteaSimulator(), BridgeType.TCP, 1, 10_055);
        assertEquals(
                Set.of(UDP, "proaudio:tcp:" + network.id(1), "proaudio:ashly-protea:" + network.id(1) + ":device"),
                inbox(network.address(1)).scan());
        assertTrue(BridgeScanIT.heard(protea.server()).matches(BridgeScanIT.INQUIRIES));
    }

    @Test
    void leavesThePeerOfADisabledBridgeAlone() throws Exception {
        ServedDevice esp = network.serve(new EspSimulator(), 1);
        host.add(esp.bridgeUid(), null, esp.bridgeSettings()).awaitOnline().disable();
        assertEquals(Set.of(UDP), inbox(network.address(1)).scan());
        assertEquals(1, ((TcpServer) esp.server()).acceptedSessions());
    }

    @Test
    void aRangeThatIsTooLargeIsRefusedAndNotScanned() throws Exception {
        ServedDevice amplifier = network.serve(new PowersoftSimulator(clock), 1);
        TestInbox inbox = inbox(network.address(0) + "/21");
        String text =
                assertThrows(ExecutionException.class, inbox::scan).getCause().getMessage();
        assertTrue(text.contains("scanAddresses") && text.contains("no larger than /22"), text);
        assertEquals(Set.of(), inbox.uids());
        assertEquals(0, amplifier.server().wire().arrivalCount());
    }

    @Test
    void anAbortedScanHangsUpAndOffersNothing() throws Exception {
        TcpServer esp = (TcpServer) network.serve(new EspSimulator(), 1).server();
        esp.wire().setFaults(Faults.SILENT);
        TestInbox inbox = inbox(network.address(1));
        inbox.service().startScan(null);
        eventually(() -> assertEquals(1, esp.acceptedSessions()));
        inbox.service().abortScan();
        eventually(() -> assertEquals(0, esp.openSessions()));
        await().during(Duration.ofMillis(300)).until(() -> inbox.uids().isEmpty());
    }

    @Test
    void unsetMeansThePrimarySubnet() throws Exception {
        network.serve(new PowersoftSimulator(clock), 200);
        NetworkAddressService primary = mock(NetworkAddressService.class);
        when(primary.getPrimaryIpv4HostAddress()).thenReturn(network.address(20));
        DiscoveryService service = new ProAudioDiscoveryService(
                host.component(HandlerContext.class),
                mock(ThingRegistry.class),
                primary,
                new AddonSettings(Map.of()),
                mock(Inbox.class));
        assertFalse(service.isBackgroundDiscoveryEnabled());
        assertEquals(
                List.of(UDP, "proaudio:powersoft:network:123456"),
                Scans.scan(service).stream()
                        .map(result -> result.getThingUID().getAsString())
                        .toList());
    }

    private TestInbox inbox(String addresses) {
        return new TestInbox(host.withAddonSetting("scanAddresses", addresses));
    }

    private static String sound(ServedDevice device) {
        Simulator unit = device.simulator();
        return unit.strips().stream()
                        .map(strip -> unit.gain(strip) + " " + unit.muted(strip))
                        .toList() + " " + unit.standby() + " " + unit.preset() + " "
                + unit.audit().loudestGain();
    }
}
