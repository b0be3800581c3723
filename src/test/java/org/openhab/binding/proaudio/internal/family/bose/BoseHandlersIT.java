/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.internal.ProAudioHandlerFactory;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.controlspace.EspSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerMatchSimulator;
import org.openhab.binding.proaudio.testing.TestHost;
import org.openhab.binding.proaudio.testing.TestThing;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.binding.ThingActions;

class BoseHandlersIT {
    private static final Map<String, Object> DONE = Map.of("result", true);

    @RegisterExtension
    final TestHost host = new TestHost(ProAudioHandlerFactory.class);

    private final EspSimulator processor = new EspSimulator();
    private final PowerMatchSimulator amplifier = new PowerMatchSimulator(SimClock.system(), 4);

    @Test
    void anEspGetsItsChannelsFromItsSettings() throws IOException {
        TestThing esp = host.connect(processor, Map.of()).link("bar-patio#gain", "bar#source");
        assertEquals("Bar & Patio Gain", esp.channel("bar-patio#gain").getLabel());
        esp.command("bar#source", new DecimalType(3));
        eventually(() -> assertEquals("3", processor.moduleValue("Bar", "1")));
        processor.setGain("bar-patio", -9);
        esp.awaitState("bar-patio#gain", new DecimalType(-9));
    }

    @Test
    void aMisspeltLabelIsInTheStatusOfAnOnlineThing() throws IOException {
        TestThing esp = host.connect(processor, Map.of("modules", List.of("gain=Foyr")));
        eventually(
                () -> assertTrue(String.valueOf(esp.status().getDescription()).contains("\"Foyr\"")));
        assertEquals(ThingStatus.ONLINE, esp.status().getStatus());
    }

    @Test
    void aBadEntryIsAConfigurationError() throws IOException {
        TestThing esp = host.add(host.serve(processor, BridgeType.TCP), Map.of("modules", List.of("matrix=Mix")));
        assertTrue(esp.awaitStatus(ThingStatus.OFFLINE, ThingStatusDetail.CONFIGURATION_ERROR)
                .contains("matrix/8x8"));
    }

    @Test
    void alarmActionsWorkAndTheOthersNeedAllowMaintenance() throws IOException {
        TestThing thing = host.connect(amplifier, Map.of()).link("device#fault");
        ThingActions actions = thing.service(BosePowerMatchActions.class);
        amplifier.setFault("Ch 1 short", true);
        thing.awaitState("device#fault", OnOffType.ON);
        assertEquals(DONE, BosePowerMatchActions.clearAlarms(actions));
        assertAllNeedMaintenance(
                BosePowerMatchActions.clearAlarmHistory(actions),
                BosePowerMatchActions.setNetwork(actions, "10.0.0.2", null, null),
                BosePowerMatchActions.setDhcp(actions, false),
                BosePowerMatchActions.resetNetwork(actions),
                BosePowerMatchActions.reboot(actions),
                BosePowerMatchActions.sendCommand(actions, "CH"));
        assertEquals(
                Map.of("result", "12:00:00, 01/05/2015, Ch 1 short"), BosePowerMatchActions.getAlarmHistory(actions));
    }

    @Test
    void everyActionOfAnEspNeedsAllowMaintenance() throws IOException {
        ThingActions actions = host.connect(processor, Map.of()).service(BoseEspActions.class);
        assertAllNeedMaintenance(
                BoseEspActions.setNetwork(actions, "10.0.0.2", null, null),
                BoseEspActions.setDhcp(actions, false),
                BoseEspActions.resetNetwork(actions),
                BoseEspActions.reboot(actions),
                BoseEspActions.sendCommand(actions, "GS"));
    }

    @ParameterizedTest
    @CsvSource({"ON, D", "yes, D", "OFF, S"})
    void dhcpIsSwitchedAsTyped(String typed, String type) throws IOException {
        BoseEspActions actions =
                host.connect(processor, Map.of("allowMaintenance", true)).service(BoseEspActions.class);
        assertEquals(DONE, actions.setDhcp(!"D".equals(type)));
        assertEquals(DONE, actions.setDhcp(typed));
        assertEquals(DONE, actions.reboot());
        eventually(() -> assertEquals(Map.of("result", type), actions.sendCommand("NP T")));
    }

    @Test
    void aNewAddressIsAPropertyAfterAReboot() throws IOException {
        TestThing esp = host.connect(processor, Map.of("allowMaintenance", true));
        ThingActions actions = esp.service(BoseEspActions.class);
        assertEquals(DONE, BoseEspActions.setNetwork(actions, "10.0.0.2", null, null));
        assertEquals(DONE, BoseEspActions.reboot(actions));
        eventually(() -> assertEquals("10.0.0.2", esp.thing().getProperties().get("ipAddress")));
    }

    private static void assertAllNeedMaintenance(Object... outputs) {
        for (Object output : outputs) {
            assertTrue(output.toString().matches("\\{error=.*allowMaintenance.*"), output::toString);
        }
    }
}
