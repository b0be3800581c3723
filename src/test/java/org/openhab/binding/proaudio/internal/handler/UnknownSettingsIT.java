/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.testing.HandlerFixture;
import org.openhab.binding.proaudio.testing.TestThing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;

class UnknownSettingsIT extends HandlerFixture {
    @ParameterizedTest
    @CsvSource({
        "maxgain,maxGain",
        "max_gain,maxGain",
        "MAX-GAIN,maxGain",
        "maxGian,maxGain",
        "maxGai,maxGain",
        "maximumGain,maxGain",
        "gainMax,maxGain",
        "maxGainDb,maxGain",
        "mingain,minGain",
        "Port,port",
        "prot,port",
        "keepGroup,keepGroups"
    })
    void aMisspeltSettingIsAnErrorThatNamesBoth(String typed, String meant) throws IOException {
        add(Map.of(typed, -30));
        assertEquals(
                "There is no setting " + typed + "; did you mean " + meant + "? Correct the name, or remove it.",
                awaitConfigurationError().replaceAll(" \\([A-Z].*?\\)", ""));
        assertEquals(0, wire().arrivalCount());
    }

    @Test
    void anyOtherIsAWarningWithoutItsValue() throws IOException {
        assertEquals(
                "The setting note is unknown and has no effect; The setting secret is unknown and has no effect",
                connect(Map.of("note", "cellar", "secret", "x")).status().getDescription());
    }

    @Test
    void declaredSettingsAreKnown() throws IOException {
        connect(Map.of("minGain", -50, "maxGain", 3));
        configureChannel("output-1#gain", Map.of("maxGain", -10, "minGain", -50));
        assertNull(amp.awaitStatus(ThingStatus.ONLINE, ThingStatusDetail.NONE));
    }

    @Test
    void aChannelIsCheckedToo() throws IOException {
        connect(Map.of());
        configureChannel("output-1#volume", Map.of("maxgain", -30));
        assertTrue(awaitConfigurationError()
                .startsWith(
                        "Channel output-1#volume: There is no setting maxgain; did you mean maxGain (Maximum Gain)?"));
        configureChannel("output-1#volume", Map.of("colour", "red"));
        assertEquals(
                "Channel output-1#volume: The setting colour is unknown and has no effect",
                amp.awaitStatus(ThingStatus.ONLINE, ThingStatusDetail.NONE));
    }

    @Test
    void aBridgeIsCheckedToo() throws IOException {
        TestThing bridge = connect(Map.of()).bridge();
        bridge.configure(Map.of("maxGain", -30));
        assertEquals(
                "The setting maxGain is unknown and has no effect",
                bridge.awaitStatus(ThingStatus.ONLINE, ThingStatusDetail.NONE));
        bridge.configure(Map.of("localport", 5000));
        assertTrue(bridge.awaitStatus(ThingStatus.OFFLINE, ThingStatusDetail.CONFIGURATION_ERROR)
                .contains("did you mean localPort (Local Port)?"));
    }
}
