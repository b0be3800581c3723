/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.protea;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.sim.StreamDevice;

class ProteaSimulatorTest implements StreamDevice.Peer {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();
    private static final String INQUIRY = "F0 00 01 2A 02 00 00 01 F7";
    private static final String SETTINGS =
            "44 40 15 22 " + "44 00 15 28 ".repeat(11) + "20 00 1E 1B 40 1E 40 40 40 40 40 00 00 01 60 01 19 01 00";

    private final ProteaSimulator unit = new ProteaSimulator(List.of(1, 11, 11), Dialect.EXPECTED);
    private final StreamDevice.Session session = unit.connect(this);
    private final List<String> replies = new ArrayList<>();

    @Override
    public void send(byte[] frame) {
        replies.add(HEX.formatHex(frame));
    }

    @Override
    public void close() {}

    private void receive(String hex) {
        session.received(HEX.parseHex(hex));
    }

    @Test
    void everyAudioChannelOnAMidiChannelObeysAndOneAnswers() {
        receive("BA 5A 7B F0 00 01 2A 02 00 0A 01 F7");
        assertEquals(
                List.of(-20.0, 6.0, 6.0), unit.strips().stream().map(unit::gain).toList());
        assertEquals(1, replies.size());
    }

    @Test
    void savedSettingsComeBackAsChannelData() {
        receive("F0 00 01 2A 02 11 00 " + SETTINGS + " 00 F7");
        receive("F0 00 01 2A 02 03 00 02 36 4F 43 41 4C 00 00 00 00 00 01 F7");
        receive("C0 00 F0 00 01 2A 02 16 02 F7 " + INQUIRY);
        assertEquals(List.of("F0 00 01 2A 02 06 00 02 00 36 4F 43 41 4C 00 00 00 00 00 " + SETTINGS + " F7"), replies);
    }

    @Test
    void anInquiryThatNobodyOwnsComesBack() {
        receive("F0 00 01 2A 02 00 0F 01 F7");
        assertEquals(List.of("F0 00 01 2A 02 00 0F 01 F7"), replies);
    }

    @Test
    void runningStatusAndRealTimeBytesAreUnderstood() {
        receive("B0 5A F8 18 75 7F");
        assertEquals(-9.5, unit.gain("output-1"));
        assertTrue(unit.muted("output-1"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "B0 33 44",
                "B0 58 58",
                "B0 07 7F",
                "F0 00 01 2A 02 16 32 F7",
                "F0 00 01 2A 02 26 00 00 44 01 15 28 F7",
                "F0 00 01 2A 02 26 00 0C 44 00 15 28 F7",
                "F0 00 01 2A 02 05 00 00 00 04 F7",
                "F0 00 01 2A 02 15 00 01 F7"
            })
    void whatTheDocumentDoesNotAllowChangesNothing(String message) {
        receive(INQUIRY + " " + message + " " + INQUIRY);
        assertEquals(replies.get(0), replies.get(1));
        assertEquals(1, unit.violations().size());
    }
}
