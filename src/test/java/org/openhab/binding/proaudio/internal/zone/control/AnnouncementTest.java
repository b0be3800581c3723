/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.faults.Subject;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.sim.controlspace.CspSimulator;
import org.openhab.binding.proaudio.testing.ZoneRig;

/** A room on a Bose processor whose source 1 is music, and whose source 2 is a doorbell. */
class AnnouncementTest extends ZoneFixture {
    private static final Duration A_WHILE = Duration.ofSeconds(10);

    private final ZoneRig.Unit dsp = house.add("proaudio:bose-esp:tcp:dsp", Subject.CSP, Map.of());

    @ParameterizedTest
    @ValueSource(doubles = {-15, -45})
    void theMusicIsNeverHeardAtTheAnnouncementsLevelNorTheOtherWayRound(double level) {
        Zone bar = bar("announceGain", level);
        Map<String, Double> loudest = new HashMap<>();
        BooleanSupplier listen = () -> loudest.merge(source(), heard(dsp, "bar"), Math::max) > 0;
        bar.set("announce", "ON");
        rig.advanceUntil(listen, A_WHILE);
        assertEquals(
                List.of("2", level, "ON", "-30"),
                List.of(source(), heard(dsp, "bar"), shown(bar, "announce"), shown(bar, "gain")));
        bar.set("announce", "OFF");
        rig.advanceUntil(listen, A_WHILE);
        assertEquals(List.of("1", -30.0), List.of(source(), heard(dsp, "bar")));
        assertEquals(Map.of("1", -30.0, "2", level), loudest);
    }

    @Test
    void whatIsAskedMeanwhileIsKept() {
        Zone bar = bar("announceGain", -15);
        house.set(bar, "announce", "ON");
        house.set(bar, "gain", -25);
        house.set(bar, "source", 3);
        assertEquals(List.of("2", -15.0), List.of(source(), heard(dsp, "bar")));
        house.set(bar, "announce", "OFF");
        assertEquals(List.of("3", -25.0), List.of(source(), heard(dsp, "bar")));

        house.set(bar, "announce", "ON");
        house.set(bar, "mute", "ON");
        house.set(bar, "announce", "OFF");
        assertEquals(List.of(true, -25.0), List.of(dsp.simulator.muted("bar"), dsp.gain("bar")));
        bar.set("announce", "ON");
        assertEquals(Double.NEGATIVE_INFINITY, loudestHeard(dsp, "bar", A_WHILE));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itWakesAndOpensAZoneThatIsOffOnlyWithAnAnnounceGain(boolean hasGain) {
        Zone room = house.zone("main/output-1", "announceGain", hasGain ? "-20" : "");
        Zone other = house.zone("main/output-2");
        main.simulator.setStandby(true);
        house.settle();
        rig.await(room.announce(Optional.of(50.0)));
        assertEquals(hasGain ? -30 : Double.NEGATIVE_INFINITY, heard(main, "output-1"));
        assertEquals(Double.NEGATIVE_INFINITY, heard(main, "output-2"));
        house.set(room, "announce", "OFF");
        house.settle();
        assertEquals(List.of("OFF", "OFF"), List.of(shown(room, "power"), shown(other, "power")));
        house.set(room, "power", "ON");
        assertEquals(-30, heard(main, "output-1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"five minutes", "openHAB", "zone", "silence"})
    void itEndsByItself(String how) {
        Zone bar = bar("announceGain", -15);
        house.set(bar, "announce", "ON");
        switch (how) {
            case "openHAB" -> house.restartOpenhab(() -> {});
            case "zone" -> house.restart(bar);
            case "silence" -> {
                house.set(bar, "silence", "ON");
                house.settle();
                house.set(bar, "silence", "OFF");
            }
            default -> rig.advance(Duration.ofMinutes(5));
        }
        rig.advanceUntil(
                () -> {
                    assertTrue(source().equals("2") || heard(dsp, "bar") <= -30);
                    return false;
                },
                A_WHILE);
        assertEquals(
                List.of("1", -30.0, "OFF"), List.of(source(), heard(dsp, "bar"), shown(house.now(bar), "announce")));
    }

    @Test
    void capsLimitsAndPowerOffBindIt() {
        Zone bar = bar("announceGain", -15, "maxGain", -18);
        rig.await(bar.announce(Optional.of(100.0)));
        assertEquals(-18, heard(dsp, "bar"));
        house.set(bar, "limit", -25);
        assertEquals(-25, heard(dsp, "bar"));
        bar.set("limit", "0");
        assertEquals(-25, loudestHeard(dsp, "bar", A_WHILE));
        house.set(bar, "power", "OFF");
        assertTrue(dsp.simulator.muted("bar"));
    }

    @Test
    void aPresetAsItsSourceChangesNoLevel() {
        Zone room =
                house.zone("main/output-1", "source", "main/device#preset", "announceSource", "1", "announceGain", -25);
        house.set(room, "source", 0);
        house.set(room, "gain", -40);
        house.outlastReload();
        house.set(room, "announce", "ON");
        house.settle();
        assertEquals(List.of(1, -25.0), List.of(main.simulator.preset(), main.gain("output-1")));
        house.set(room, "announce", "OFF");
        house.settle();
        assertEquals(List.of(0, -40.0), List.of(main.simulator.preset(), main.gain("output-1")));
    }

    @Test
    void aPresetThatTheUnitCannotTellIsRememberedAndNoneIsBorrowedBeforeThat() {
        Zone room = house.zone("main/output-1", "source", "main/device#preset", "announceSource", "1");
        assertTrue(refusal(room, "announce", "ON").contains("choose one first"));
        assertEquals(-1, main.simulator.preset());
        house.set(room, "source", 0);
        house.restartOpenhab(() -> {});
        house.outlastReload();
        house.set(house.now(room), "announce", "ON");
        assertEquals(1, main.simulator.preset());
        house.set(house.now(room), "announce", "OFF");
        assertEquals(0, main.simulator.preset());
    }

    @ParameterizedTest
    @CsvSource({"gain, -20", "power, OFF"})
    void aCommandDuringItsRiseDoesNotMakeItFail(String channel, String value) {
        Zone room = house.zone("main/output-1", "announceGain", -15);
        CompletableFuture<Value> ready = room.announce(Optional.empty());
        rig.advance(Duration.ofMillis(400));
        room.set(channel, value);
        assertEquals(Value.ON, rig.await(ready));
    }

    @Test
    void aSecondPowerOffDoesNotLetItBackIn() {
        Zone room = house.zone("main/output-1", "announceGain", -15);
        house.set(room, "announce", "ON");
        house.set(room, "power", "OFF");
        room.set("power", "OFF");
        assertEquals(Double.NEGATIVE_INFINITY, loudestHeard(main, "output-1", A_WHILE));
        room = house.restart(room);
        house.set(room, "announce", "ON");
        assertEquals(-15, heard(main, "output-1"));
    }

    @Test
    void aBuildingsAnnouncementUsesEachRoomsSourceAndLevel() {
        bar("announceGain", -15);
        house.named("room", "main/output-1");
        Zone building = house.named("building", "bar, room", "announceGain", -22);
        house.set(building, "announce", "ON");
        assertEquals(List.of("2", -15.0, -22.0), List.of(source(), heard(dsp, "bar"), heard(main, "output-1")));
        house.set(building, "announce", "OFF");
        assertEquals(List.of("1", -30.0, -30.0), List.of(source(), heard(dsp, "bar"), heard(main, "output-1")));
    }

    @Test
    void badSettingsNameTheCause() {
        assertTrue(status(house.zone("main/output-1", "announceGain", 20)).contains("minus sign"));
        assertTrue(status(house.zone("main/output-1", "announceSource", "Bell")).contains("needs the setting source"));
        assertTrue(status(house.zone("dsp/bar", "offAfter", "10 min")).contains("level meter"));
    }

    private Zone bar(Object... more) {
        Object[] settings = Stream.concat(Stream.of("source", "dsp/bar#source", "announceSource", "2"), Stream.of(more))
                .toArray();
        return house.named("bar", "dsp/bar", settings);
    }

    private String source() {
        return ((CspSimulator) dsp.simulator).moduleValue("Bar Selector", "1");
    }

    @Test
    void aRoomsOwnAnnouncementDoesNotLetTheBuildingsBackIn() {
        Zone room = house.named("room", "main/output-1");
        house.set(house.named("building", "room, main/output-2", "announceGain", -15), "announce", "ON");
        house.set(room, "power", "OFF");
        room.set("announce", "ON");
        assertEquals(Double.NEGATIVE_INFINITY, loudestHeard(main, "output-1", A_WHILE));
    }
}
