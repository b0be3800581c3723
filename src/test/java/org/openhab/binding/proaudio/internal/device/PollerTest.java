/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.device;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.testing.ToyRig;

class PollerTest extends ToyRig {
    @Test
    void readsOnlyWhatIsWatchedAndTheAlarms() {
        start(Pacing.FREE, Map.of(), VOLUME);
        seconds(2);
        assertEquals(List.of("get device#alarms", "get output-1#gain"), frames());
    }

    @Test
    void readsANewlyWatchedParameterAtOnce() {
        start(Pacing.FREE, Map.of("refreshInterval", 60));
        amp.watch(GAIN);
        seconds(0.01);
        assertEquals(List.of(Value.of(-10)), published(GAIN));
    }

    @Test
    void publishesAMeterOnlyWhenItChanges() {
        start(Pacing.FREE, Map.of(), "output-1#level");
        seconds(2);
        toy.memory.put("output-1#level", "-12");
        seconds(2);
        assertEquals(8, count("get output-1#level"));
        assertEquals(List.of(Value.of(-12)), published("output-1#level"));
    }

    @Test
    void readsNamesSeldom() {
        start(Pacing.FREE, Map.of(), "output-1#name");
        seconds(60);
        assertEquals(2, count("get output-1#name"));
    }

    @Test
    void slowsDownInsteadOfPilingUpAndLetsACommandPass() {
        start(Pacing.oneAtATime(Duration.ofMillis(900)), Map.of(), "*");
        seconds(120);
        assertTrue(amp.status().isOnline());
        line.sent().clear();
        device.set(GAIN, Value.of(-40));
        seconds(0.9);
        assertEquals(List.of("set output-1#gain -40"), frames());
        assertEquals(Value.OFF, amp.value("output-2#mute"));
    }

    @Test
    void anIgnoredReadBecomesUndefinedAndRareWhileTheDeviceStaysOnline() {
        start(Pacing.FREE, Map.of(), GAIN, MUTE);
        toy.ignoredReads.add(MUTE);
        assertFalse(rig.advanceUntil(() -> !amp.status().isOnline(), Duration.ofMinutes(20)));
        assertEquals(Value.UNDEFINED, amp.value(MUTE));
        assertEquals(Value.of(-10), amp.value(GAIN));
        assertTrue(count("get output-1#mute") * 10 < count("get output-1#gain"));
        toy.ignoredReads.clear();
        assertTrue(rig.advanceUntil(() -> amp.value(MUTE).isDefined(), Duration.ofMinutes(11)));
    }

    @Test
    void announcesEachAlarmOnceWhenRaisedAndOnceWhenCleared() {
        start(Pacing.FREE, Map.of());
        toy.memory.put("device#alarms", "Clip");
        seconds(5);
        assertEquals(Value.OFF, amp.value("device#fault"));
        toy.memory.put("device#alarms", "Clip,Fan");
        seconds(5);
        assertEquals(Value.ON, amp.value("device#fault"));
        assertEquals(Value.of("Clip, Fan"), amp.value("device#alarms"));
        line.connection().unplug();
        seconds(15);
        line.connection().plugIn();
        toy.memory.put("device#alarms", "Fan");
        seconds(5);
        assertEquals(List.of("RAISED Clip", "RAISED Fan", "CLEARED Clip"), amp.alarmEvents());
    }
}
