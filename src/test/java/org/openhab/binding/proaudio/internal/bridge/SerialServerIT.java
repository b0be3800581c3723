/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.core.thing.ThingStatus.OFFLINE;
import static org.openhab.core.thing.ThingStatusDetail.COMMUNICATION_ERROR;
import static org.openhab.core.thing.ThingStatusDetail.CONFIGURATION_ERROR;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.ProAudioHandlerFactory;
import org.openhab.binding.proaudio.internal.transport.tcp.Ser2net;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.PtyServer;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.b3.B3Simulator;
import org.openhab.binding.proaudio.testing.TestHost;
import org.openhab.binding.proaudio.testing.TestThing;
import org.openhab.core.library.types.DecimalType;

class SerialServerIT {
    @RegisterExtension
    final TestHost host = new TestHost(ProAudioHandlerFactory.class);

    /** B3 sends -2 dB as 0xFF38. */
    @Test
    void aSerialServerCarriesALevelWithTheByteOfTelnetAndOutlastsASilentDevice(@TempDir Path folder)
            throws IOException {
        B3Simulator simulator = B3Simulator.answering(SimClock.system());
        simulator.setGain("output-1", -1);
        ServedDevice served = host.serve(simulator, BridgeType.SERIAL);
        try (Ser2net server = new Ser2net("telnet(rfc2217),tcp", ((PtyServer) served.server()).path(), folder)) {
            TestThing bridge = host.add(
                            served.bridgeUid(),
                            null,
                            Map.of("serialPort", " RFC2217://LocalHost:" + server.port() + "/", "baudRate", 115_200))
                    .awaitOnline();
            int before = bridge.statuses().size();
            TestThing device =
                    host.add(served, Map.of("refreshInterval", 1)).awaitOnline().link("output-1#gain");
            device.awaitState("output-1#gain", new DecimalType(-1));
            device.command("output-1#gain", new DecimalType(-2));
            device.awaitState("output-1#gain", new DecimalType(-2));
            assertEquals(-2, simulator.audit().loudestGain());

            served.server().wire().setFaults(Faults.SILENT);
            device.awaitStatus(OFFLINE, COMMUNICATION_ERROR);
            served.server().wire().setFaults(Faults.NONE);
            device.awaitOnline();
            assertEquals(before, bridge.statuses().size());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rfc2217://127.0.0.1",
                "rfc2217://127.0.0.1:0",
                "rfc2217://:4001",
                "rfc2217:127.0.0.1:4001",
                "tcp://127.0.0.1:4001"
            })
    void aBadAddressOfASerialServerIsNamed(String address) {
        String text = host.add("proaudio:serial:rack", null, Map.of("serialPort", address, "baudRate", 9600))
                .awaitStatus(OFFLINE, CONFIGURATION_ERROR);
        assertTrue(text.contains(address) && text.contains("expected a serial server as rfc2217://host:port"), text);
    }
}
