/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.channel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.testing.HandlerFixture;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;

class UnmatchedSettingsIT extends HandlerFixture {
    @ParameterizedTest
    @ValueSource(strings = {"output-1#peq-*", "output-9#*", "output-8#voltage"})
    void aPatternThatMatchesNothingIsAWarningAndTheRestWorks(String pattern) throws IOException {
        connect(Map.of("extraChannels", List.of(pattern, "output-1#voltage", "device#alarm")));

        assertEquals(List.of(pattern), quoted(amp.status().getDescription()));
        assertTrue(amp.channelIds().contains("output-1#voltage"));
        amp.command("output-1#gain", decibels(-31));
        awaitGain("output-1", -31);
    }

    @Test
    void beforeTheDeviceHasAnsweredOnlyWhatNoModelHasIsNamed() throws IOException {
        served().server().unplug();
        String text = add(Map.of("extraChannels", "output-8#*, output-9#*"))
                .awaitStatus(ThingStatus.OFFLINE, ThingStatusDetail.COMMUNICATION_ERROR);
        assertEquals(List.of("output-9#*"), quoted(text));
    }

    private static List<String> quoted(String status) {
        return Pattern.compile("The pattern \"(.*?)\"")
                .matcher(status)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
