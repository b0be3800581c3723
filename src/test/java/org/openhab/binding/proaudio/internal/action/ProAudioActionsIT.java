/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.action;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openhab.binding.proaudio.internal.ProAudioHandlerFactory;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.TestHost;
import org.openhab.core.library.types.PercentType;
import org.openhab.core.library.types.QuantityType;
import org.openhab.core.library.unit.Units;
import org.openhab.core.thing.binding.ThingActions;

class ProAudioActionsIT {
    private static final String GAIN = "output-1#gain";

    @RegisterExtension
    final TestHost host = new TestHost(ProAudioHandlerFactory.class);

    private final PowersoftSimulator simulator = new PowersoftSimulator(SimClock.system());
    private ThingActions actions;

    @BeforeEach
    void connect() throws Exception {
        simulator.setGain("output-1", -10);
        actions = host.connect(simulator, Map.of("maxGain", -3)).service(ProAudioActions.class);
    }

    private static String error(Map<String, Object> outputs) {
        assertEquals(Set.of("error"), outputs.keySet());
        return (String) outputs.get("error");
    }

    @Test
    void getsAndSetsWithoutALink() {
        assertEquals(Map.of("result", -10.0), ProAudioActions.get(actions, " Output-1#Gain "));
        assertEquals(Map.of("result", -20.5), ProAudioActions.set(actions, GAIN, "-20,5 dB"));
        assertEquals(Map.of("result", -21.0), ProAudioActions.set(actions, GAIN, -21));
        assertEquals(Map.of("result", -3.0), ProAudioActions.set(actions, GAIN, new QuantityType<>(0, Units.DECIBEL)));
        assertEquals(Map.of("result", true), ProAudioActions.set(actions, "output-1#mute", true));
        assertEquals(-3, simulator.gain("output-1"));
        assertTrue(simulator.muted("output-1"));
    }

    @Test
    void adjustsFromWhatTheDeviceHoldsNow() {
        ProAudioActions.get(actions, GAIN);
        simulator.setGain("output-1", -40);
        assertEquals(Map.of("result", -43.0), ProAudioActions.adjust(actions, GAIN, -3));
        assertEquals(
                Map.of("result", -41.5), ProAudioActions.adjust(actions, GAIN, new QuantityType<>(1.5, Units.DECIBEL)));
        assertEquals(-41.5, simulator.gain("output-1"));
        simulator.setGain("output-1", -5);
        assertEquals(Map.of("result", -3.0), ProAudioActions.adjust(actions, GAIN, 6));
    }

    @Test
    void adjustsOnlyAFaderAndOnlyByDecibels() {
        assertTrue(error(ProAudioActions.adjust(actions, GAIN, null))
                .startsWith("The input decibels needs a plain number"));
        assertTrue(
                error(ProAudioActions.adjust(actions, GAIN, new PercentType(5))).contains("percentage"));
        assertTrue(error(ProAudioActions.adjust(actions, GAIN, new QuantityType<>(2, Units.ONE)))
                .contains("power ratio"));
        assertTrue(error(ProAudioActions.adjust(actions, GAIN, Double.NaN)).contains("not allowed"));
        assertTrue(error(ProAudioActions.adjust(actions, GAIN, Double.POSITIVE_INFINITY))
                .contains("not allowed"));
        assertEquals("output-1#mute is not a fader", error(ProAudioActions.adjust(actions, "output-1#mute", 1)));
        assertEquals(Double.NEGATIVE_INFINITY, simulator.audit().loudestGain());
    }

    @Test
    void togglesASwitchFromWhatTheDeviceHoldsNow() {
        ProAudioActions.get(actions, "output-1#mute");
        simulator.setMuted("output-1", true);
        assertEquals(Map.of("result", false), ProAudioActions.set(actions, "output-1#mute", "TOGGLE"));
        assertEquals(Map.of("result", true), ProAudioActions.set(actions, "output-1#mute", "toggle"));
        assertTrue(simulator.muted("output-1"));
        assertTrue(error(ProAudioActions.set(actions, GAIN, "TOGGLE")).contains("not allowed"));
    }

    @Test
    void aMissingOrUnitlessLevelWritesNothing() {
        QuantityType<?> unitless = new QuantityType<>(-0.99, Units.ONE);
        assertEquals("The input value is missing", error(ProAudioActions.set(actions, GAIN, null)));
        assertEquals(
                "The input gain needs a plain number such as -6.5, without a unit or a comma",
                error(ProAudioActions.fade(actions, GAIN, null, 1)));
        assertTrue(error(ProAudioActions.set(actions, GAIN, unitless)).contains("power ratio"));
        assertTrue(error(ProAudioActions.fade(actions, GAIN, unitless, 1)).contains("power ratio"));
        assertTrue(error(ProAudioActions.fade(actions, GAIN, new PercentType(5), 1))
                .contains("percentage"));
        assertEquals("'-1' is not allowed; expected 0 to 86400 s", error(ProAudioActions.fade(actions, GAIN, -20, -1)));
        assertEquals("output-1#mute is not a fader", error(ProAudioActions.fade(actions, "output-1#mute", -20, 1)));
        assertEquals(Double.NEGATIVE_INFINITY, simulator.audit().loudestGain());
    }

    @Test
    void aVolumeIsNotFadedBecauseZeroWouldMeanFullLevel() {
        assertEquals(
                "A fade is in dB, not percent: use output-1#gain",
                error(ProAudioActions.fade(actions, "output-1#volume", 0, 0)));
        assertEquals(Double.NEGATIVE_INFINITY, simulator.audit().loudestGain());
    }

    @Test
    void muteAllTakesOnlyAClearYesOrNo() {
        assertEquals(Map.of("result", simulator.strips().size()), ProAudioActions.muteAll(actions, "ON"));
        assertEquals(
                "The input mute cannot be 'of'; expected ON, OFF, true or false",
                error(ProAudioActions.muteAll(actions, "of")));
        assertTrue(simulator.strips().stream().allMatch(simulator::muted));
        ProAudioActions.muteAll(actions, false);
        assertTrue(simulator.strips().stream().noneMatch(simulator::muted));
    }

    @Test
    void theUiChoosesBetweenTwoActionsWithoutInputs() {
        assertEquals(Map.of("result", simulator.strips().size()), ProAudioActions.muteEverything(actions));
        assertTrue(simulator.strips().stream().allMatch(simulator::muted));
        ProAudioActions.unmuteEverything(actions);
        assertTrue(simulator.strips().stream().noneMatch(simulator::muted));
    }

    @Test
    void lowersTheMusicAndPutsItBack() {
        String snapshot = (String) ProAudioActions.snapshot(actions).get("result");
        assertEquals(Map.of("result", -40.0), ProAudioActions.fade(actions, GAIN, -40, 0.2));
        eventually(() -> assertEquals(-40, simulator.gain("output-1")));
        assertEquals(Map.of("result", 1), ProAudioActions.restore(actions, snapshot));
        assertEquals(-10, simulator.gain("output-1"));
    }

    @Test
    void refusesTheSnapshotOfAnotherKindOfDevice() {
        String foreign = new Snapshot("b3-dsp", Map.of(GAIN, Value.of(-5))).toJson();
        assertEquals(
                "The snapshot is of a b3-dsp thing, and this is a powersoft",
                error(ProAudioActions.restore(actions, foreign)));
        assertEquals(-10, simulator.gain("output-1"));
    }
}
