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
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.demo.host.PackagedBinding;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.ServedDevice;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.Recorder;
import org.openhab.core.audio.AudioSink;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingUID;

/** The packaged jar where nothing exports openHAB's audio API. */
class WithoutAudioIT {
    private static final Path JAR = Path.of(System.getProperty("proaudio.jar"));

    @Test
    void aZoneWorksAndSaysThatItIsNoSink() throws Exception {
        Simulator amplifier = new PowersoftSimulator(SimClock.system());
        try (PackagedBinding binding = new PackagedBinding(
                        JAR,
                        Map.of("scanAddresses", "127.0.0.1"),
                        new Recorder(),
                        PackagedBinding.Missing.OPTIONAL_CORE);
                ServedDevice device = ServedDevice.start(amplifier, BridgeType.UDP)) {
            assertThrows(ClassNotFoundException.class, () -> binding.bundle().loadClass(AudioSink.class.getName()));
            binding.add(device);
            ThingUID hall = new ThingUID("proaudio:zone:hall");
            binding.things().add(hall, null, Map.of("members", "powersoft/output-1", "announceSink", "webaudio"));
            eventually(() ->
                    assertEquals(ThingStatus.ONLINE, binding.things().get(hall).getStatus()));
            assertTrue(
                    binding.things().get(hall).getStatusInfo().getDescription().contains("no audio support"));
            binding.things().command(new ChannelUID(hall, "gain"), new DecimalType(-23));
            eventually(() -> assertEquals(-23, amplifier.gain("output-1")));
        }
    }
}
