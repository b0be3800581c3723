/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol.wire;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.internal.family.ashlyne.protocol.Hex.GET;
import static org.openhab.binding.proaudio.internal.family.ashlyne.protocol.Hex.LOGIN;
import static org.openhab.binding.proaudio.internal.family.ashlyne.protocol.Hex.MAC;
import static org.openhab.binding.proaudio.internal.family.ashlyne.protocol.Hex.REPLY;
import static org.openhab.binding.proaudio.internal.family.ashlyne.protocol.Hex.SET;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.Hex;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Credentials;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.MacAddress;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.WireOption;

class FramesTest {
    private static final String MAC_QUERY = "F8 F8 F8 F8 FF FF FF FF FF FF FF FF FF FF FF FF 20 00 00 00 FF";

    @Test
    void asksForTheMacWithTheOneKnownDatagram() {
        assertEquals(MAC_QUERY, Hex.of(Frames.macQuery()));
        assertEquals(new Frames.MacAnswer(MAC), parse("F8 F8 F8 F8 00 00 00 00 00 00 00 14 AA 00 00 01"));
    }

    @Test
    void aHeartbeatHasNoOptions() {
        assertEquals(GET + "FF", Hex.of(Frames.heartbeat(MAC)));
        assertEquals(new Frames.Values(MAC, 0, List.of()), parse(REPLY + "FF"));
    }

    @Test
    void aSubscriptionNamesTimeoutAndPort() {
        assertEquals(
                "55 55 55 55 00 14 AA 00 00 01 75 30 00 00 00 00 C3 50 00 00 FF",
                Hex.of(Frames.subscribe(MAC, 30_000, 50_000)));
        assertEquals(new Frames.Expiry(MAC), parse("55 55 55 55 00 14 AA 00 00 01 00 00 00 00 00 00 00 00 00 00 FF"));
    }

    @Test
    void aWriteCarriesThePaddedLogin() {
        assertEquals(
                "AA AA AA AA 00 14 AA 00 00 01 61 64 6D 69 6E 00 00 00 65 78 61 6D 70 6C 65 00 00 01 00 00 "
                        + "02 03 01 01 00 FF",
                Hex.of(Frames.set(MAC, new Credentials("admin", "example"), 1, List.of(WireOption.of(2, 1, 1, 0)))));
    }

    @Test
    void aPasswordIsNeverPrintedOrCutShort() {
        assertFalse(new Credentials("admin", "example").toString().contains("example"));
        assertThrows(IllegalArgumentException.class, () -> new Credentials("admin", "ninechars"));
    }

    @ParameterizedTest
    @CsvSource({"01 00, 1, 00", "01 00 FF, 1, 00 FF", "02 00, 2, 00", "03 00, 3, 00", "04 00 2A, 4, 00 2A"})
    void readsAcknowledgments(String tail, int status, String errorBytes) {
        assertEquals(new Frames.Acknowledgment(MAC, 1, status, errorBytes), parse(LOGIN + tail));
    }

    @Test
    void walksOptionsByTheirLength() {
        assertEquals(
                List.of(WireOption.of(0x35, 0xFF, 0xFF), WireOption.of(2, 0, 1, 0)),
                options("35 02 FF FF 02 03 00 01 00 FF"));
    }

    @Test
    void keepsWhatPrecedesATruncatedOption() {
        assertEquals(List.of(WireOption.of(2, 0, 0, 1)), options("02 03 00 00 01 81 06 00 00 17 1F"));
    }

    @ParameterizedTest
    @ValueSource(strings = {GET + "02 02 00 00 FF", SET + "02 03 00 00 01 FF", MAC_QUERY, "8F 8F 8F 8F 00", LOGIN})
    void dropsRequestsAndScraps(String datagram) {
        assertTrue(Frames.parse(Hex.bytes(datagram)).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"00:14:aa:00:00:01", " 00-14-AA-00-00-01 ", "0014AA000001"})
    void readsAMacAsPeopleTypeIt(String text) {
        assertEquals(Optional.of("00:14:AA:00:00:01"), MacAddress.parse(text).map(MacAddress::toString));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "00:14:AA:00:00", "00:14:AA:00:00:0G", "00:14:AA:00:00:01:02"})
    void refusesWhatIsNoMac(String text) {
        assertTrue(MacAddress.parse(text).isEmpty());
    }

    private static List<WireOption> options(String payload) {
        return ((Frames.Values) parse(REPLY + payload)).options();
    }

    private static Frames.Inbound parse(String datagram) {
        return Frames.parse(Hex.bytes(datagram)).orElseThrow();
    }
}
