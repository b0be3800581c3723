/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.testing.PbusEnvelope;

class ManyMutesTest extends MezzoRig {
    private static final String SECOND = "57 25 40 00 00 01 00 00 00 01";
    private static final String FOURTH = "57 27 40 00 00 01 00 00 00 01";
    private static final String FIRST_SOURCE = "57 04 30 00 00 01 00 00 00 01";

    @Test
    void mutesThatWouldTakeTurnsGoAheadInOneFrameAndThenSingly() {
        connect();

        setBehindARead(Value.ON, "output-2", "output-4", "input-1");

        assertEquals(List.of(String.join(" ", SECOND, FOURTH, FIRST_SOURCE), SECOND, FOURTH, FIRST_SOURCE), written());
        assertEquals("ON", shown("output-4#mute"));
        assertFalse(simulator.muted("output-1") || simulator.muted("output-3"));
    }

    @Test
    void oneMuteGoesOnce() {
        connect();

        setBehindARead(Value.ON, "output-2");

        assertEquals(List.of(SECOND), written());
    }

    @Test
    void unmutesNeverShareAFrame() {
        connect();

        setBehindARead(Value.OFF, "output-2", "output-4");

        assertEquals(List.of("4025: 00", "4027: 00"), writes());
    }

    private void setBehindARead(Value value, String... strips) {
        amp.device().get("output-1#gain");
        Stream.of(strips).forEach(strip -> amp.device().set(strip + "#mute", value));
        pass(1);
    }

    /** The operations of each request that starts with a write. */
    private List<String> written() {
        return amp.line().sent().stream()
                .map(sent -> PbusEnvelope.open(sent.frame()))
                .filter(request -> request[4] == 'W')
                .map(request -> HEX.formatHex(request, 4, request.length))
                .toList();
    }
}
