/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Ipv4Test {
    @Test
    void leadingZerosAreDecimal() {
        Ipv4 address = Ipv4.of("192.000.02.010");
        assertEquals("192.0.2.10", address.toString());
        assertArrayEquals(new byte[] {(byte) 192, 0, 2, 10}, address.octets());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "192.0.2", "192.0.2.1.", "192.0.2.256", "192.0.2.0001", "192.0.2.-1", "amp"})
    void anythingElseIsNoAddress(String text) {
        assertEquals(Optional.empty(), Ipv4.parse(text));
    }

    @ParameterizedTest
    @CsvSource({"255.255.255.0, true", "255.255.255.255, true", "255.0.255.0, false", "0.0.0.0, false"})
    void aMaskHasNoGap(String text, boolean isMask) {
        assertEquals(isMask, Ipv4.of(text).isSubnetMask());
    }
}
