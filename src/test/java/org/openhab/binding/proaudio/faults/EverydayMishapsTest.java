/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.strip.model.Fade;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.sim.Wire;
import org.openhab.binding.proaudio.testing.DeviceRig;
import org.openhab.binding.proaudio.testing.Log;
import org.openhab.binding.proaudio.testing.RiggedDevice;

/** What ordinary rules, knobs and networks do to every kind of device. */
class EverydayMishapsTest {
    @RegisterExtension
    final Log log = new Log();

    private final DeviceRig rig = new DeviceRig();
    private Simulator unit;
    private String strip;
    private String gain;
    private String volume;
    private String mute;
    private RiggedDevice thing;
    private DeviceControl<?> device;

    @ParameterizedTest
    @EnumSource
    void aLostMinusIsRefused(Subject subject) {
        start(subject, -30, Map.of());
        assertTrue(assertThrows(ControlException.class, () -> thing.set(gain, "30"))
                .text()
                .contains("minus"));
        assertLevel(-30, unit.gain(strip));
    }

    @ParameterizedTest
    @EnumSource
    void onWaitsForThePercentageThatFollowsIt(Subject subject) {
        start(subject, -3, Map.of("minGain", -30));
        thing.set(volume, "OFF");
        device.set(volume, "ON");
        seconds(0.1);
        device.set(volume, "10");
        assertLevel(-27, loudestWithin(3));
    }

    @ParameterizedTest
    @EnumSource
    void onReturnsToTheLevelBeforeAFadeOut(Subject subject) {
        start(subject, -12, Map.of());
        rig.await(rig.await(device.fade(gain, -60, Duration.ofSeconds(4))).arrival());
        seconds(5);
        thing.set(volume, "ON");
        assertLevel(-12, unit.gain(strip));
    }

    @ParameterizedTest
    @EnumSource
    void aWallControlStartsAtMinGainAndMovesByStepSize(Subject subject) {
        start(subject, -12, Map.of("minGain", -14, "stepSize", 3, "onGain", -6));
        assertEquals(Value.of(0), thing.set(volume, "OFF"));
        thing.set(volume, "INCREASE");
        assertLevel(-14, unit.gain(strip));
        thing.set(volume, "INCREASE");
        assertLevel(-11, unit.gain(strip));
        thing.set(volume, "OFF");
        thing.set(volume, "ON");
        assertLevel(-6, unit.gain(strip));
    }

    @ParameterizedTest
    @EnumSource
    void adjustAndToggleStartFromWhatTheDeviceHolds(Subject subject) {
        start(subject, -12, Map.of());
        unit.setGain(strip, -14);
        unit.setMuted(strip, true);
        assertEquals(Value.OFF, thing.set(mute, " toggle"));
        rig.await(device.adjust(gain, 4));
        assertLevel(-10, unit.gain(strip));
    }

    @ParameterizedTest
    @EnumSource
    void aFaderAboveItsCapIsNamedAndLeftAlone(Subject subject) {
        start(subject, -3, Map.of("maxGain", -10));
        seconds(10);
        assertTrue(thing.status().toString().contains(gain), thing.status().toString());
        assertLevel(-3, unit.gain(strip));
        thing.set(gain, "-20");
        assertFalse(thing.status().toString().contains(gain));
    }

    @ParameterizedTest
    @EnumSource
    void fadersAboveTheirCapAreNoWarningEach(Subject subject) {
        start(subject, -3, Map.of("maxGain", -20));
        seconds(30);
        List<String> warnings = log.lines().stream()
                .filter(line -> line.contains("Above maxGain"))
                .toList();
        assertTrue(warnings.size() <= 2, warnings.toString());
        assertTrue(
                warnings.get(warnings.size() - 1)
                        .endsWith(thing.status().details().get(0).toString()),
                warnings.toString());
    }

    @ParameterizedTest
    @EnumSource
    void enforceMaxGainLowersWhatARebootOrAPresetLeft(Subject subject) {
        start(subject, -3, Map.of("maxGain", -20, "enforceMaxGain", true));
        seconds(30);
        assertTrue(unit.gain(strip) <= -20);
        unit.presets().stream()
                .findFirst()
                .ifPresentOrElse(
                        preset -> thing.set("device#preset", String.valueOf(preset)), () -> unit.setGain(strip, -3));
        seconds(30);
        assertTrue(unit.gain(strip) <= -20);
    }

    @ParameterizedTest
    @EnumSource
    void aMuteOutlastsAShortAndALongGap(Subject subject) {
        start(subject, -12, Map.of());
        for (double gap : new double[] {4.6, 20, 40}) {
            thing.set(mute, "OFF");
            wire().setFaults(Faults.SILENT);
            device.set(mute, "ON");
            seconds(gap);
            wire().setFaults(Faults.NONE);
            seconds(7);
            assertTrue(unit.muted(strip));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aMuteSaysThatItIsOwedAndIsGivenUpForANewerCommand(Subject subject) {
        start(subject, -12, Map.of());
        wire().setFaults(Faults.SILENT);
        CompletableFuture<Value> old = device.set(mute, "ON");
        seconds(10);
        assertTrue(old.isDone()
                && assertThrows(ControlException.class, () -> rig.await(old)).isOwed());
        device.set(mute, "ON");
        device.set(mute, "OFF");
        wire().setFaults(Faults.NONE);
        seconds(15);
        assertTrue(thing.status().isOnline());
        assertFalse(unit.muted(strip));
    }

    @ParameterizedTest
    @EnumSource
    void aMutePassesStepsAndARecallAndHoldsAfterIt(Subject subject) {
        start(subject, -12, Map.of());
        for (int step = 0; step < 20; step++) {
            device.set(gain, "DECREASE");
        }
        unit.presets().stream().limit(1).forEach(preset -> device.set("device#preset", String.valueOf(preset)));
        CompletableFuture<Value> muting = device.set(mute, "ON");
        assertTrue(rig.advanceUntil(() -> unit.muted(strip), Duration.ofMillis(800)));
        rig.await(muting);
        assertEquals(unit.presets().isEmpty() ? 0 : 1, unit.audit().recalls());
        assertTrue(unit.muted(strip));
    }

    @ParameterizedTest
    @EnumSource
    void aLevelStopsRisingWhenTheKnobStops(Subject subject) {
        start(subject, -35, Map.of());
        for (int step = 0; step < 30; step++) {
            seconds(0.04);
            device.set(gain, "INCREASE");
        }
        seconds(0.5);
        double soonAfter = unit.gain(strip);
        assertTrue(soonAfter > -35);
        assertTrue(loudestWithin(10) <= soonAfter + (subject.name().startsWith("PROTEA") ? 6 : 1));
    }

    @ParameterizedTest
    @EnumSource
    void theFrontPanelEndsAFade(Subject subject) {
        start(subject, -10, Map.of());
        Fade fading = rig.await(device.fade(gain, -15, Duration.ofSeconds(60)));
        seconds(3.33);
        unit.setGain(strip, -20);
        assertLevel(-20, loudestWithin(60));
        assertTrue(fading.arrival().isCompletedExceptionally());
    }

    @ParameterizedTest
    @MethodSource(Subject.SOURCE + "withPresets")
    void aPresetIsPublishedWhenRecalledButNotAtEachPoll(Subject subject) {
        start(subject, -10, Map.of());
        thing.watch("device#preset");
        String preset = String.valueOf(unit.presets().get(0));
        thing.set("device#preset", preset);
        seconds(5);
        thing.published().clear();
        seconds(70);
        assertEquals(0, presetsPublished());
        thing.set("device#preset", preset);
        seconds(10);
        assertEquals(1, presetsPublished());
    }

    private void start(Subject subject, double level, Map<String, ?> settings) {
        unit = subject.simulator(rig.clock());
        strip = unit.strips().contains("output-1") ? "output-1" : unit.strips().get(0);
        gain = strip + "#gain";
        volume = strip + "#volume";
        mute = strip + "#mute";
        unit.setGain(strip, level);
        unit.setMuted(strip, false);
        thing = rig.line(unit, subject.medium()).attach(subject.driver(unit.thing()), settings);
        device = thing.device();
        thing.watch(gain, mute);
        seconds(10);
    }

    /** A Protea's steps are uneven. */
    private void assertLevel(double expected, double held) {
        assertEquals(((Fader) thing.view(gain).scale()).nearest(expected), held, 0.05);
    }

    private long presetsPublished() {
        return thing.published().stream()
                .filter(state -> state.id().equals("device#preset"))
                .count();
    }

    private Wire wire() {
        return thing.line().connection().wire();
    }

    private double loudestWithin(int seconds) {
        double loudest = unit.gain(strip);
        for (int tick = 0; tick < seconds * 100; tick++) {
            seconds(0.01);
            loudest = Math.max(loudest, unit.gain(strip));
        }
        return loudest;
    }

    private void seconds(double time) {
        rig.advance(Duration.ofMillis(Math.round(time * 1000)));
    }
}
