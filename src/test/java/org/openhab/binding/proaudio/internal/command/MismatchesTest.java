/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.testing.ToyRig;

/** A message speaks of the channel and the value as the user gave them. */
class MismatchesTest extends ToyRig {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            device#power    | ON       | The device did not take ON; it holds OFF
            device#power    | toggle   | The device did not take ON; it holds OFF
            device#standby  | OFF      | The device did not take OFF; it holds ON
            output-1#gain   | -30 dB   | The device did not take -30 dB; it holds -15 dB
            output-1#gain   | -3.2     | The device did not take -3.2 dB (sent as -3 dB); it holds -15 dB
            output-1#volume | 50%      | The device did not take 50 % (sent as -30 dB); it holds 75 %
            output-1#volume | OFF      | The device did not take OFF (sent as -70.5 dB); it holds 75 %
            output-1#volume | 150%     | '150%' is not allowed; expected 0 to 100 %
            output-1#delay  | 1,5 s    | '1,5 s' is not allowed; expected 0 to 100 ms
            """)
    void aWrite(String channel, String given, String text) {
        toy.memory.putAll(Map.of(GAIN, "-15", "device#standby", "ON"));
        toy.ignoredWrites.addAll(List.of(GAIN, "device#standby"));
        start(Pacing.FREE, Map.of("allowMaintenance", true));
        assertEquals(text, failure(device.set(channel, given)).text());
    }

    @Test
    void aSnapshotEditedByHandIsReadAsPeopleType() {
        start(Pacing.FREE, Map.of());
        Mix mix = new Mix(device);
        rig.await(mix.restore(Map.of(GAIN, Value.of("-33,5 dB"), MUTE, Value.of("ON"))));
        assertEquals(List.of("-33.5", "ON"), List.of(toy.memory.get(GAIN), toy.memory.get(MUTE)));
        assertEquals(
                "The snapshot's output-1#mute is wrong: 'open' is not allowed; expected ON or OFF",
                assertThrows(ControlException.class, () -> mix.restore(Map.of(MUTE, Value.of("open"))))
                        .text());
    }
}
