/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.internal.device.DeviceSettings;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.internal.strip.Strips;
import org.openhab.binding.proaudio.internal.strip.model.StoredStrip;
import org.openhab.binding.proaudio.testing.ToyDriver;
import org.openhab.binding.proaudio.testing.ToyRig;

/** Restarts, with commands that are given just before and after them. */
class RestartsTest extends ToyRig {
    private static final List<String> MUTED_ONCE = List.of(MUTE + " ON");

    private final Strips memory = rig.strips(Map.of(GAIN, StoredStrip.of(Optional.of(-23.0))));
    private final Line first = line.line();

    @Test
    void aMuteThatStillWaitsForABusyLineOutlastsARestartOnAnotherLine() {
        wire.loseNextRequests(1000);
        device = started(first);

        whileBusy(() -> {
            device.set(MUTE, Value.ON);
            restartOn(rig.line(toy, Medium.UDP).line());
        });
        seconds(2);

        assertEquals(MUTED_ONCE, toy.writes);
    }

    @Test
    void aMuteAndAReturnLevelOutlastTwoRestartsOnABusyLine() {
        toy.memory.put(GAIN, "-80");

        whileBusy(() -> {
            device = started(first);
            device.set(MUTE, Value.ON);
            restartOn(first);
            restartOn(first);
        });
        seconds(2);

        assertEquals(MUTED_ONCE, toy.writes);
        rig.await(device.set(VOLUME, Value.ON));
        assertEquals(Value.of(-23), rig.await(device.get(GAIN)));
    }

    @Test
    void aMuteToAStoppedDeviceReachesTheNextWhetherThatHasStartedOrNot() {
        DeviceControl<?> stopped = stopped();

        stopped.set(MUTE, Value.ON);
        started(first);
        seconds(2);
        stopped.set("output-2#mute", Value.ON);
        seconds(2);

        assertEquals(List.of(MUTE + " ON", "output-2#mute ON"), toy.writes);
    }

    @Test
    void aMuteThatIsPassedOnSaysSo() {
        assertEquals(
                "The device is offline; the mute is owed, and is sent until it is confirmed",
                failure(stopped().set(MUTE, Value.ON)).text());
    }

    @Test
    void aMuteThatWasPaidIsNotSentAgain() {
        DeviceControl<?> stopped = stopped();
        stopped.set(MUTE, Value.ON);
        device = started(first);
        seconds(2);

        restartOn(first);
        seconds(2);

        assertEquals(MUTED_ONCE, toy.writes);
    }

    @Test
    void aStoppedDevicePassesOnNoOtherCommandAndNoOverruledMute() {
        DeviceControl<?> stopped = stopped();

        stopped.set(MUTE, Value.ON);
        for (String command : List.of(MUTE + " OFF", MUTE + " TOGGLE", GAIN + " -3", VOLUME + " ON", PRESET + " 1")) {
            String[] words = command.split(" ");
            assertEquals(
                    "The device is offline",
                    failure(stopped.set(words[0], words[1])).text(),
                    command);
        }
        started(first);
        seconds(2);

        assertEquals(List.of(), toy.writes);
    }

    @Test
    void aMuteAndAFallAreKeptForDays() {
        DeviceControl<?> stopped = stopped();
        stopped.set(MUTE, Value.ON);
        assertTrue(failure(stopped.set(GAIN, Value.of(-45))).isOwed());
        seconds(3 * 86_400);
        started(first);
        seconds(2);
        assertEquals(List.of(MUTE + " ON", GAIN + " -45"), toy.writes);
    }

    @Test
    void aLowerLevelThatStillWaitsForABusyLineIsTheOneThatOnReturnsTo() {
        device = started(first);
        seconds(2);

        whileBusy(() -> {
            device.set(GAIN, Value.of(-40));
            restartOn(rig.line(toy, Medium.UDP).line());
        });
        toy.ignoredWrites.add(GAIN);
        toy.memory.put(GAIN, "-80");
        seconds(2);
        toy.ignoredWrites.clear();
        rig.await(device.set(VOLUME, Value.ON));

        assertEquals(Value.of(-40), rig.await(device.get(GAIN)));
    }

    /** What the steps hand to the line waits until they are over. */
    private void whileBusy(Runnable steps) {
        first.execute(steps);
    }

    private void restartOn(Line next) {
        device.close();
        device = started(next);
    }

    private DeviceControl<?> stopped() {
        DeviceControl<?> control = started(first);
        seconds(2);
        control.close();
        return control;
    }

    private DeviceControl<?> started(Line on) {
        ToyDriver driver = new ToyDriver(SLOW);
        DeviceSettings settings = DeviceSettings.read(new Settings(Map.of()), Map.of(), driver);
        DeviceControl<?> control = new DeviceControl<>(on, driver, settings, Identity.UNKNOWN, memory);
        control.start();
        return control;
    }
}
