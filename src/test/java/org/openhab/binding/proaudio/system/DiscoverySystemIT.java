/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.system;

import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeModel;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeSimulator;
import org.openhab.binding.proaudio.sim.b3.B3Simulator;
import org.openhab.binding.proaudio.sim.controlspace.EspSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerMatchSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerShareSimulator;
import org.openhab.binding.proaudio.sim.mezzo.MezzoSimulator;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.sim.protea.ProteaSimulator;
import org.openhab.binding.proaudio.testing.LoopbackNetwork;
import org.openhab.binding.proaudio.testing.RealItem;
import org.openhab.binding.proaudio.testing.RealOpenhab;
import org.openhab.binding.proaudio.testing.RealThing;
import org.openhab.binding.proaudio.testing.Tool;

/** Scan, approve and link in a running openHAB. Serial numbers are unusual, since a scan skips the units it knows. */
class DiscoverySystemIT {
    @RegisterExtension
    static final RealOpenhab OPENHAB = new RealOpenhab();

    private final LoopbackNetwork network = new LoopbackNetwork();
    private final SimClock clock = SimClock.system();

    @AfterEach
    void stop() {
        network.close();
    }

    @Test
    void oneScanGivesWorkingItemsForEveryNetworkFamily() throws IOException {
        List<Simulator> simulators = List.of(
                new PowersoftSimulator(clock, 4, "776"),
                new AshlyNeSimulator(clock, AshlyNeModel.NE8250, 0x777777),
                B3Simulator.answering(clock),
                new EspSimulator(),
                new PowerMatchSimulator(clock),
                new MezzoSimulator(clock),
                new PowerShareSimulator(clock));
        for (Simulator simulator : simulators) {
            network.serve(simulator, 10 + simulators.indexOf(simulator));
        }
        OPENHAB.scan(network.range());
        int entries = OPENHAB.udpBridgeId().isPresent() ? 10 : 11;
        await().atMost(Duration.ofSeconds(10)).until(() -> OPENHAB.inbox().size() == entries);

        String udp = udpBridgeId();
        OPENHAB.approve("proaudio:tcp:" + network.id(13)).awaitOnline();
        OPENHAB.approve("proaudio:tcp:" + network.id(14)).awaitOnline();
        OPENHAB.approve("proaudio:tcp:" + network.id(16)).awaitOnline();
        simulators.forEach(DiscoverySystemIT::approveAndUse);

        network.serve(new PowersoftSimulator(clock, 4, "777"), 20);
        OPENHAB.scan(network.range());
        eventually(() -> assertEquals(
                Set.of("proaudio:powersoft:" + udp + ":777"), OPENHAB.inbox().keySet()));
    }

    @Test
    void aSecondScanFollowsAChangedAddress() throws IOException {
        ServedDevice before = network.serve(new PowersoftSimulator(clock, 4, "778"), 1);
        OPENHAB.scan(network.range());
        RealThing amplifier =
                OPENHAB.approve("proaudio:powersoft:" + udpBridgeId() + ":778").awaitOnline();
        amplifier.configure(Map.of("maxGain", -6));

        before.close();
        Simulator moved = network.serve(before.simulator(), 2).simulator();
        OPENHAB.scan(network.range());

        Supplier<JsonObject> settings = () -> amplifier.json().getAsJsonObject("configuration");
        eventually(() ->
                assertEquals(network.address(2), settings.get().get("host").getAsString()));
        assertEquals(-6, settings.get().get("maxGain").getAsDouble());
        use(amplifier, moved);
        assertEquals(Set.of(), OPENHAB.inbox().keySet());
    }

    @ParameterizedTest
    @EnumSource(names = {"TCP", "SERIAL"})
    void aScanBehindBridgesGivesWorkingItems(BridgeType type) throws IOException {
        Tool.requireFor(type);
        List<Simulator> simulators = List.of(new ProteaSimulator(), new EspSimulator(), B3Simulator.answering(clock));
        for (Simulator simulator : simulators) {
            ServedDevice device = OPENHAB.serve(simulator, type);
            OPENHAB.add(device.bridgeUid(), null, device.bridgeSettings()).awaitOnline();
        }
        OPENHAB.scan(network.address(1));
        simulators.forEach(DiscoverySystemIT::approveAndUse);
    }

    /** A scan offers a UDP bridge only if there is none. */
    private static String udpBridgeId() {
        return OPENHAB.udpBridgeId().orElseGet(() -> {
            OPENHAB.approve("proaudio:udp:network").awaitOnline();
            return "network";
        });
    }

    private static void approveAndUse(Simulator simulator) {
        String start = "proaudio:" + simulator.thing().type() + ":";
        Supplier<List<String>> entries = () -> OPENHAB.inbox().keySet().stream()
                .filter(uid -> uid.startsWith(start))
                .toList();
        eventually(() -> assertEquals(1, entries.get().size(), start));
        RealThing thing = OPENHAB.approve(entries.get().get(0)).awaitOnline();
        if (simulator instanceof EspSimulator) {
            // An ESP cannot tell its design, so until its modules are named it has parameter sets only.
            int preset = simulator.presets().get(1);
            thing.link("device#preset").command(Integer.toString(preset));
            eventually(() -> assertEquals(preset, simulator.preset()));
        } else {
            use(thing, simulator);
        }
    }

    private static void use(RealThing thing, Simulator simulator) {
        simulator.setMuted("output-1", false);
        simulator.setGain("output-1", -20);
        RealItem gain = thing.awaitOnline().link("output-1#gain");
        gain.awaitNumber(-20, 0.6);
        gain.command("-12");
        eventually(() -> assertEquals(-12, simulator.gain("output-1"), 0.6));
    }
}
