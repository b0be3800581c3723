/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.protea.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.internal.family.protea.protocol.ProteaRig.UNLOCKED;
import static org.openhab.binding.proaudio.internal.family.protea.protocol.ProteaRig.refusal;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.driver.Probe;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.sim.Faults;
import org.openhab.binding.proaudio.testing.RiggedDevice;

/** Reading, presence, timing and discovery on a slow line. */
class ProteaLineTest {
    private final ProteaRig bench = new ProteaRig();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void oneInquiryGivesTheWholeChannel(boolean absoluteShelf) {
        RiggedDevice protea = bench.attach(UNLOCKED);
        bench.setFaults(Faults.NONE);
        bench.line.connection().wire().loseNextReplies(1);
        var name = protea.device().get("output-1#name");
        bench.line.connection().inject(Samples.bytes(absoluteShelf ? Samples.DATA_WITH_ABSOLUTE_SHELF : Samples.DATA));
        assertEquals(Value.of("Vocal"), bench.rig.await(name));
        String expected = """
                preset=3 mute=OFF gain=0 eq-bypass=OFF peq-1-frequency=1029.3 peq-1-bandwidth=1 peq-1-gain=-3
                peq-1-bypass=OFF peq-2-frequency=1000 peq-2-bypass=ON peq-12-gain=0 peq-12-bypass=ON
                low-shelf-frequency=125 low-shelf-gain=0 low-shelf-slope=6 high-shelf-frequency=8000 high-shelf-gain=0
                limiter-threshold=0 limiter-ratio=4:1 limiter-attack=5 limiter-release=100 limiter-location=post-eq
                limiter-bypass=ON hpf-frequency=0 lpf-frequency=0 hpf-lpf-bypass=ON delay=10 delay-bypass=OFF""";
        for (String entry : expected.split("\\s")) {
            String id = entry.split("=")[0];
            assertEquals(entry, id + "=" + protea.value("output-1#" + id));
        }
        assertEquals(1, bench.frames().size());
    }

    @Test
    void aRoundAsksOnceForEachWatchedOutputAndWritesNothing() {
        RiggedDevice protea = bench.attach(UNLOCKED);
        protea.watch("output-1#*", "output-3#*");
        bench.rig.advance(Duration.ofSeconds(1));
        bench.line.sent().clear();
        bench.unit.setGain("output-3", -6);
        bench.rig.advance(Duration.ofSeconds(2));
        assertEquals(List.of("F0 00 01 2A 02 00 00 01 F7", "F0 00 01 2A 02 00 0A 01 F7"), bench.frames());
        assertEquals(Value.of(-6), protea.value("output-3#gain"));
    }

    @Test
    void aCommandWaitsForAtMostOneReplyWhateverTheOtherThingsPoll() {
        RiggedDevice first = bench.attach(Map.of("midiChannels", "1,2", "refreshInterval", 1));
        RiggedDevice second = bench.attach(Map.of("midiChannels", "16,11", "refreshInterval", 1));
        first.watch("*");
        second.watch("*");
        for (int round = 0; round < 100; round++) {
            bench.rig.advance(Duration.ofMillis(37));
            double level = round % 2 == 0 ? -6 : -14;
            second.device().set("output-1#gain", Value.of(level));
            assertTrue(bench.rig.advanceUntil(
                    () -> bench.unit.gain("output-4") == level, ProteaRig.REPLY_TIME.plusMillis(2)));
        }
        assertEquals(-20, bench.unit.gain("output-1"));
    }

    @Test
    void aSlidersLastValueArrivesAndAMuteIsTheNextFrame() {
        RiggedDevice protea = bench.attach(UNLOCKED);
        protea.watch("*");
        for (int percent = 1; percent <= 100; percent++) {
            protea.device().set("output-1#volume", Value.of(percent));
            if (percent == 55) {
                bench.line.sent().clear();
                protea.device().set("output-2#mute", Value.ON);
            }
            bench.rig.advance(Duration.ofMillis(10));
        }
        assertEquals("B1 75 7F", bench.frames().get(0));
        assertTrue(bench.rig.advanceUntil(() -> bench.unit.gain("output-1") == 6, ProteaRig.REPLY_TIME));
    }

    @Test
    void aThingWithNoneOfItsChannelsIsOfflineAndLeavesTheOthersAlone() {
        RiggedDevice present = bench.attach(Map.of("midiChannels", "1"));
        RiggedDevice absent = bench.attach(Map.of("midiChannels", "5-7,9"));
        assertFalse(absent.status().isOnline());
        assertTrue(absent.status().toString().contains("The line works, but no unit has MIDI channel 5-7,9"));
        assertEquals(Value.of(-6), present.set("output-1#gain", "-6"));
    }

    @Test
    void aMissingChannelIsNamedWhileTheOthersWork() {
        RiggedDevice protea = bench.attach(Map.of("midiChannels", "3,2"));
        assertTrue(protea.status().isOnline());
        assertTrue(protea.status().toString().contains("No unit has MIDI channel 3."));
        assertEquals("No unit has MIDI channel 3", refusal(() -> protea.set("output-1#gain", "-6")));
        assertEquals(Value.of(-6), protea.set("output-2#gain", "-6"));
    }

    @Test
    void channelsThatGoAndComeBackAreNoticedWithoutBeingWatched() {
        RiggedDevice protea = bench.attach(Map.of("midiChannels", "1,2"));
        bench.unit.assign("output-1", 7);
        bench.unit.assign("output-2", 8);
        assertTrue(bench.rig.advanceUntil(() -> !protea.status().isOnline(), Duration.ofSeconds(4)));
        bench.unit.assign("output-1", 1);
        assertTrue(bench.rig.advanceUntil(() -> protea.status().isOnline(), Duration.ofSeconds(2)));
        assertTrue(protea.status().toString().contains("No unit has MIDI channel 2."));
        bench.unit.assign("output-2", 2);
        assertTrue(bench.rig.advanceUntil(() -> !protea.status().toString().contains("MIDI"), Duration.ofSeconds(11)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 6, 8, 16})
    void silenceNamesCableSpeedAndSwitchesForEveryThingOnTheLine(int count) {
        List<RiggedDevice> things = IntStream.range(0, count)
                .mapToObj(index -> bench.attach(
                        Map.of("midiChannels", List.of(1, 2, 11, 16).get(index % 4))))
                .toList();
        things.forEach(thing -> thing.watch("*#gain"));
        bench.setFaults(Faults.SILENT);
        bench.rig.advance(Duration.ofSeconds(10));
        for (RiggedDevice thing : things) {
            assertTrue(
                    thing.status().toString().matches(".*cable.*speed.*rear switches.*"),
                    thing.status().toString());
        }
        bench.setFaults(ProteaRig.SLOW);
        bench.rig.advance(Duration.ofSeconds(6));
        things.forEach(thing -> assertEquals(Value.of(-20), thing.value("output-1#gain")));
        assertEquals(List.of(), bench.writes());
    }

    @Test
    void aLateReplyIsNotTakenForAnotherOutputs() {
        RiggedDevice protea = bench.attach(UNLOCKED);
        var gain = protea.device().get("output-2#gain");
        bench.setFaults(Faults.NONE);
        bench.line.connection().inject(Samples.bytes(Samples.DATA));
        assertEquals(Value.of(-20), bench.rig.await(gain));
    }

    @Test
    void commandsSurviveALossyLine() {
        RiggedDevice protea = bench.attach(UNLOCKED);
        protea.watch("*");
        bench.setFaults(
                ProteaRig.SLOW.losing(0.05).duplicating(0.1).splitting(7).seeded(5));
        for (int step = 0; step < 60; step++) {
            double level = step % 2 == 0 ? -6 : -14;
            assertEquals(Value.of(level), protea.set("output-2#gain", Value.of(level)));
            assertEquals(level, bench.unit.gain("output-2"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "17", "4-1", "one", "1-"})
    void badMidiChannelsAreNamed(String setting) {
        String text = assertThrows(SettingException.class, () -> bench.attach(Map.of("midiChannels", setting)))
                .getMessage();
        assertTrue(text.contains("midiChannels") && text.contains(setting) && text.contains("16"), text);
    }

    @Test
    void theProbeOnlyAsksAndOffersWhatNoThingHas() {
        ProteaProbe probe = new ProteaProbe();
        Probe.Found found = bench.line.probe(probe).orElseThrow();
        assertEquals(Map.of("midiChannels", "1-2,11,16"), found.settings());
        assertEquals(16, bench.frames().size());
        assertEquals(List.of(), bench.writes());

        Settings defaults = new Settings(Map.of());
        assertEquals(
                Map.of("midiChannels", "11,16"),
                probe.unclaimed(found, List.of(defaults)).orElseThrow().settings());
        assertEquals(
                Optional.empty(),
                probe.unclaimed(found, List.of(defaults, new Settings(Map.of("midiChannels", "9-16")))));
    }

    @Test
    void theProbeGivesUpOnSilenceAfterOneRepeat() {
        bench.setFaults(Faults.SILENT);
        assertEquals("The device did not answer", refusal(() -> bench.line.probe(new ProteaProbe())));
        assertEquals(2, bench.frames().size());
    }
}
