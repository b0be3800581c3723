/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.discovery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.core.net.CidrAddress;

class ScanTargetsTest {
    private static final List<CidrAddress> INTERFACES =
            List.of(new CidrAddress(InetAddress.getLoopbackAddress(), (short) 8));

    @ParameterizedTest
    @CsvSource({
        "127.0.1.0/24,254,127.0.1.1,127.0.1.254",
        "' 127.0.1.77 / 24 ',254,127.0.1.1,127.0.1.254",
        "127.0.5.0/22,1022,127.0.4.1,127.0.7.254",
        "192.0.2.200/30,2,192.0.2.201,192.0.2.202",
        "192.0.2.200/31,2,192.0.2.200,192.0.2.201",
        "127.000.001.010,1,127.0.1.10,127.0.1.10",
        "255.255.255.255,1,255.255.255.255,255.255.255.255",
        "'127.0.0.2, 127.0.0.0/30, LocalHost',3,127.0.0.2,localhost"
    })
    void expandsWhatPeopleType(String setting, int count, String first, String last) {
        ScanTargets targets = of(setting);
        assertEquals(List.of(), targets.refusals());
        assertEquals(count, targets.hosts().size());
        assertEquals(first, targets.hosts().get(0));
        assertEquals(last, targets.hosts().get(count - 1));
    }

    @ParameterizedTest
    @CsvSource({
        "127.0.0.0/21,no larger than /22",
        "0.0.0.0/0,no larger than /22",
        "127.0.0.0/33,an IPv4 address",
        "127.0.0.256,an IPv4 address",
        "127.0.1,an IPv4 address",
        "127.0.0.1-20,an IPv4 address",
        "127.0.0.1:1234,an IPv4 address"
    })
    void refusesAnEntryByNameAndKeepsTheOthers(String entry, String reason) {
        assertEquals(List.of(), of(entry).hosts());
        ScanTargets targets = of(List.of(entry, "127.0.0.9"));
        assertEquals(List.of("127.0.0.9"), targets.hosts());
        String text = targets.refusals().get(0).toString();
        assertTrue(text.contains("scanAddresses") && text.contains(entry) && text.contains(reason), text);
    }

    @Test
    void limitsTheSumOfTheRanges() {
        ScanTargets targets = of(IntStream.range(0, 5)
                .mapToObj(number -> "127." + number + ".0.0/22")
                .toList());
        assertEquals(4 * 1022, targets.hosts().size());
        assertTrue(targets.refusals().get(0).toString().contains("127.4.0.0/22"));
    }

    @Test
    void unsetMeansThePrimarySubnet() {
        ScanTargets targets =
                ScanTargets.of(new Settings(Map.of("scanAddresses", " ")), () -> "127.81.7.20", INTERFACES);
        assertEquals(of("127.81.7.0/24"), targets);
        assertFalse(targets.mayBroadcast());
    }

    @Test
    void aLargePrimarySubnetIsAskedByBroadcastAndNearby() {
        ScanTargets targets = ScanTargets.of(new Settings(Map.of()), () -> "127.0.0.1", INTERFACES);
        assertEquals(of("127.255.255.255, 127.0.0.0/24"), targets);
        assertTrue(targets.mayBroadcast());
    }

    @Test
    void saysSoWhenThereIsNoPrimarySubnet() {
        ScanTargets targets = ScanTargets.of(new Settings(Map.of()), () -> null, INTERFACES);
        assertEquals(List.of(), targets.hosts());
        assertTrue(targets.refusals().get(0).toString().endsWith("Set scanAddresses."));
    }

    private static ScanTargets of(Object setting) {
        return ScanTargets.of(
                new Settings(Map.of("scanAddresses", setting)),
                () -> {
                    throw new AssertionError("The primary subnet is for an unset scanAddresses only");
                },
                INTERFACES);
    }
}
