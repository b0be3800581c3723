/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;
import static org.openhab.core.thing.ThingStatus.OFFLINE;
import static org.openhab.core.thing.ThingStatusDetail.COMMUNICATION_ERROR;
import static org.openhab.core.thing.ThingStatusDetail.CONFIGURATION_ERROR;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.ProAudioHandlerFactory;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.binding.proaudio.sim.TcpServer;
import org.openhab.binding.proaudio.sim.controlspace.EspSimulator;
import org.openhab.binding.proaudio.testing.TestHost;
import org.openhab.binding.proaudio.testing.TestThing;
import org.openhab.core.config.core.ParameterOption;

class StreamBridgesIT {
    @RegisterExtension
    final TestHost host = new TestHost(ProAudioHandlerFactory.class);

    @ParameterizedTest
    @CsvSource({"TCP,refused the connection", "SERIAL,does not exist"})
    void aBridgeFollowsItsCable(BridgeType type, String cause) throws IOException {
        ServedDevice device = serve(type);
        TestThing bridge =
                host.add(device.bridgeUid(), null, device.bridgeSettings()).awaitOnline();
        device.server().unplug();
        eventually(() ->
                assertTrue(bridge.awaitStatus(OFFLINE, COMMUNICATION_ERROR).contains(cause)));
        device.server().plugIn();
        bridge.awaitOnline();
    }

    @Test
    void aSilentPeerTakesItsDeviceOfflineAndGetsANewSessionWhileTheBridgeStaysOnline() throws IOException {
        ServedDevice served = serve(BridgeType.TCP);
        TcpServer peer = (TcpServer) served.server();
        TestThing device = host.add(served, Map.of()).awaitOnline();
        peer.wire().setFaults(Faults.SILENT);
        device.awaitStatus(OFFLINE, COMMUNICATION_ERROR);
        eventually(() -> assertTrue(peer.acceptedSessions() > 1));
        peer.wire().setFaults(Faults.NONE);
        device.awaitOnline();
        assertTrue(device.bridge().statuses().stream().noneMatch(info -> info.getStatus() == OFFLINE));
    }

    @Test
    void newSettingsEndTheOldSessionAndRemovalTheLast() throws IOException {
        TcpServer first = (TcpServer) serve(BridgeType.TCP).server();
        TcpServer second = (TcpServer) serve(BridgeType.TCP).server();
        TestThing bridge = host.add("proaudio:tcp:rack", null, Map.of("host", " LocalHost ", "port", first.port()));
        eventually(() -> assertEquals(1, first.openSessions()));
        bridge.configure(Map.of("port", second.port()));
        eventually(() -> assertEquals(List.of(0, 1), List.of(first.openSessions(), second.openSessions())));
        bridge.remove();
        eventually(() -> assertEquals(0, second.openSessions()));
    }

    @Test
    void aSecondBridgeGetsASerialPortOnceTheFirstIsDisabled() throws IOException {
        Map<String, Object> settings = serve(BridgeType.SERIAL).bridgeSettings();
        TestThing first = host.add("proaudio:serial:first", null, settings).awaitOnline();
        TestThing second = host.add("proaudio:serial:second", null, settings);
        assertTrue(second.awaitStatus(OFFLINE, COMMUNICATION_ERROR).contains("is in use"));
        first.disable();
        second.awaitOnline();
    }

    @ParameterizedTest
    @ValueSource(ints = {31_250, 115_200})
    void aNewSpeedReopensThePort(int baudRate) throws IOException {
        TestThing bridge = host.add(
                        "proaudio:serial:rack", null, serve(BridgeType.SERIAL).bridgeSettings())
                .awaitOnline();
        bridge.configure(Map.of("baudRate", baudRate));
        eventually(() -> assertEquals(
                baudRate,
                bridge.handler(LineBridgeHandler.class).lines().orElseThrow().baudRate()));
        bridge.awaitOnline();
    }

    @ParameterizedTest
    @CsvSource({
        "tcp,port,10055,The setting host is missing",
        "tcp,host,127.0.0.1:10055,The setting host cannot be \"127.0.0.1:10055\"",
        "serial,baudRate,9600,The setting serialPort (Serial Port) is missing",
        "serial,serialPort,COM3,The setting baudRate (Baud Rate) is missing"
    })
    void aBadSettingIsNamed(String type, String setting, String value, String start) {
        String text = host.add("proaudio:" + type + ":rack", null, Map.of(setting, value))
                .awaitStatus(OFFLINE, CONFIGURATION_ERROR);
        assertTrue(text.startsWith(start), text);
    }

    @Test
    void portsAreListedForTheSerialBridgeOnly() {
        AtomicInteger listings = new AtomicInteger();
        SerialPortOptions options = new SerialPortOptions(() -> List.of("COM" + listings.incrementAndGet()));
        URI bridge = URI.create("thing-type:proaudio:serial");
        assertNull(options.getParameterOptions(bridge, "baudRate", null, null));
        assertNull(
                options.getParameterOptions(URI.create("thing-type:other:serial"), "serialPort", "serial-port", null));
        assertEquals(
                List.of("COM1"),
                options.getParameterOptions(bridge, "serialPort", "serial-port", null).stream()
                        .map(ParameterOption::getValue)
                        .toList());
        assertEquals(
                List.of("COM2"),
                options
                        .getParameterOptions(
                                URI.create("thing:proaudio:serial:rack"), "serialPort", "serial-port", null)
                        .stream()
                        .map(ParameterOption::getValue)
                        .toList());
        assertNull(
                options.getParameterOptions(URI.create("thing:other:serial:rack"), "serialPort", "serial-port", null));
    }

    private ServedDevice serve(BridgeType type) throws IOException {
        return host.serve(new EspSimulator(), type);
    }
}
