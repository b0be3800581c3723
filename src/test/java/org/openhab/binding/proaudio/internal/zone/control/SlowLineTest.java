/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.internal.command.Mix;
import org.openhab.binding.proaudio.testing.ZoneRig;

/** On a line that takes one frame at a time, nothing that keeps a room safe may be crowded out. */
class SlowLineTest extends ZoneFixture {
    @ParameterizedTest
    @EnumSource(names = {"B3_SERIAL", "ESP_SERIAL", "POWERMATCH_RELABELLED"})
    void aFadeInOneRoomDoesNotHideAnUnmuteInASilencedOne(Subject subject) {
        ZoneRig.Unit amp = house.add("proaudio:any:lan:amp", subject, Map.of());
        List<Zone> rooms = List.of(house.zone("amp/output-1"), house.zone("amp/output-3"), house.zone("amp/output-4"));
        house.set(house.zone("amp/output-2"), "silence", "ON");
        rooms.forEach(room -> house.set(room, "gain", -59));
        house.outlastReload();
        rooms.forEach(room -> room.fade("gain", 0, Duration.ofSeconds(25)));
        rig.advance(Duration.ofSeconds(1));
        amp.simulator.setMuted("output-2", false);
        assertTrue(rig.advanceUntil(() -> amp.simulator.muted("output-2"), Duration.ofSeconds(12)));
    }

    @Test
    void aSilenceGoesAheadOfMuteAll() {
        ZoneRig.Unit amp = house.add("proaudio:any:lan:amp", Subject.B3_SERIAL, Map.of());
        Zone room = house.zone("amp/input-8");
        new Mix(amp.device()).muteAll(true);
        room.set("silence", "ON");
        rig.advance(Duration.ofMillis(500));
        assertEquals(List.of(true, false), List.of(amp.simulator.muted("input-8"), amp.simulator.muted("output-8")));
    }

    @Test
    void aMuteThatIsLostAheadOfAWaitingRecallIsSentAgain() {
        ZoneRig.Unit amp = house.add("proaudio:any:lan:amp", Subject.B3_SERIAL, Map.of());
        amp.simulator.strips().forEach(strip -> amp.device().set(strip + "#gain", "-40"));
        amp.device().set("device#preset", "1");
        rig.advance(Duration.ofMillis(100));
        amp.unplug();
        amp.device().set("input-1#mute", "ON");
        rig.advance(Duration.ofMillis(150));
        amp.plugIn();
        assertFalse(amp.simulator.muted("input-1"));
        rig.advance(Duration.ofSeconds(5));
        assertEquals(
                List.of(true, 0),
                List.of(amp.simulator.muted("input-1"), amp.simulator.audit().recalls()));
    }

    @Test
    void aSlotThatWasSwitchedOffInAGapStillOpensAtALowerLevel() {
        ZoneRig.Unit amp = house.add("proaudio:any:lan:amp", Subject.POWERMATCH_RELABELLED, Map.of());
        Zone room = house.zone("amp/output-1", "fadeTime", 0, "onGain", -45);
        amp.unplug();
        room.set("power", "OFF");
        rig.advance(Duration.ofMillis(500));
        amp.plugIn();
        house.outlastReload();
        house.set(room, "power", "ON");
        assertEquals(-45, heard(amp, "output-1"));
    }

    @Test
    void aChangeWhosePushIsLostShowsWithinThreePolls() {
        ZoneRig.Unit amp = house.add("proaudio:any:lan:amp", Subject.EX, Map.of());
        Zone room = house.zone("amp/output-1");
        for (boolean muted : List.of(true, false, true)) {
            amp.unplug();
            amp.simulator.setMuted("output-1", muted);
            rig.advance(Duration.ofMillis(10));
            amp.plugIn();
            rig.advance(Duration.ofSeconds(7));
            assertEquals(muted ? "ON" : "OFF", shown(room, "mute"));
        }
    }
}
