/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openhab.binding.proaudio.internal.ProAudioHandlerFactory;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.b3.B3Simulator;
import org.openhab.binding.proaudio.testing.TestHost;
import org.openhab.binding.proaudio.testing.TestThing;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;

class B3HandlerIT {
    @RegisterExtension
    final TestHost host = new TestHost(ProAudioHandlerFactory.class);

    private final B3Simulator unit = new B3Simulator(SimClock.system());

    @ParameterizedTest
    @EnumSource(BridgeType.class)
    void worksUnderEveryBridge(BridgeType bridge) throws Exception {
        TestThing dsp = host.add(host.serve(unit, bridge), Map.of());
        dsp.awaitStatus(ThingStatus.ONLINE, ThingStatusDetail.NONE);
        dsp.link("output-8#gain").command("output-8#gain", new DecimalType(-3));
        dsp.awaitState("output-8#gain", new DecimalType(-3));
        dsp.command("output-8#gain", new DecimalType(6));

        dsp.awaitState("output-8#gain", new DecimalType(0));
        assertEquals(0, unit.gain("output-8"));
        assertEquals(16 * 4 + 1, dsp.channelIds().size());
    }

    @Test
    void everyActionReachesTheUnit() throws Exception {
        B3Actions actions = host.connect(unit, Map.of("allowMaintenance", true)).service(B3Actions.class);

        B3Actions.subscribeDante(actions, 1, "01", "desk");
        B3Actions.subscribeDante(actions, 2, "02", "desk");
        B3Actions.unsubscribeDante(actions, 1);
        B3Actions.sendRs232(actions, "A\\r", false);
        B3Actions.sendRs485(actions, "81 ff", true);
        B3Actions.forwardUdp(actions, "127.0.0.1", 9, "A", false);
        B3Actions.clearFeedbackFilters(actions, 2);
        B3Actions.saveVoiceTracking(actions);
        B3Actions.resetPreset(actions);
        B3Actions.setDebug(actions, true);
        B3Actions.writeBlock(actions, "output", 2, 3, 1, "-30 6");
        B3Actions.writeModuleParameter(actions, 263, 2, -600, 0);

        assertEquals(Map.of("result", "acknowledged"), B3Actions.setRs485Direction(actions, false));
        assertEquals(Map.of("result", "-600 0"), B3Actions.readModuleParameter(actions, 263, 2, 0));
        assertEquals(Map.of(2, "02@desk"), unit.ports().subscriptions());
        assertEquals(
                List.of(
                        "rs232 410d",
                        "rs485 81ff",
                        "udp 127.0.0.1:9 41",
                        "feedback-cleared 2",
                        "tracking-saved",
                        "preset-reset",
                        "debug on"),
                unit.ports().events());
        assertEquals(List.of(-30.0, 0.0), List.of(unit.gain("output-2"), unit.gain("output-3")));
    }

    @Test
    void maintenanceNeedsItsSetting() throws Exception {
        B3Actions actions = host.connect(unit, Map.of()).service(B3Actions.class);

        Stream.of(
                        actions.forwardUdp("127.0.0.1", 9, "A", false),
                        actions.clearFeedbackFilters(1),
                        actions.saveVoiceTracking(),
                        actions.resetPreset(),
                        actions.setDebug(true),
                        actions.writeBlock("output", 1, 1, 2, "1"),
                        actions.writeModuleParameter(263, 1, 1, 0))
                .forEach(outputs -> assertTrue(outputs.get("error").toString().contains("allowMaintenance")));
        assertEquals(List.of(), unit.ports().events());
    }

    @Test
    void switchesAndNumbersAreReadAsTyped() throws Exception {
        B3Actions actions = host.connect(unit, Map.of("allowMaintenance", true)).service(B3Actions.class);

        actions.setDebug("ON");
        actions.sendRs232("81 ff", "yes");
        actions.sendRs485(81.0, "");
        actions.forwardUdp("127.0.0.1", "9.0", "41", "on");
        actions.writeBlock("output", "2", 3.0, "1", List.of(-30.0, -6.5));

        assertEquals(
                Map.of("error", "The input hex cannot be 'hex'; expected ON, OFF, true or false"),
                actions.sendRs232("81", "hex"));
        assertEquals(
                Map.of("error", "The input input cannot be '2.7'; expected a whole number"),
                actions.clearFeedbackFilters(2.7));
        assertEquals(
                List.of("debug on", "rs232 81ff", "rs485 3831", "udp 127.0.0.1:9 41"),
                unit.ports().events());
        assertEquals(List.of(-30.0, -6.5), List.of(unit.gain("output-2"), unit.gain("output-3")));
    }
}
