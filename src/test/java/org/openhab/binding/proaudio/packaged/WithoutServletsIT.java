/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.packaged;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.demo.host.PackagedBinding;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.Log;
import org.openhab.binding.proaudio.testing.Recorder;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.ui.tiles.Tile;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/** The packaged jar where nothing exports {@code javax.servlet}, as is planned for openHAB 5.3. */
class WithoutServletsIT {
    private static final Path JAR = Path.of(System.getProperty("proaudio.jar"));
    private static final Map<String, String> PAGE_ON = Map.of("scanAddresses", "127.0.0.1", "rackToken", "sesame");

    @RegisterExtension
    final Log log = new Log();

    @Test
    void onlyThePageIsLostAndOneLineSaysSo() throws Exception {
        Simulator amplifier = new PowersoftSimulator(SimClock.system());
        try (PackagedBinding binding =
                        new PackagedBinding(JAR, PAGE_ON, new Recorder(), PackagedBinding.Missing.SERVLETS);
                ServedDevice device = ServedDevice.start(amplifier, BridgeType.UDP)) {
            assertThrows(ClassNotFoundException.class, () -> binding.bundle().loadClass("javax.servlet.Servlet"));
            ThingUID uid = binding.add(device);
            eventually(() ->
                    assertEquals(ThingStatus.ONLINE, binding.things().get(uid).getStatus()));
            binding.things().command(new ChannelUID(uid, "output-1#gain"), new DecimalType(-23));
            eventually(() -> assertEquals(-23, amplifier.gain("output-1")));

            assertEquals(List.of(), binding.services(Tile.class));
            ServiceComponentRuntime runtime =
                    binding.services(ServiceComponentRuntime.class).get(0);
            assertEquals(
                    List.of(),
                    runtime.getComponentDescriptionDTOs(binding.bundle()).stream()
                            .flatMap(component -> runtime.getComponentConfigurationDTOs(component).stream())
                            .filter(instance -> instance.failure != null)
                            .map(instance -> instance.failure)
                            .toList());
            assertEquals(1, log.lines().size(), log.lines().toString());
            assertTrue(log.lines().get(0).contains("The rack page is not available"));
        }
    }
}
