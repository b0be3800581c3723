/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.powersoft.Variant;

/** Amplifiers on which a gain write might move another fader than the one that is read back. */
class StrayGainsTest extends PowersoftRig {
    private static final String GAIN = "output-1#gain";
    private static final Map<String, Object> WRITEMULTI = Map.of("writeMulti", true);

    @Test
    void withTheBlocksInExtronsOrderAStepDownRaisesNothing() {
        simulator.follow(Variant.OUTPUT_GAINS_FIRST);
        simulator.setGain("output-1", -40);
        connect();

        assertEquals(Value.of(-1), rig.await(amp.device().adjust(GAIN, -1)));

        assertEquals(List.of(-40.0, -20.0, -20.0, -20.0, -1.0, 0.0, 0.0, 0.0), levels());
        assertEquals(List.of(), amp.status().details());
        assertEquals(Map.of("gain writes", "commands 4 and 5: moved the fader that READGM shows"), driver.findings());
    }

    @ParameterizedTest(name = "{0}, {2} to {3}")
    @CsvSource({
        "OUTPUT_GAINS_FIRST,   false, output-1#gain, -1,  input-1#gain",
        "OUTPUT_GAINS_FIRST,   false, output-1#gain, 0,   input-1#gain",
        "OUTPUT_GAINS_FIRST,   false, input-3#gain,  -50, output-3#gain",
        "SINGLE_GAINS_SWAPPED, true,  input-2#gain,  -3,  output-2#gain",
        "SINGLE_GAINS_SWAPPED, true,  output-4#gain, -30, input-4#gain",
        "PAIRED_GAINS,         true,  output-1#gain, -6,  output-2#gain"
    })
    void aStrayWriteIsUndoneAndIsTheLast(Variant variant, boolean single, String id, String level, String moved) {
        simulator.follow(variant);
        connect(Map.of("writeMulti", !single));
        List<Double> before = levels();

        String refusal =
                assertThrows(ControlException.class, () -> amp.set(id, level)).text();
        rig.advance(Duration.ofMillis(20));

        assertEquals(before, levels());
        assertTrue(refusal.startsWith("A write to " + id + " moved " + moved + "."), refusal);
        assertEquals("[" + refusal + "]", amp.status().details().toString());
        assertTrue(amp.status().isOnline());

        wire().clearArrivals();
        assertThrows(ControlException.class, () -> amp.set("output-2#gain", "-33"));
        assertThrows(ControlException.class, () -> rig.await(amp.device().adjust("input-4#gain", -1)));
        amp.set("output-1#mute", "ON");
        pass(10);
        assertEquals(0, sent(4).size() + sent(5).size() + sent(8).size());
        assertTrue(simulator.muted("output-1"));
    }

    @Test
    void aBurstOfCommandsLeavesNothingAstray() {
        simulator.follow(Variant.OUTPUT_GAINS_FIRST);
        connect(WRITEMULTI);
        wire().setFaults(Faults.NONE.delaying(Duration.ofMillis(10), Duration.ofMillis(10)));
        List<Double> before = levels();

        for (int turn = 0; turn < 40; turn++) {
            amp.device().set("output-" + (1 + turn / 10) + "#gain", Value.of(-1 - turn % 10));
            rig.advance(Duration.ofMillis(7));
        }
        pass(2);

        assertEquals(before, levels());
        assertTrue(amp.status().details().toString().contains("writes no more gains"));
    }

    @ParameterizedTest(name = "{0} s")
    @ValueSource(ints = {2, 30})
    void aStrayRiseIsUndoneAfterAnOutage(int seconds) {
        simulator.follow(Variant.OUTPUT_GAINS_FIRST);
        boolean[] cut = {false};
        connect(
                (request, sender) -> {
                    if (!cut[0]) {
                        simulator.received(request, sender);
                        cut[0] = request[1] == 8 && simulator.gain("output-1") > -20;
                    }
                },
                WRITEMULTI);

        amp.device().set(GAIN, "-1");
        pass(seconds);
        assertEquals(-1, simulator.gain("output-1"));
        cut[0] = false;
        pass(6);

        assertEquals(-20, simulator.gain("output-1"));
    }

    @Test
    void anUndoThatIsLostWithTheLinkIsSentOnItsReturn() {
        simulator.follow(Variant.OUTPUT_GAINS_FIRST);
        connect(WRITEMULTI);

        assertThrows(ControlException.class, () -> amp.set(GAIN, "-1"));
        amp.line().connection().unplug();
        pass(30);
        assertEquals(-1, simulator.gain("output-1"));
        amp.line().connection().plugIn();
        pass(6);

        assertEquals(-20, simulator.gain("output-1"));
    }

    @Test
    void anUndoStaysWithinMaxGain() {
        simulator.follow(Variant.SINGLE_GAINS_SWAPPED);
        connect(Map.of("maxGain", -6));

        assertThrows(ControlException.class, () -> amp.set(GAIN, "-30"));
        pass(1);

        assertEquals(-6, simulator.gain("input-1"));
    }

    @Test
    void whatOthersChangeMeanwhileIsLeftAlone() {
        connect(
                (request, sender) -> {
                    if (request[1] == 5) {
                        simulator.setGain("input-1", -7);
                    }
                    simulator.received(request, sender);
                },
                Map.of());

        amp.set(GAIN, "-30");
        CompletableFuture<?>[] together = simulator.strips().stream()
                .filter(strip -> !strip.equals("input-1"))
                .map(strip -> amp.device().set(strip + "#gain", "-25"))
                .toArray(CompletableFuture<?>[]::new);
        rig.await(CompletableFuture.allOf(together));

        assertEquals(List.of(-25.0, -25.0, -25.0, -25.0, -7.0, -25.0, -25.0, -25.0), levels());
        assertEquals(List.of(), amp.status().details());
    }

    @Test
    void twoOwnWritesToAnotherFaderDuringATrialAreNoStray() {
        connect(Map.of());
        amp.set("output-3#gain", "-10");
        pass(1);
        for (int millis = 0; millis < 3; millis++) {
            String level = String.valueOf(-30 - millis);
            CompletableFuture<?> trial = amp.device().set("input-" + (millis + 1) + "#gain", level);
            amp.device().set("output-3#gain", level);
            rig.advance(Duration.ofMillis(millis));
            amp.set("output-3#gain", "-50");
            rig.await(trial);
            pass(1);
        }

        assertEquals(List.of(), amp.status().details());
    }

    @Test
    void aFaderThatHasMovedAloneCostsNoMoreReads() {
        connect(Map.of("refreshInterval", 3600));
        amp.set(GAIN, "-30");
        wire().clearArrivals();

        amp.set(GAIN, "-31");

        assertEquals(5, wire().arrivals().get(0).bytes()[1]);
        assertEquals(2, wire().arrivalCount());
    }

    private List<Double> levels() {
        return simulator.strips().stream().map(simulator::gain).toList();
    }
}
