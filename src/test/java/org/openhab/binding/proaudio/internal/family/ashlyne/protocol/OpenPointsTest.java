/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeModel;
import org.openhab.binding.proaudio.sim.ashlyne.Quirks;
import org.openhab.binding.proaudio.testing.RiggedDevice;

/** Units that take the other reading of a point that the document leaves open. */
class OpenPointsTest {
    private static final String MIXER = "81 00 00 13";

    private final AshlyNeRig bench = new AshlyNeRig(AshlyNeModel.NE8250);

    @ParameterizedTest
    @EnumSource(names = {"PE_DSP", "NE8250", "NE24_24M"})
    void aUnitWithoutTheSupplementGetsItsWholeMixerFromAFreshRead(AshlyNeModel model) {
        AshlyNeRig old = new AshlyNeRig(model);
        old.unit.quirks().lackMixerSupplement();
        old.start(Map.of("extraChannels", "matrix#*"));

        assertEquals(Value.of(-6), old.device.set("matrix#in-1-out-1-gain", "-6"));
        old.unit.setOption(MIXER, "1F C4 00 1F 9C 00");
        old.line.sent().clear();
        assertEquals(Value.ON, old.device.set("matrix#in-1-out-1-mute", "ON"));

        assertTrue(old.unit.option(MIXER).startsWith("1F C4 01 1F 9C 00"), old.unit.option(MIXER));
        assertEquals(1, old.writes().size());
        assertEquals(List.of(), old.unit.violations());
        assertEquals(
                "74 and 75 were not taken; 13 is used", old.driver.findings().get("crosspoints"));
    }

    @Test
    void theFirstCommandToSuchAUnitMayBeAMute() {
        bench.unit.quirks().lackMixerSupplement();
        bench.start(Map.of("extraChannels", "matrix#*"));

        bench.device.device().set("matrix#in-2-out-1-mute", "ON");
        bench.advance(0.3);

        assertTrue(bench.unit.option(MIXER).startsWith("00 00 00 00 00 01"));
    }

    @Test
    void aWholeMixerNeverCarriesALevelAboveMaxGain() {
        bench.unit.quirks().lackMixerSupplement();
        bench.unit.setOption(MIXER, "20 00 00 20 00 00");
        bench.start(Map.of("extraChannels", "matrix#*", "maxGain", -6));

        assertTrue(AshlyNeRig.refusal(() -> bench.device.set("matrix#in-3-out-1-gain", "-20"))
                .contains("lower it first"));
        bench.device.set("matrix#in-1-out-1-gain", "-10");

        assertTrue(bench.unit.option(MIXER).startsWith("1F 9C 00 1F C4 00 00 00"), bench.unit.option(MIXER));
    }

    @Test
    void theRearContactIsStandby() {
        bench.start(Map.of()).device.watch("device#power", "device#standby");
        bench.advance(0.1);

        bench.unit.setRearContact(true);
        bench.advance(0.02);
        assertEquals(Value.OFF, bench.device.value("device#power"));
        assertEquals("00 00", bench.unit.option("0D"));

        bench.device.published().clear();
        bench.unit.setStandby(false);
        assertTrue(
                AshlyNeRig.refusal(() -> bench.device.set("device#power", "ON")).contains("did not take"));
        assertFalse(bench.device.published().contains(new RiggedDevice.Published("device#power", Value.ON)));

        bench.unit.setRearContact(false);
        bench.advance(0.02);
        assertEquals(Value.ON, bench.device.value("device#power"));
    }

    @Test
    void aSupplyThatTakesItsTimeIsWaitedFor() {
        bench.unit.setStandby(true);
        bench.unit.quirks().switchSupplyIn(Duration.ofSeconds(4));
        bench.start(Map.of());

        assertEquals(Value.ON, bench.device.set("device#power", "ON"));
        assertFalse(bench.unit.standby());
        assertEquals(Value.OFF, bench.device.set("device#power", "OFF"));
        assertEquals(2, bench.writes().size());
    }

    @Test
    void aProtectFlagWithoutANameIsAFault() {
        bench.unit.quirks().answer("4A", Quirks.Oddity.ONE_BYTE_MORE);
        bench.start(Map.of());

        assertEquals(Value.of("Amplifier: unknown alarm (byte 6, bit 0)"), bench.device.value("device#alarms"));
        assertEquals(Value.ON, bench.device.value("device#fault"));
    }

    @ParameterizedTest(name = "low byte first: {0}")
    @ValueSource(booleans = {true, false})
    void metersAreReadInEitherByteOrder(boolean lowByteFirst) {
        if (lowByteFirst) {
            bench.unit.quirks().sendMetersLowByteFirst();
        }
        bench.unit.playMusic(bench.rig.clock());
        bench.start(Map.of()).device.watch("input-1#level");
        bench.advance(4);

        for (int reading = 0; reading < 100; reading++) {
            bench.advance(0.5);
            assertEquals(4, bench.device.value("input-1#level").asDouble(), 6.1);
        }
    }

    @Test
    void aDvcaThatEndsAtMinus40SaysWhatItHoldsAndStillGoesOff() {
        bench.unit.quirks().endDvcasAtMinus40();
        bench.start(Map.of());

        assertTrue(AshlyNeRig.refusal(() -> bench.device.set("group-1#gain", "-45"))
                .contains("it holds -40 dB"));
        bench.device.set("group-1#volume", Value.OFF);

        assertEquals(Double.NEGATIVE_INFINITY, bench.unit.gain("group-1"));
    }
}
