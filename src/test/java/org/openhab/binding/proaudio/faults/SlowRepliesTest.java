/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.proaudio.internal.driver.Probe;
import org.openhab.binding.proaudio.internal.family.Families;
import org.openhab.binding.proaudio.internal.family.bose.protocol.ControlSpaceProbe;
import org.openhab.binding.proaudio.internal.handler.Family;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.Simulator;
import org.openhab.binding.proaudio.testing.DeviceRig;
import org.openhab.binding.proaudio.testing.RiggedDevice;
import org.openhab.binding.proaudio.testing.RiggedLine;

/** A unit of each family whose every reply takes 0.5 to 2 s, in virtual time. */
class SlowRepliesTest {
    private final DeviceRig rig = new DeviceRig();
    private RiggedLine line;
    private String gain;
    private String mute;

    static Stream<Arguments> cases() {
        return Stream.of(Subject.values())
                .flatMap(subject -> Stream.of(500, 1000, 2000).map(millis -> Arguments.of(subject, millis)));
    }

    @ParameterizedTest(name = "{0} {1} ms")
    @MethodSource("cases")
    void aSlowUnitIsTheSameDeviceAsAFastOne(Subject subject, int millis) {
        RiggedDevice fast = connect(subject, 0);
        RiggedDevice slow = connect(subject, millis);
        assertEquals(fast.identity(), slow.identity());
        assertEquals(ids(fast), ids(slow));
        assertEquals(fast.get(gain), slow.get(gain));
        assertObeys(slow);
        assertEquals(fast.status(), slow.status());
    }

    @ParameterizedTest(name = "{0} {1} ms")
    @MethodSource("cases")
    void aUnitThatBecomesSlowStaysOnlineAndObeys(Subject subject, int millis) {
        RiggedDevice unit = connect(subject, 0);
        unit.watch(gain, mute);
        rig.advance(Duration.ofSeconds(5));
        delayReplies(millis);
        assertStaysOnline(unit);
        assertObeys(unit);
    }

    @ParameterizedTest(name = "{0} {1} ms")
    @MethodSource("cases")
    void theFirstSlowReplyFailsNoMute(Subject subject, int millis) {
        RiggedDevice unit = connect(subject, 0);
        rig.advance(Duration.ofSeconds(5));
        delayReplies(millis);
        assertEquals(Value.ON, unit.set(mute, Value.ON));
    }

    @ParameterizedTest(name = "{0} {1} ms")
    @MethodSource("cases")
    void aScanFindsTheUnitAsItDoesAFastOne(Subject subject, int millis) {
        // On a cable the families' probes take turns, so they cannot each wait long.
        int delay = subject.medium() == Medium.UDP ? millis : 500;
        assertEquals(scan(subject, 0), scan(subject, delay));
    }

    private Probe.Found scan(Subject subject, int millis) {
        Simulator simulator = subject.simulator(rig.clock());
        line = rig.line(simulator, subject.medium());
        line.attach(subject.driver(simulator.thing()), Map.of()).device().close();
        delayReplies(millis);
        Family family = Families.named(simulator.thing().type()).orElseThrow();
        // The processors' probe finds Bose's amplifiers too.
        Probe probe = family.probe().map(make -> make.apply(subject.medium())).orElseGet(ControlSpaceProbe::new);
        return line.probe(probe).orElseThrow();
    }

    private void assertObeys(RiggedDevice unit) {
        unit.watch(gain, mute);
        rig.advance(Duration.ofSeconds(30));
        long timedOut = unit.device().traffic().statistics().timedOut();
        assertEquals(Value.of(-20), unit.set(gain, Value.of(-20)));
        assertEquals(Value.ON, unit.set(mute, Value.ON));
        assertEquals(Value.OFF, unit.set(mute, Value.OFF));
        assertStaysOnline(unit);
        assertEquals(timedOut, unit.device().traffic().statistics().timedOut(), "timeouts");
    }

    private void assertStaysOnline(RiggedDevice unit) {
        assertFalse(rig.advanceUntil(() -> !unit.status().isOnline(), Duration.ofMinutes(1)), "went offline");
    }

    private RiggedDevice connect(Subject subject, int millis) {
        Simulator simulator = subject.simulator(rig.clock());
        line = rig.line(simulator, subject.medium());
        gain = simulator.strips().get(0) + "#gain";
        mute = simulator.strips().get(0) + "#mute";
        delayReplies(millis);
        RiggedDevice unit = line.attach(subject.driver(simulator.thing()), Map.of());
        assertTrue(
                rig.advanceUntil(() -> unit.status().isOnline(), Duration.ofMinutes(1)),
                () -> unit.status().toString());
        return unit;
    }

    private void delayReplies(int millis) {
        Duration delay = Duration.ofMillis(millis);
        line.connection().wire().setFaults(Faults.NONE.delaying(delay, delay));
    }

    private static List<String> ids(RiggedDevice unit) {
        return unit.device().catalog().views().stream().map(View::id).toList();
    }
}
