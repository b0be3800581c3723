/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.checkup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.internal.device.DeviceStatus;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.driver.Transcript;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeSimulator;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.RiggedDevice;

/** A check-up shares the line with a thing that is in use. */
class BesideTheThingTest {
    private static RiggedDevice watched(CheckupRig checkupRig) {
        RiggedDevice thing = checkupRig.startThing();
        thing.watch("*#gain", "*#mute");
        checkupRig.rig.advance(Duration.ofSeconds(20));
        return thing;
    }

    @ParameterizedTest
    @EnumSource(Subject.class)
    void neitherDisturbsTheOther(Subject subject) {
        Findings alone = CheckupRig.of(subject).checkUp();
        CheckupRig checkupRig = CheckupRig.of(subject);
        RiggedDevice thing = watched(checkupRig);
        DeviceStatus status = thing.status();
        Set<RiggedDevice.Published> before = Set.copyOf(thing.published());

        Checkup<?> checkup = checkupRig.begin();
        checkupRig.rig.advanceUntil(() -> checkup.result().isDone() || !status.equals(thing.status()), Checkup.LONGEST);
        checkupRig.rig.advance(Duration.ofSeconds(10));

        assertEquals(status, thing.status());
        assertEquals(before, Set.copyOf(thing.published()));
        assertEquals(List.of(), thing.alarmEvents());
        Transcript beside = checkup.result().join().transcript();
        assertEquals(alone.transcript().unanswered(), beside.unanswered());
        assertEquals(alone.transcript().questions().size(), beside.questions().size());
    }

    @ParameterizedTest
    @EnumSource(Subject.class)
    void aMuteGoesAheadOfTheQuestions(Subject subject) {
        CheckupRig checkupRig = CheckupRig.of(subject);
        RiggedDevice thing = watched(checkupRig);
        String strip = checkupRig.simulator.strips().get(0);
        checkupRig
                .line
                .connection()
                .wire()
                .setFaults(Faults.NONE.delaying(Duration.ofMillis(20), Duration.ofMillis(20)));
        Checkup<?> checkup = checkupRig.begin();
        checkupRig.rig.advance(Duration.ofMillis(30));

        CompletableFuture<Value> muted = thing.device().set(strip + "#mute", Value.ON);

        assertFalse(checkup.result().isDone());
        assertTrue(checkupRig.rig.advanceUntil(() -> checkupRig.simulator.muted(strip), Duration.ofMillis(300)));
        assertEquals(Value.ON, checkupRig.rig.await(muted));
        assertTrue(checkupRig.rig.await(checkup.result()).identity().isPresent());
    }

    @Test
    void aMuteDoesNotWaitForAnIgnoredQuestionWhereTheUnitTakesSeveralAtOnce() {
        CheckupRig checkupRig = CheckupRig.of(Subject.POWERSOFT);
        RiggedDevice thing = watched(checkupRig);
        ((PowersoftSimulator) checkupRig.simulator).ignore(6);
        checkupRig.begin();
        checkupRig.rig.advance(Duration.ofMillis(100));

        thing.device().set("output-1#mute", Value.ON);

        assertTrue(checkupRig.simulator.muted("output-1"));
    }

    @Test
    void theThingsChannelsKeepFollowingOnASlowLine() {
        CheckupRig checkupRig = CheckupRig.of(Subject.B3_SERIAL);
        RiggedDevice thing = watched(checkupRig);
        Checkup<?> checkup = checkupRig.begin();
        checkupRig.simulator.setGain("output-1", -33);
        assertTrue(checkupRig.rig.advanceUntil(
                () -> thing.value("output-1#gain").equals(Value.of(-33)), Duration.ofSeconds(5)));
        assertFalse(checkup.result().isDone());
    }

    /** The acknowledgment of a command repeats the password, and a fader remote holds one. */
    @Test
    void noPasswordOnTheWireReachesTheFrames() {
        CheckupRig checkupRig = new CheckupRig(
                Subject.ASHLY_NE,
                clock -> {
                    AshlyNeSimulator unit = new AshlyNeSimulator(clock);
                    unit.secure("admin", "Sesame77");
                    return unit;
                },
                Map.of("username", "admin", "password", "Sesame77"));
        RiggedDevice thing = watched(checkupRig);
        String secret = HexFormat.of().formatHex("Sesame77".getBytes(StandardCharsets.US_ASCII));
        String mac = thing.identity().properties().get(Identity.MAC_ADDRESS).replace(":", "");
        byte[] remoteSetup =
                HexFormat.of().parseHex("8f8f8f8f" + mac + "010000002513" + "00".repeat(11) + secret + "ff");
        checkupRig
                .line
                .connection()
                .wire()
                .setFaults(Faults.NONE.delaying(Duration.ofMillis(20), Duration.ofMillis(40)));
        Checkup<?> checkup = checkupRig.begin();
        for (int turn = 0; !checkup.result().isDone(); turn++) {
            thing.device().set("output-1#mute", Value.of(turn % 2 == 0));
            checkupRig.line.connection().inject(remoteSetup);
            checkupRig.rig.advance(Duration.ofMillis(100));
        }

        List<String> frames = checkup.result().join().frames().stream()
                .map(frame -> HexFormat.of().formatHex(frame.bytes()))
                .toList();

        assertTrue(frames.stream().anyMatch(hex -> hex.matches("aaaaaaaa.*(2a){8}.*")));
        assertTrue(frames.stream().anyMatch(hex -> hex.matches("8f8f8f8f.*2513(00){11}(2a){8}ff")));
        assertTrue(frames.stream().noneMatch(hex -> hex.contains(secret)));
    }
}
