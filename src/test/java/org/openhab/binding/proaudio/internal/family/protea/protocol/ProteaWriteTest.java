/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.protea.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.internal.family.protea.protocol.ProteaRig.UNLOCKED;
import static org.openhab.binding.proaudio.internal.family.protea.protocol.ProteaRig.refusal;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.model.Choice;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Scale;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.sim.protea.Dialect;
import org.openhab.binding.proaudio.testing.RiggedDevice;

class ProteaWriteTest {
    private final ProteaRig bench = new ProteaRig();
    private final RiggedDevice protea = bench.attach(UNLOCKED);

    @ParameterizedTest
    @CsvSource(textBlock = """
            output-3#gain, 6, BA 5A 7B
            output-1#gain, 0, B0 5A 40
            output-1#gain, -9.5, B0 5A 18
            output-1#gain, -35.5, B0 5A 04
            output-1#mute, ON, B0 75 7F
            output-1#mute, OFF, B0 75 00
            output-1#peq-1-frequency, 1000, B0 32 44
            output-1#peq-1-bandwidth, 1, B0 33 2A
            output-1#peq-1-gain, -3, B0 34 44
            output-4#peq-12-gain, 10, BF 55 78
            output-1#low-shelf-frequency, 125, B0 56 40
            output-1#low-shelf-gain, 0, B0 57 1E
            output-1#high-shelf-frequency, 8000, B0 58 37
            output-1#high-shelf-gain, -15, B0 59 00
            output-1#limiter-threshold, -20, B0 5B 2C
            output-1#limiter-ratio, inf:1, B0 5C 44
            output-1#limiter-attack, 0.5, B0 5D 3D
            output-1#limiter-release, 1000, B0 5E 43
            output-1#hpf-frequency, 125, B0 5F 24
            output-1#hpf-frequency, 0, B0 5F 00
            output-1#lpf-frequency, 12600, B0 60 74
            output-1#lpf-frequency, 0, B0 60 00
            output-1#delay-coarse, 677.333333, B0 61 7F
            output-1#eq-bypass, OFF, B0 62 7F
            output-1#limiter-bypass, OFF, B0 63 7F
            output-1#hpf-lpf-bypass, OFF, B0 64 7F
            output-1#delay-bypass, OFF, B0 65 7F
            output-1#limiter-location, post-eq, B0 66 7F
            output-1#peq-1-bypass, OFF, B0 67 7F
            output-1#peq-12-bypass, ON, B0 72 00
            output-1#low-shelf-bypass, OFF, B0 73 7F
            output-1#high-shelf-bypass, OFF, B0 74 7F
            output-1#low-shelf-slope, 12, B0 76 7F
            output-1#high-shelf-slope, 6, B0 77 00
            output-1#delay, 10, F0 00 01 2A 02 05 00 01 60 01 F7
            output-1#delay, 1365.3125, F0 00 01 2A 02 05 00 7F 7F 03 F7
            output-1#preset, 3, C0 02
            device#preset, 2, F0 00 01 2A 02 16 01 F7
            """)
    void aCommandIsOneFrame(String id, String value, String frame) {
        assertEquals(value, protea.set(id, value).toString());
        assertEquals(List.of(frame), bench.writes());
    }

    @ParameterizedTest
    @EnumSource(names = {"EXPECTED", "ABSOLUTE_HIGH_SHELF", "ECHOES_WRITES"})
    void everyParameterTakesBothEndsOfItsRangeAndChangesNoOther(Dialect dialect) {
        ProteaRig own = new ProteaRig(dialect);
        RiggedDevice device = own.attach(UNLOCKED);
        List<? extends Parameter<?>> settings = device.device().catalog().parameters().stream()
                .filter(parameter -> parameter.id().startsWith("output-2#"))
                .filter(parameter -> parameter.access().writable() && parameter.role() != Role.PRESET)
                .toList();
        device.get("output-2#gain");
        for (Parameter<?> parameter : settings) {
            for (Value end : ends(parameter.scale())) {
                List<String> others = settings.stream()
                        .filter(other -> other != parameter && !(isDelay(other) && isDelay(parameter)))
                        .map(Parameter::id)
                        .toList();
                List<Value> before = others.stream().map(device::value).toList();
                assertEquals(end, device.set(parameter.id(), end), parameter.id());
                assertEquals(before, others.stream().map(device::value).toList(), parameter.id());
            }
        }
        Set<Integer> controllers = own.writes().stream()
                .filter(frame -> frame.startsWith("B1"))
                .map(frame -> Integer.parseInt(frame.split(" ")[1], 16))
                .collect(Collectors.toCollection(TreeSet::new));
        assertEquals(IntStream.rangeClosed(50, 119).boxed().toList(), List.copyOf(controllers));
        assertEquals(List.of(), own.unit.violations());
    }

    @Test
    void aFrequencyBetweenControllerStepsIsProvenByControllerFirst() {
        bench.unit.turn("output-1", 52, 68);
        assertEquals(Value.of(1029.3), protea.set("output-1#peq-1-frequency", "1030 Hz"));
        assertEquals(List.of("B0 32 45", "F0 00 01 2A 02 26 00 00 44 40 15 22 F7"), bench.writes());
        assertEquals(137, bench.unit.filterFrequency("output-1", 1));
    }

    @Test
    void theFilterMessageDoesNotUndoALevelSentMeanwhile() {
        var frequency = protea.device().set("output-1#peq-1-frequency", "1029.3");
        bench.rig.advance(Duration.ofMillis(150));
        protea.set("output-1#peq-1-gain", "-12");
        bench.rig.await(frequency);
        assertEquals(List.of("B0 32 45", "F0 00 01 2A 02 26 00 00 44 40 15 28 F7", "B0 34 20"), bench.writes());
    }

    @Test
    void aLostControllerDoesNotDiscreditTheFrequencies() {
        bench.line.connection().wire().loseNextRequests(1);
        assertEquals(Value.of(500), protea.set("output-1#peq-1-frequency", "500"));
        assertFalse(protea.status().toString().contains("frequencies"));
    }

    @Test
    void aUnitWithAnotherLayoutNeverGetsTheFilterMessage() {
        ProteaRig odd = new ProteaRig(Dialect.TOP_BIT_APART);
        IntStream.range(0, 12).forEach(filter -> odd.unit.turn("output-1", 50 + 3 * filter, 20));
        RiggedDevice device = odd.attach(UNLOCKED);
        assertTrue(
                refusal(() -> device.set("output-1#peq-1-frequency", "128.66")).contains("reports another"));
        assertEquals(Set.of("B0 32 21"), Set.copyOf(odd.writes()));
        assertEquals(Value.UNDEFINED, device.get("output-1#peq-2-frequency"));
        assertTrue(device.status().isOnline());
        assertTrue(device.status().toString().contains("shown as undefined"));
    }

    @Test
    void dataThatCannotBeInTheLayoutShowsNoFrequencies() {
        RiggedDevice device = new ProteaRig(Dialect.TOP_BIT_APART).attach(UNLOCKED);
        assertEquals(Value.UNDEFINED, device.get("output-1#low-shelf-frequency"));
        assertEquals(Value.UNDEFINED, device.value("output-1#peq-1-frequency"));
        assertEquals(Value.of(-20), device.value("output-1#gain"));
    }

    @Test
    void delayGoesToTheNearestSample() {
        protea.set("output-1#delay", "0.02");
        assertEquals(1, bench.unit.delaySamples("output-1"));
        assertEquals(Value.UNDEFINED, protea.value("output-1#delay-coarse"));
    }

    @ParameterizedTest
    @CsvSource({
        "output-1#lpf-frequency, 20, 33 to 20100 Hz; 0 is off",
        "output-1#lpf-frequency, 22000, 33 to 20100 Hz",
        "output-1#hpf-frequency, 5, 20 to 10600 Hz; 0 is off",
        "output-1#peq-1-gain, 10.5, -20 to 10 dB",
        "output-1#peq-1-bandwidth, 4, 0.025 to 3.333 oct",
        "output-1#high-shelf-frequency, 1000, 1633.92 to 20158.74 Hz",
        "output-1#delay, 1366, 0 to 1365.3125 ms",
        "output-1#delay, -1, 0 to 1365.3125 ms",
        "output-1#limiter-ratio, 5:1, inf:1",
        "output-1#preset, 129, 1 to 128",
        "device#preset, 0, 1 to 50",
        "device#preset, 51, 1 to 50",
        "output-1#name, Hall, read-only"
    })
    void aValueOutsideTheRangeIsRefusedWithTheRange(String id, String value, String range) {
        String text = refusal(() -> protea.set(id, value));
        assertTrue(text.contains(range), text);
        assertEquals(List.of(), bench.writes());
    }

    @Test
    void aLevelIsClampedAndCapped() {
        RiggedDevice capped = bench.attach(Map.of("midiChannels", "1", "maxGain", -7));
        assertEquals(Value.of(-7.3), capped.set("output-1#gain", "0"));
        assertEquals(Value.of(-7.3), capped.set("output-1#gain", "15"));
        assertEquals(Value.of(-35.5), capped.set("output-1#gain", "-300"));
        assertEquals(Double.NEGATIVE_INFINITY, bench.unit.gain("output-1"));
        assertEquals(-7.3, bench.unit.audit().loudestGain());
    }

    @Test
    void aSceneIsSentOnceAndEveryWatchedOutputIsReadAgain() {
        protea.watch("output-*#gain");
        protea.set("device#preset", "3");
        bench.rig.advance(Duration.ofMillis(600));
        assertEquals(1, bench.unit.audit().recalls());
        assertEquals(Value.of(-15.6), protea.value("output-4#gain"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSceneNearAGapCountsOnlyIfAPresetHasChanged(boolean isLost) {
        CompletableFuture<Value> recall = protea.device().set("device#preset", "3");
        bench.rig.advance(Duration.ofMillis(isLost ? 90 : 300));
        bench.line.connection().wire().loseNextRequests(isLost ? 2 : 1);
        bench.rig.advance(Duration.ofSeconds(5));
        assertEquals(
                List.of(isLost ? 0 : 1, isLost),
                List.of(bench.unit.audit().recalls(), recall.isCompletedExceptionally()));
    }

    @Test
    void theSceneFamilyOfTheDocumentsExampleIsASetting() {
        ProteaRig odd = new ProteaRig(Dialect.SCENE_FAMILY_1);
        odd.attach(Map.of("sceneFamily", 1)).set("device#preset", "2");
        assertEquals(List.of("F0 00 01 2A 01 16 01 F7"), odd.writes());
        assertEquals(2, odd.unit.preset());
    }

    @Test
    void anIgnoredProgramChangeIsReportedAndNotRepeated() {
        ProteaRig odd = new ProteaRig(Dialect.NO_PROGRAM_CHANGE);
        RiggedDevice device = odd.attach(UNLOCKED);
        assertEquals("The device did not take 3; it holds 1", refusal(() -> device.set("output-1#preset", "3")));
        assertEquals(List.of("C0 02"), odd.writes());
    }

    private static boolean isDelay(Parameter<?> parameter) {
        return List.of("delay", "delay-coarse").contains(parameter.name());
    }

    private static List<Value> ends(Scale scale) {
        if (scale instanceof Numeric numeric) {
            return List.of(
                    Value.of(numeric.steps().min()), Value.of(numeric.steps().max()));
        }
        if (scale instanceof Fader fader) {
            return List.of(Value.of(fader.lowest()), Value.of(fader.steps().max()));
        }
        if (scale instanceof Choice choice) {
            return choice.options().stream()
                    .map(option -> Value.of(option.value()))
                    .toList();
        }
        return List.of(Value.ON, Value.OFF);
    }
}
