/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeModel;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeSimulator;
import org.openhab.binding.proaudio.sim.ashlyne.Quirks;
import org.openhab.binding.proaudio.sim.b3.B3Simulator;
import org.openhab.binding.proaudio.sim.b3.B3Variant;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.sim.powersoft.Variant;
import org.openhab.binding.proaudio.sim.protea.Dialect;
import org.openhab.binding.proaudio.sim.protea.ProteaSimulator;
import org.openhab.binding.proaudio.testing.RealItem;
import org.openhab.binding.proaudio.testing.RealOpenhab;
import org.openhab.binding.proaudio.testing.RealThing;

/** Simulators that read their documents the other way, as a user of openHAB meets them. */
class FirstContactSystemIT {
    @RegisterExtension
    static final RealOpenhab OPENHAB = new RealOpenhab();

    private final PowersoftSimulator powersoft = new PowersoftSimulator(SimClock.system());
    private final AshlyNeSimulator ashly = new AshlyNeSimulator(SimClock.system());

    @Test
    void aPowersoftWithFloatsAnUnnamedAlarmAndASlowStandby() throws IOException {
        powersoft.follow(Variant.FLOAT_GAINS);
        powersoft.follow(Variant.SLOW_STANDBY);
        powersoft.adjust(2, channel -> channel.alarmBits = 1 << 9);
        RealThing amp = OPENHAB.connect(powersoft, Map.of());

        assertEquals(-40, Double.parseDouble(set(amp, "output-1#gain", "-40")));
        amp.link("device#alarms").awaitState("Output 2: unknown alarm (bit 9)");
        amp.link("device#fault").awaitState("ON");
        assertEquals("false", set(amp, "device#power", "OFF"));
        assertTrue(powersoft.standby());
    }

    @Test
    void aPowersoftWithItsGainBlocksInExtronsOrder() throws IOException {
        powersoft.follow(Variant.OUTPUT_GAINS_FIRST);
        powersoft.setGain("output-1", -40);
        RealThing amp = OPENHAB.connect(powersoft, Map.of());
        RealItem gain = amp.link("output-1#gain");
        RealItem volume = amp.link("output-1#volume");

        volume.command("DECREASE");
        gain.awaitNumber(-1, 0);
        assertEquals(-40, powersoft.gain("output-1"));

        amp.configure(Map.of("writeMulti", true));
        amp.awaitOnline();
        gain.awaitNumber(-1, 0);
        volume.command("DECREASE");
        awaitText(amp, "ONLINE", "NONE", "A write to output-1#gain moved input-1#gain");
        eventually(() -> assertEquals(-40, powersoft.gain("output-1")));
        assertTrue(amp.run("proaudio.checkUp", Map.of()).toString().contains("Seen in use, gain writes: WRITEMULTI"));
    }

    @Test
    void aPowersoftThatDozesIsWokenAndThenGetsItsChannels() throws IOException {
        powersoft.follow(Variant.DOZES_IN_STANDBY);
        powersoft.setStandby(true);
        RealThing amp = OPENHAB.connect(powersoft, Map.of());
        awaitText(amp, "ONLINE", "NONE", "not its gains and mutes");

        amp.link("device#power").command("ON");

        eventually(() -> assertTrue(amp.channels().containsKey("output-4#gain")));
        amp.link("output-4#gain").awaitNumber(-20, 0);
    }

    @Test
    void anAshlyThatCutsRepliesAndGarblesAnOption() throws IOException {
        ashly.quirks().cutRepliesAt(1024);
        ashly.quirks().answer("4B", Quirks.Oddity.NO_REPLY);
        RealThing amp = OPENHAB.connect(ashly, Map.of("extraChannels", "output-*#peq-1-gain"));

        awaitText(amp, "ONLINE", "NONE", "left out: 4B (device#gain-switch)");
        ashly.setGain("output-8", -7);
        amp.link("output-8#gain").awaitNumber(-7, 0);
        amp.link("output-8#peq-1-gain").awaitNumber(0, 0);
    }

    @Test
    void anAshlyMatrixWithSlowUnnamedPresetsAndAnOldMixer() throws IOException {
        AshlyNeSimulator matrix = new AshlyNeSimulator(SimClock.system(), AshlyNeModel.NE24_24M);
        matrix.quirks().keepPresetsUnnamed();
        matrix.quirks().loadPresetsIn(Duration.ofMillis(1500));
        matrix.quirks().lackMixerSupplement();
        RealThing thing = OPENHAB.connect(matrix, Map.of("extraChannels", "matrix#in-1-out-1-gain"));
        RealItem preset = thing.link("device#preset");
        RealItem gain = thing.link("output-1#gain");
        RealItem crosspoint = thing.link("matrix#in-1-out-1-gain");

        preset.command("35");
        eventually(() -> assertEquals(1, matrix.audit().recalls()));
        gain.command("-30");
        crosspoint.command("-6");

        preset.awaitNumber(35, 0);
        crosspoint.awaitNumber(-6, 0);
        gain.awaitNumber(-30, 0);
        assertEquals(List.of(35, -30.0), List.of(matrix.preset(), matrix.gain("output-1")));
        assertTrue(matrix.option("81 00 00 13").startsWith("1F C4"));
    }

    @Test
    void anAshlyWithARearContactThatCountsRecallsFromOne() throws IOException {
        ashly.quirks().countRecallsFromOne();
        RealThing amp = OPENHAB.connect(ashly, Map.of());
        RealItem power = amp.link("device#power");
        power.awaitState("ON");

        ashly.setRearContact(true);
        power.awaitState("OFF");
        amp.link("device#preset").command("3");

        awaitText(amp, "ONLINE", "NONE", "loaded preset 2");
    }

    @Test
    void anotherProteaModel() throws IOException {
        ProteaSimulator other = new ProteaSimulator(List.of(1, 2), Dialect.OTHER_MODEL);
        RealThing thing = OPENHAB.add(OPENHAB.serve(other, BridgeType.TCP), Map.of());

        awaitText(thing, "OFFLINE", "COMMUNICATION_ERROR", "4.24PS and 2.24PS are supported");
    }

    @Test
    void aB3UnitThatAnswersNoV1Read() throws IOException {
        B3Simulator unit = new B3Simulator(SimClock.system());
        unit.follow(B3Variant.NO_V1_READS);
        RealThing dsp = OPENHAB.connect(unit, Map.of());
        awaitText(dsp, "ONLINE", "NONE", "V2 reads only");
        RealItem gain = dsp.link("output-8#gain");

        gain.command("-33");

        gain.awaitNumber(-33, 0);
        assertEquals(-33, unit.gain("output-8"));
    }

    private static String set(RealThing thing, String channel, String value) {
        JsonObject outputs = thing.run("proaudio.set", Map.of("channel", channel, "value", value));
        assertTrue(outputs.has("result"), outputs::toString);
        return outputs.get("result").getAsString();
    }

    private static void awaitText(RealThing thing, String status, String detail, String part) {
        eventually(() -> {
            String text = String.valueOf(thing.awaitStatus(status, detail));
            assertTrue(text.contains(part), text);
        });
    }
}
