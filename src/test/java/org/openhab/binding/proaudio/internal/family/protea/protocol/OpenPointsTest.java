/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.protea.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.protea.Dialect;
import org.openhab.binding.proaudio.testing.RiggedDevice;

/** Other models on the line, and units that take the other reading of a point that the document leaves open. */
class OpenPointsTest {
    @ParameterizedTest
    @EnumSource(names = {"OTHER_MODEL", "OTHER_FAMILY"})
    void anotherModelIsToldWhichAreSupportedAndGetsOnlyInquiries(Dialect model) {
        ProteaRig bench = new ProteaRig(model);
        RiggedDevice protea = bench.attach(ProteaRig.UNLOCKED);

        protea.device().set("output-1#mute", "ON");
        protea.device().set("output-1#gain", "-6");
        protea.device().set("device#preset", "2");
        bench.rig.advance(Duration.ofSeconds(40));

        assertFalse(protea.status().isOnline());
        assertTrue(protea.status().details().toString().contains("4.24PS and 2.24PS are supported"));
        assertEquals(List.of(), bench.writes());

        bench.setFaults(Faults.SILENT);
        bench.rig.advance(Duration.ofSeconds(10));
        assertTrue(protea.status().details().toString().contains("No answer"));
    }

    @ParameterizedTest
    @CsvSource({"gain, -6", "mute, ON", "mute, OFF", "delay, 10", "preset, 3", "peq-1-frequency, 1000", "eq-bypass, ON"
    })
    void nothingButInquiriesGoesToAnUnownedChannel(String name, String value) {
        ProteaRig bench = new ProteaRig();
        RiggedDevice protea = bench.attach(Map.of("midiChannels", "3,2", "allowMaintenance", true));

        assertEquals("No unit has MIDI channel 3", ProteaRig.refusal(() -> protea.set("output-1#" + name, value)));
        bench.rig.advance(Duration.ofSeconds(40));

        assertEquals(List.of(), bench.writes());
    }

    @Test
    void aMuteReachesAChannelThatHasJustComeBack() {
        ProteaRig bench = new ProteaRig();
        RiggedDevice protea = bench.attach(Map.of("midiChannels", "3,2"));
        bench.unit.assign("output-1", 3);

        assertEquals(Value.ON, protea.set("output-1#mute", "ON"));

        assertTrue(bench.unit.muted("output-1"));
    }

    @ParameterizedTest
    @CsvSource({"device#preset, false", "device#preset, true", "output-1#preset, false", "output-1#preset, true"})
    void aLevelAfterASlowRecallIsNotOverwritten(String preset, boolean linked) {
        ProteaRig bench = new ProteaRig();
        bench.unit.loadIn(Duration.ofMillis(1500), bench.rig.clock());
        RiggedDevice protea = bench.attach(ProteaRig.UNLOCKED);
        if (linked) {
            protea.watch("output-*#gain", "output-1#preset");
            protea.set("output-1#gain", "0");
        }

        CompletableFuture<Value> recall = protea.device().set(preset, "2");
        Value level = protea.set("output-1#gain", "-29.5");
        bench.rig.advance(Duration.ofSeconds(3));

        assertEquals(Value.of(2), recall.join());
        assertEquals(level.asDouble(), bench.unit.gain("output-1"));
    }

    @Test
    void aDelayBeyondTheUnitsRangeFailsAndSaysWhatItHolds() {
        RiggedDevice protea = new ProteaRig(Dialect.SHORT_DELAY).attach(ProteaRig.UNLOCKED);

        assertEquals(Value.of(500), protea.set("output-1#delay", "500"));
        assertTrue(ProteaRig.refusal(() -> protea.set("output-1#delay", "1000")).contains("it holds 682.6"));
    }
}
