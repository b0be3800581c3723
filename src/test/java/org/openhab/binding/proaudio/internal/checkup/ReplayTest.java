/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.checkup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.internal.device.DeviceStatus;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.model.Option;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Polling;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.sim.replay.Report;
import org.openhab.binding.proaudio.testing.RiggedDevice;

/** A check-up's report, served as a device, gives the thing what the unit gave it. */
class ReplayTest {
    private record Seen(DeviceStatus status, Identity identity, Map<String, Value> values, List<Option> presets) {}

    private static List<View> channels(RiggedDevice thing) {
        assertTrue(thing.status().isOnline(), thing.status()::toString);
        return thing.device().catalog().views().stream()
                .filter(thing.device().settings()::isChannel)
                .toList();
    }

    private static Seen watchEverything(CheckupRig checkupRig) {
        RiggedDevice thing = checkupRig.startThing();
        List<View> channels = channels(thing);
        thing.watch(channels.stream().map(View::id).toArray(String[]::new));
        checkupRig.rig.advance(Duration.ofSeconds(20));
        assertTrue(thing.status().isOnline(), thing.status()::toString);
        Map<String, Value> values = new LinkedHashMap<>();
        // Meters move; the report's own are compared in another test.
        channels.forEach(view -> values.put(
                view.id(),
                view.parameter().polling() == Polling.METER
                        ? Value.of(thing.value(view.id()).isDefined())
                        : thing.value(view.id())));
        List<Option> presets = thing.device()
                .catalog()
                .parameter(Parameter.PRESET)
                .map(thing.device()::options)
                .orElse(List.of());
        return new Seen(thing.status(), thing.identity(), values, presets);
    }

    /** Each strip gets a level of its own, so that no value can pass for another. */
    private static CheckupRig inUse(CheckupRig checkupRig) {
        List<String> strips = checkupRig.simulator.strips();
        for (int index = 0; index < strips.size(); index++) {
            checkupRig.simulator.setGain(strips.get(index), -1.0 - index);
            checkupRig.simulator.setMuted(strips.get(index), index % 3 == 1);
        }
        checkupRig.simulator.faults().stream().limit(1).forEach(fault -> checkupRig.simulator.setFault(fault, true));
        return checkupRig;
    }

    static void assertReplaysAlike(CheckupRig unit) {
        Seen original = watchEverything(inUse(unit));
        Report report = unit.report();
        CheckupRig replay = CheckupRig.replaying(report);

        assertEquals(original, watchEverything(replay));
        assertTrue(original.values().values().stream()
                        .filter(Value::isDefined)
                        .distinct()
                        .count()
                >= 4);
        Report second = replay.report();
        assertEquals(report.values(), second.values());
        assertEquals(report.openPoints(), second.openPoints());
    }

    @ParameterizedTest
    @EnumSource(Subject.class)
    void givesTheSameChannelsAndValues(Subject subject) {
        assertReplaysAlike(CheckupRig.of(subject));
    }

    /** A thing with few items asks in other frames than the check-up did. */
    @ParameterizedTest
    @EnumSource(Subject.class)
    void answersForEachChannelAlone(Subject subject) {
        Report report = inUse(CheckupRig.of(subject)).report();
        RiggedDevice thing = CheckupRig.replaying(report).startThing();
        for (View view : channels(thing)) {
            if (view.form() == View.Form.PLAIN && view.parameter().access().readable()) {
                assertEquals(
                        report.values().get(view.id()), thing.get(view.id()).toString(), view.id());
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Subject.class)
    void givesTheMetersOfTheMomentAndTakesNoWrite(Subject subject) {
        CheckupRig unit = inUse(CheckupRig.of(subject));
        unit.simulator.playMusic(unit.rig.clock());
        unit.startThing();
        unit.rig.advance(Duration.ofSeconds(1));
        Report report = unit.report();
        CheckupRig replay = CheckupRig.replaying(report);
        RiggedDevice thing = replay.startThing();
        String gain = unit.simulator.strips().get(0) + "#gain";

        assertThrows(ControlException.class, () -> thing.set(gain, "-33"));

        assertEquals(report.values(), replay.report().values());
    }

    @ParameterizedTest
    @EnumSource(Subject.class)
    void replaysASilentUnitAsSilent(Subject subject) {
        CheckupRig unit = CheckupRig.of(subject);
        unit.line.connection().wire().loseNextReplies(Integer.MAX_VALUE);
        CheckupRig replay = CheckupRig.replaying(unit.report());
        assertEquals(
                DeviceStatus.State.UNREACHABLE, replay.startThing().status().state());
    }
}
