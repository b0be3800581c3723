/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeModel;

/** Units that load slowly, count otherwise, hold sub-presets or name none. */
class RecallTest {
    private static final Duration LOADING = Duration.ofMillis(1500);
    private static final String PRESET = "device#preset";

    private final AshlyNeRig bench = new AshlyNeRig(AshlyNeModel.NE8250);

    @ParameterizedTest
    @ValueSource(strings = {"another", "the same", "the next", "a sub-preset", "an unnamed", "an unreadable"})
    void aLevelAfterASlowRecallIsNotOverwritten(String kind) {
        bench.unit.setGain("output-1", -10);
        bench.unit.storePreset(2);
        switch (kind) {
            case "the same" -> bench.unit.recallPreset(2);
            case "the next" -> bench.unit.recallPreset(1);
            case "a sub-preset" -> bench.unit.storeSubPreset(2, "output-1");
            case "an unnamed" -> bench.unit.quirks().keepPresetsUnnamed();
            case "an unreadable" -> bench.unit.quirks().hideStoredPresets();
            default -> bench.unit.setGain("output-1", -20);
        }
        bench.unit.quirks().loadPresetsIn(LOADING);
        bench.start(Map.of());

        CompletableFuture<Value> recall = bench.device.device().set(PRESET, "2");
        bench.device.set("output-1#gain", "-40");
        bench.advance(5);

        assertEquals(Value.of(2), recall.join());
        assertEquals(-40, bench.unit.gain("output-1"));
        assertEquals(List.of(), bench.device.status().details());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1500, 4000})
    void aRecallEndsWhenTheUnitHasLoaded(int milliseconds) {
        bench.unit.quirks().loadPresetsIn(Duration.ofMillis(milliseconds));
        bench.start(Map.of());
        Duration start = bench.rig.now();

        bench.device.set(PRESET, "3");

        assertEquals(3, bench.unit.preset());
        assertEquals(milliseconds + 75, bench.rig.now().minus(start).toMillis(), 75);
        assertEquals("0: the right preset was loaded", bench.driver.findings().get("first recall number"));
    }

    @Test
    void aMuteDuringASlowRecallHolds() {
        bench.unit.quirks().loadPresetsIn(LOADING);
        bench.start(Map.of()).device.device().set(PRESET, "2");
        bench.advance(0.5);

        bench.device.device().set("output-1#mute", "ON");
        bench.advance(0.02);
        assertTrue(bench.unit.muted("output-1"));
        bench.advance(1.2);

        assertEquals(2, bench.unit.preset());
        assertTrue(bench.unit.muted("output-1"));
    }

    @ParameterizedTest(name = "sub-preset wanted: {0}, loaded: {1}")
    @CsvSource({"false, false", "true, false", "false, true", "true, true"})
    void aLoadedNeighbourIsNoticed(boolean wantedIsPartial, boolean neighbourIsPartial) {
        store(2, -22, neighbourIsPartial);
        store(3, -33, wantedIsPartial);
        bench.unit.setGain("output-1", -5);
        bench.unit.quirks().countRecallsFromOne();
        bench.unit.quirks().loadPresetsIn(LOADING);
        bench.start(Map.of());

        assertTrue(AshlyNeRig.refusal(() -> bench.device.set(PRESET, "3")).contains("it holds 2"));

        assertTrue(advice().contains("loaded preset 2") && advice().contains("firstRecallNumber to 1"), advice());
        assertEquals(1, bench.unit.audit().recalls());
    }

    @Test
    void aWrongSettingIsNoticedWithoutNames() {
        store(3, -33, false);
        bench.unit.setGain("output-1", -5);
        bench.unit.quirks().keepPresetsUnnamed();
        bench.start(Map.of("firstRecallNumber", 1));

        assertThrows(ControlException.class, () -> bench.device.set(PRESET, "2"));

        assertTrue(advice().contains("loaded preset 3") && advice().contains("firstRecallNumber to 0"), advice());
    }

    @Test
    void aRecallThatLoadsNothingFailsWithoutAdvice() {
        bench.unit.recallPreset(1);
        bench.unit.quirks().loadPresetsIn(Duration.ofHours(1));
        bench.start(Map.of());

        assertTrue(AshlyNeRig.refusal(() -> bench.device.set(PRESET, "2")).contains("it holds 1"));

        assertEquals("[]", advice());
    }

    @Test
    void aUnitThatNamesNoPresetsHasThemByNumber() {
        AshlyNeRig matrix = new AshlyNeRig(AshlyNeModel.NE24_24M);
        matrix.unit.quirks().keepPresetsUnnamed();
        matrix.start(Map.of()).device.watch(PRESET);

        assertEquals(Value.of(35), matrix.device.set(PRESET, "35"));
        matrix.advance(5);

        assertEquals(35, matrix.unit.preset());
        assertEquals(Value.of(35), matrix.device.value(PRESET));
        assertEquals(
                "Preset 35",
                matrix.device
                        .device()
                        .options(matrix.device.view(PRESET).parameter())
                        .get(34)
                        .label());
        assertEquals(List.of(), matrix.device.status().details());
    }

    @ParameterizedTest
    @EnumSource(names = {"PE_STANDARD", "NE4250", "FR16"})
    void aUnitWithoutDspGetsNoPresets(AshlyNeModel model) {
        assertFalse(AshlyNeRig.unlocked(model).has(PRESET));
    }

    private void store(int preset, double level, boolean partial) {
        bench.unit.setGain("output-1", level);
        if (partial) {
            bench.unit.storeSubPreset(preset, "output-1");
        } else {
            bench.unit.storePreset(preset);
        }
    }

    private String advice() {
        return bench.device.status().details().toString();
    }
}
