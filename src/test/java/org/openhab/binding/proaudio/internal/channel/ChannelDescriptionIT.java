/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.channel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeSimulator;
import org.openhab.binding.proaudio.sim.b3.B3Simulator;
import org.openhab.binding.proaudio.sim.protea.ProteaSimulator;
import org.openhab.binding.proaudio.testing.DeviceRig;
import org.openhab.binding.proaudio.testing.HandlerFixture;
import org.openhab.binding.proaudio.testing.RiggedDevice;
import org.openhab.binding.proaudio.testing.ToyDevice;
import org.openhab.binding.proaudio.testing.ToyDriver;
import org.openhab.core.types.StateDescription;

class ChannelDescriptionIT extends HandlerFixture {
    @Test
    void aPresetWithoutNamesOffersEveryNumber() throws IOException {
        amp = host.connect(B3Simulator.answering(SimClock.system()), Map.of());
        List<String> options = options("device#preset");
        assertEquals(16, options.size());
        assertEquals(List.of("1 Preset 1", "16 Preset 16"), List.of(options.get(0), options.get(15)));
    }

    @Test
    void aFewStepsAreOfferedWithTheirUnitAndASliderReachesItsEnds() throws IOException {
        amp = host.add(host.serve(new ProteaSimulator(), BridgeType.TCP), Map.of("extraChannels", "output-1#*"))
                .awaitOnline();
        assertEquals("0.5 ms 0.5 ms", options("output-1#limiter-attack").get(0));
        assertEquals(List.of("6 6 dB/oct", "12 12 dB/oct"), options("output-1#low-shelf-slope"));
        assertEquals(
                new BigDecimal("0.01"),
                amp.description("output-1#peq-1-frequency").getStep());
    }

    @Test
    void aTemperatureIsShownInTheUnitOfItsItem() throws IOException {
        amp = host.connect(new AshlyNeSimulator(SimClock.system()), Map.of());
        assertEquals("%.1f %unit%", amp.description("output-1#temperature").getPattern());
    }

    @Test
    void aSliderHasNoReasonToRaiseALevelBelowTheRange() {
        ToyDevice toy = new ToyDevice();
        toy.memory.putAll(Map.of("output-1#gain", "-99", "output-2#gain", "-3"));
        DeviceRig rig = new DeviceRig();
        RiggedDevice rigged = rig.line(toy, Medium.UDP)
                .attach(new ToyDriver(Pacing.oneAtATime(Duration.ZERO)), Map.of("maxGain", -6));
        rigged.watch("output-1#gain", "output-2#gain");
        rig.advance(Duration.ofSeconds(3));
        Function<String, StateDescription> description = id -> new ChannelDescription(
                        rigged.device(), rigged.device().catalog().view(id).orElseThrow())
                .state();

        assertEquals(-99, description.apply("output-1#gain").getMinimum().doubleValue());
        assertEquals(-6, description.apply("output-2#gain").getMaximum().doubleValue());
    }
}
