/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.model.Value;

class DuckingTest extends ZoneFixture {
    @Test
    void lowersOnceAndReturns() {
        Zone hall = hall();
        hall.set("duck", "ON");
        hall.set("duck", "ON");
        rig.advance(Duration.ofMillis(500));
        assertEquals(-37.5, main.gain("output-1"), 2);
        assertEquals("-30", shown(hall, "gain"));
        house.settle();
        house.set(hall, "duck", "ON");
        assertHallAt(-45);
        assertEquals(List.of("ON", "-30"), List.of(shown(hall, "duck"), shown(hall, "gain")));
        house.set(hall, "duck", "OFF");
        assertHallAt(-30);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3, 60, 500, 1100})
    void quickChangesLoseNoLevel(int pause) {
        Zone hall = hall("duckBy", "-10 dB");
        for (String command : List.of("ON", "OFF", "ON", "OFF", "ON")) {
            hall.set("duck", command);
            rig.advance(Duration.ofMillis(pause));
        }
        house.settle();
        assertHallAt(-40);
        house.set(hall, "duck", "OFF");
        assertHallAt(-30);
        assertEquals(-30, main.simulator.audit().loudestGain());
    }

    @Test
    void aLevelSetMeanwhileIsDuckedAndThenReturnedTo() {
        Zone hall = hall();
        house.set(hall, "duck", "ON");
        assertEquals(Value.of(-20), house.set(hall, "gain", -20));
        assertHallAt(-35);
        house.set(hall, "gain", "DECREASE");
        assertHallAt(-36);
        house.set(hall, "duck", "OFF");
        assertHallAt(-21);
    }

    @Test
    void aFaderThatSomeoneElseMovedMeanwhileStays() {
        Zone hall = hall();
        house.set(hall, "duck", "ON");
        main.simulator.setGain("output-1", -55);
        rig.await(main.device().set("output-2#gain", "-40"));
        house.set(hall, "duck", "OFF");
        assertEquals(List.of(-55.0, -40.0, -36.0), levels());
    }

    @Test
    void eachMemberReturnsToItsOwnLevelEvenFromItsLowest() {
        Zone hall = hall();
        main.simulator.setGain("output-1", -55);
        house.set(hall, "duck", "ON");
        assertEquals(List.of(-60.0, -45.0, -51.0), levels());
        house.set(hall, "duck", "OFF");
        assertEquals(List.of(-55.0, -30.0, -36.0), levels());
    }

    @Test
    void neverUnmutes() {
        Zone hall = hall();
        house.set(hall, "duck", "ON");
        house.set(hall, "mute", "ON");
        house.set(hall, "duck", "OFF");
        assertMuted(true);
        assertHallAt(-30);
    }

    @ParameterizedTest
    @ValueSource(ints = {400, 3000})
    void aRestartRaisesNothingAndLosesNoLevel(int afterMillis) {
        Zone hall = hall();
        hall.set("duck", "ON");
        rig.advance(Duration.ofMillis(afterMillis));
        hall.close();
        main.stop();
        main.start();

        hall = house.restart(hall);
        assertHallAt(-45);
        assertEquals(List.of("ON", "-30"), List.of(shown(hall, "duck"), shown(hall, "gain")));
        house.set(hall, "duck", "OFF");
        assertHallAt(-30);
    }

    @Test
    void aStripInTwoZonesIsDuckedByTheDeeperUntilBothHaveEnded() {
        Zone hall = hall();
        Zone stage = house.zone("main/output-1", "duckBy", 10);
        hall.set("duck", "ON");
        house.set(stage, "duck", "ON");
        house.settle();
        assertHallAt(-45);
        house.set(hall, "duck", "OFF");
        assertEquals(List.of(-40.0, -30.0, -36.0), levels());
        house.set(stage, "duck", "OFF");
        assertHallAt(-30);
    }

    @Test
    void powerAndDuckingKeepOutOfEachOthersWay() {
        Zone hall = hall();
        house.set(hall, "duck", "ON");
        house.set(hall, "power", "OFF");
        hall.set("power", "ON");
        assertEquals(-45, loudestHeard(main, "output-1", Duration.ofSeconds(5)));
        hall.set("power", "OFF");
        house.set(hall, "duck", "OFF");
        house.settle();
        assertMuted(true);
        assertEquals(-60, main.gain("output-1"));
        hall.set("power", "ON");
        hall.set("duck", "ON");
        assertEquals(-45, loudestHeard(main, "output-1", Duration.ofSeconds(5)));
        house.set(hall, "duck", "OFF");
        assertHallAt(-30);
    }
}
