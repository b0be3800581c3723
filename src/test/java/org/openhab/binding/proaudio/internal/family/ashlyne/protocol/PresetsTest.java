/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeModel;

class PresetsTest {
    private final AshlyNeRig bench = new AshlyNeRig(AshlyNeModel.NE8250);

    @Test
    void everyRecallIsARecallAndNeverASave() {
        bench.start(Map.of());

        for (int preset = 1; preset <= 31; preset++) {
            assertEquals(Value.of(preset), bench.device.set("device#preset", Value.of(preset)));
            assertEquals(preset, bench.unit.preset());
        }

        assertEquals(
                Collections.nCopies(31, "32"),
                bench.written().stream().map(option -> option.substring(0, 2)).toList());
    }

    @Test
    void aUnitThatCountsFromOneIsNoticedAndNotTriedAgain() {
        bench.unit.quirks().countRecallsFromOne();
        bench.start(Map.of());

        assertTrue(
                AshlyNeRig.refusal(() -> bench.device.set("device#preset", "2")).contains("it holds 1"));

        assertTrue(bench.device.status().details().toString().contains("set firstRecallNumber to 1"));
        assertEquals(1, bench.unit.audit().recalls());
    }

    @Test
    void theSettingSuitsSuchAUnit() {
        bench.unit.quirks().countRecallsFromOne();

        bench.start(Map.of("firstRecallNumber", 1)).device.set("device#preset", "2");

        assertEquals(2, bench.unit.preset());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRecallAtTheUnitIsShownHoweverItCounts(boolean fromOne) {
        if (fromOne) {
            bench.unit.quirks().countRecallsFromOne();
        }
        bench.start(Map.of()).device.watch("device#preset");

        bench.unit.recallPreset(3);
        bench.advance(0.1);

        assertEquals(Value.of(3), bench.device.value("device#preset"));
    }

    @Test
    void aRecallWhoseAcknowledgmentIsLostIsNotSentAgain() {
        bench.start(Map.of()).line.connection().wire().setFaults(Faults.NONE.losing(0, 1));

        CompletableFuture<Value> recalled = bench.device.device().set("device#preset", "2");
        bench.advance(1);
        bench.line.connection().wire().setFaults(Faults.NONE);

        assertEquals(Value.of(2), bench.rig.await(recalled));
        assertEquals(1, bench.unit.audit().recalls());
    }

    @Test
    void aUnitWithoutACountHasAsManyPresetsAsNames() {
        assertEquals(
                Numeric.whole(1, 20).describe(),
                AshlyNeRig.unlocked(AshlyNeModel.PE_DSP)
                        .device
                        .view("device#preset")
                        .scale()
                        .describe());
    }

    @Test
    void aSavedPresetCanBeReadWithoutRecallingIt() {
        bench.start(Map.of()).unit.setGain("output-2", -12.5);
        bench.operate(unit -> unit.savePreset(4, "Wedding"));
        bench.unit.setGain("output-2", -30);
        bench.advance(0.1);

        assertEquals("-12.5 dB", bench.operate(unit -> unit.readFromPreset(4, " Output-2#Gain")));

        assertTrue(bench.sent("8F").contains("8F 8F 8F 8F 00 14 AA 00 00 01 00 04 00 00 81 03 00 01 17 FF"));
        assertEquals(Value.of(-30), bench.device.get("output-2#gain"));
        assertEquals(
                "Wedding",
                bench.device
                        .device()
                        .options(bench.device.view("device#preset").parameter())
                        .get(3)
                        .label());
    }

    @Test
    void badArgumentsSendNothing() {
        bench.start(Map.of());

        assertTrue(AshlyNeRig.refusal(() -> bench.operate(unit -> unit.savePreset(0, "")))
                .contains("1 to 31"));
        assertTrue(AshlyNeRig.refusal(() -> bench.operate(unit -> unit.savePreset(1, "Fête")))
                .contains("U+00EA"));
        assertTrue(AshlyNeRig.refusal(() -> bench.operate(unit -> unit.readFromPreset(1, "output-9#gain")))
                .contains("output-9#gain"));
        assertTrue(AshlyNeRig.refusal(() -> bench.operate(unit -> unit.readFromPreset(1, "output-1#temperature")))
                .contains("does not hold"));
        assertEquals(List.of(), bench.writes());
    }
}
