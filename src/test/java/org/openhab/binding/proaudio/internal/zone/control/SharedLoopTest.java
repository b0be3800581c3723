/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.testing.ZoneRig;

/** Two things in one loop of Protea units, all of which obey a scene. */
class SharedLoopTest extends ZoneFixture {
    private final ZoneRig.Unit front =
            house.add("proaudio:protea:serial:front", Subject.PROTEA_SERIAL, Map.of("midiChannels", "1-2"));
    private final ZoneRig.Unit back =
            house.addBeside(front, "proaudio:protea:serial:back", Map.of("midiChannels", "3-4", "maxGain", -20));

    @Test
    void aSilenceOnOneThingBarsTheOthersScenes() {
        house.set(house.named("chapel", "back/output-1"), "silence", "ON");
        ControlException refusal = assertThrows(
                ControlException.class, () -> rig.await(front.device().set("device#preset", "1")));
        assertEquals("Not recalled, because chapel is silenced", refusal.text());
        assertEquals(0, front.simulator.audit().recalls());
        rig.await(front.device().set("output-1#mute", "OFF"));
    }

    @Test
    void aSceneIsHeldToTheOtherThingsCapAndLeavesItsRoomsOff() {
        house.set(house.zone("back/output-2"), "power", "OFF");
        house.outlastReload();
        front.device().set("device#preset", "1");
        rig.advance(Duration.ofMillis(100));
        for (String strip : front.simulator.strips()) {
            front.simulator.setGain(strip, 0);
            front.simulator.setMuted(strip, false);
        }
        rig.advance(Duration.ofSeconds(1));
        assertEquals(
                List.of(0.0, -20.0, Double.NEGATIVE_INFINITY),
                List.of(heard(front, "output-1"), heard(front, "output-3"), heard(front, "output-4")));
    }

    @Test
    void anAnnouncementsSceneRaisesNoRoomOfTheOtherThing() {
        Zone hall = house.zone("front/output-1", "source", "front/device#preset", "announceSource", "2");
        Zone chapel = house.zone("back/output-1");
        house.set(hall, "source", 1);
        house.set(chapel, "gain", -29.5);
        house.outlastReload();
        house.set(hall, "announce", "ON");
        house.settle();
        assertEquals(-29.5, front.gain("output-3"));
        house.set(hall, "announce", "OFF");
        house.settle();
        assertEquals(-29.5, front.gain("output-3"));
    }

    @Test
    void aSceneThatCannotArriveRaisesNoMusic() {
        Zone hall = house.zone(
                "front/output-1", "source", "front/device#preset", "announceSource", "2", "announceGain", -6);
        house.set(hall, "source", 1);
        house.outlastReload();
        double music = front.gain("output-1");
        front.unplug();
        hall.set("announce", "ON");
        rig.advance(Duration.ofMillis(1700));
        front.plugIn();
        rig.advanceUntil(
                () -> {
                    assertTrue(front.simulator.preset() == 2 || heard(front, "output-1") <= music);
                    return false;
                },
                Duration.ofSeconds(10));
    }
}
