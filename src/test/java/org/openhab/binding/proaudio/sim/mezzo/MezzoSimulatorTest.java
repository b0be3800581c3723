/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.mezzo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.Wire;
import org.openhab.binding.proaudio.testing.DeviceRig;
import org.openhab.binding.proaudio.testing.PbusEnvelope;

/** The rules of chapter 3 of the vendor's document. */
class MezzoSimulatorTest {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ");
    private static final String TAG = "11 22 33 44 ";

    private final MezzoSimulator simulator = new MezzoSimulator(new DeviceRig().clock());

    @Test
    void answersWithTheTagAndAChecksum() {
        assertEquals(
                List.of("02 4d 5a 4f 01 00 11 22 33 44 57 04 40 00 00 04 00 00 00 8a 57 03"),
                send(HEX.parseHex("02 11 22 33 44 57 04 40 00 00 04 00 00 00 cd cc cc 3d 4c 43 03")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            an unknown address | 52 00 08 00 00 04 00 00 00
            a write-only area  | 52 00 a0 00 00 04 00 00 00
            a read-only area   | 57 00 00 00 00 01 00 00 00 41
            two areas at once  | 52 38 b6 00 00 08 00 00 00
            an erase           | 45 00 40 00 00 04 00 00 00
            """)
    void refusesOneCommandAndCarriesOutTheNext(String what, String command) {
        String nak = command.substring(0, 15) + "00 00 00 00";
        assertEquals(
                List.of(HEX.formatHex(sealed("4d 5a 4f 01 00 " + TAG + nak + " 57 24 40 00 00 01 00 00 00"))),
                send(sealed(TAG + command + " 57 24 40 00 00 01 00 00 00 01")),
                what);
        assertTrue(simulator.muted("output-1"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "51 00 40 00 00 04 00 00 00",
                "52 00 40 00 00 00 00 00 00",
                "52 00 40 00 00 04 00 00 00 01",
                "57 00 40 00 00 04 00 00 00 01"
            })
    void ignoresAMalformedFrame(String command) {
        assertEquals(List.of(), send(sealed(TAG + command)));
    }

    @Test
    void ignoresAWrongChecksum() {
        assertEquals(List.of(), send(HEX.parseHex("02 11 22 33 44 57 24 40 00 00 01 00 00 00 01 00 df 03")));
        assertFalse(simulator.muted("output-1"));
    }

    private static byte[] sealed(String content) {
        return PbusEnvelope.seal(HEX.parseHex(content));
    }

    private List<String> send(byte[] datagram) {
        List<String> replies = new ArrayList<>();
        new Wire(SimClock.system())
                .deliver(
                        simulator,
                        datagram,
                        new InetSocketAddress(InetAddress.getLoopbackAddress(), 50_000),
                        (target, reply) -> replies.add(HEX.formatHex(reply)));
        return replies;
    }
}
