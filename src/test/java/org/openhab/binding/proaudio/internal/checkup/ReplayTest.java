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

    private static Seen watchEverything(Ward ward) {
        RiggedDevice thing = ward.startThing();
        List<View> channels = channels(thing);
        thing.watch(channels.stream().map(View::id).toArray(String[]::new));
        ward.rig.advance(Duration.ofSeconds(20));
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
    private static Ward inUse(Ward ward) {
        List<String> strips = ward.simulator.strips();
        for (int index = 0; index < strips.size(); index++) {
            ward.simulator.setGain(strips.get(index), -1.0 - index);
            ward.simulator.setMuted(strips.get(index), index % 3 == 1);
        }
        ward.simulator.faults().stream().limit(1).forEach(fault -> ward.simulator.setFault(fault, true));
        return ward;
    }

    static void assertReplaysAlike(Ward unit) {
        Seen original = watchEverything(inUse(unit));
        Report report = unit.report();
        Ward replay = Ward.replaying(report);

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
        assertReplaysAlike(Ward.of(subject));
    }

    /** A thing with few items asks in other frames than the check-up did. */
    @ParameterizedTest
    @EnumSource(Subject.class)
    void answersForEachChannelAlone(Subject subject) {
        Report report = inUse(Ward.of(subject)).report();
        RiggedDevice thing = Ward.replaying(report).startThing();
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
        Ward unit = inUse(Ward.of(subject));
        unit.simulator.playMusic(unit.rig.clock());
        unit.startThing();
        unit.rig.advance(Duration.ofSeconds(1));
        Report report = unit.report();
        Ward replay = Ward.replaying(report);
        RiggedDevice thing = replay.startThing();
        String gain = unit.simulator.strips().get(0) + "#gain";

        assertThrows(ControlException.class, () -> thing.set(gain, "-33"));

        assertEquals(report.values(), replay.report().values());
    }

    @ParameterizedTest
    @EnumSource(Subject.class)
    void replaysASilentUnitAsSilent(Subject subject) {
        Ward unit = Ward.of(subject);
        unit.line.connection().wire().loseNextReplies(Integer.MAX_VALUE);
        Ward replay = Ward.replaying(unit.report());
        assertEquals(
                DeviceStatus.State.UNREACHABLE, replay.startThing().status().state());
    }
}
