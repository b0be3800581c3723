/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.sim.ashlyne.AshlyNeModel;

class ManyMutesTest {
    private final AshlyNeRig bench = AshlyNeRig.unlocked(AshlyNeModel.NE8250);

    @Test
    void mutesThatWouldTakeTurnsGoAheadInOneMessageAndThenSingly() {
        setTogether(8, Value.ON);

        List<String> singles = IntStream.range(0, 8)
                .mapToObj(index -> "02 03 00 0" + index + " 01")
                .toList();
        List<String> expected = new ArrayList<>(singles);
        // Four requests may be open at once.
        expected.add(4, String.join(" ", singles.subList(4, 8)));
        assertEquals(expected, bench.written());
        IntStream.rangeClosed(1, 8)
                .forEach(number -> assertEquals(Value.ON, bench.device.value("output-" + number + "#mute")));
    }

    @Test
    void mutesThatAllFitOnTheLineGoOnlySingly() {
        setTogether(2, Value.ON);

        assertEquals(List.of("02 03 00 00 01", "02 03 00 01 01"), bench.written());
    }

    @Test
    void unmutesNeverShareAMessage() {
        setTogether(8, Value.OFF);

        assertEquals(
                IntStream.range(0, 8)
                        .mapToObj(index -> "02 03 00 0" + index + " 00")
                        .toList(),
                bench.written().stream().sorted().toList());
    }

    /** Faster than the unit answers. */
    private void setTogether(int outputs, Value value) {
        bench.advance(1);
        IntStream.rangeClosed(1, outputs)
                .forEach(number -> bench.device.device().set("output-" + number + "#mute", value));
        bench.advance(1);
    }
}
