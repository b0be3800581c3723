/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.testing.HandlerFixture;
import org.openhab.binding.proaudio.testing.TestThing;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.thing.binding.builder.ThingBuilder;
import org.openhab.core.types.UnDefType;

class SettingsErrorsIT extends HandlerFixture {
    @ParameterizedTest(name = "{0}={1}")
    @CsvSource(delimiter = '|', textBlock = """
            host               | 127.0.0.1:1234 | a host name or an IP address, without a port
            host               | 127.0.0.256    | a host name or an IP address
            host               | two words      | a host name or an IP address
            port               | 0              | a whole number from 1 to 65535
            port               | 12.5           | a whole number from 1 to 65535
            outputs            | 9              | a whole number from 1 to 8
            outputs            | 8              | at most 4
            inputs             | 5              | at most 4
            refreshInterval    | 0              | a whole number from 1 to 3600
            meterInterval      | fast           | a whole number from 50 to 60000
            maxGain            | loud           | a number from -150 to 30 dB
            maxGain            | NaN            | a number from -150 to 30 dB
            minGain            | 0              | a level below maxGain, which is 0 dB
            allowMaintenance   | perhaps        | true or false
            keepGroups         | perhaps        | true or false
            """)
    void namesTheSettingItsValueAndWhatIsAllowed(String setting, String value, String allowed) throws IOException {
        add(Map.of(setting, value));
        String text = awaitConfigurationError().replaceAll(" \\([A-Z].*?\\)", "");
        assertTrue(
                text.startsWith("The setting " + setting + " cannot be \"" + value + "\"; expected " + allowed), text);
    }

    @Test
    void aMissingHostIsNamed() throws IOException {
        add(Map.of("host", " "));
        assertTrue(awaitConfigurationError().startsWith("The setting host is missing"));
    }

    @Test
    void aThingWithoutABridgeSaysWhichItNeeds() {
        amp = host.add("proaudio:powersoft:alone", null, Map.of("host", "127.0.0.1"));
        assertEquals("Choose a bridge for this thing: udp", awaitConfigurationError());
    }

    @Test
    void textIsReadAsPeopleTypeIt() throws IOException {
        connect(Map.of(
                "host", " LocalHost\u00a0", "maxGain", " -6 dB", "extraChannels", " Output-1#Voltage , *#RELAY,"));
        assertTrue(amp.channelIds().containsAll(List.of("output-1#voltage", "output-4#relay")));
        amp.command("output-1#gain", decibels(0));
        awaitGain("output-1", -6);
    }

    @Test
    void aMisconfiguredThingSendsNothingAndKeepsItsChannelsUntilItIsPutRight() throws IOException {
        List<String> channels = connect(Map.of()).link("device#fault").channelIds();
        amp.awaitState("device#fault", OnOffType.OFF);
        amp.configure(Map.of("maxGain", "loud"));
        awaitConfigurationError();
        amp.command("output-1#gain", decibels(0));
        assertEquals(channels, amp.channelIds());
        amp.awaitState("device#fault", UnDefType.UNDEF);

        amp.configure(Map.of("maxGain", -6));
        amp.awaitOnline();
        assertNoGainWritten();
    }

    @Test
    void aBadLimitOfAChannelNamesTheChannel() throws IOException {
        connect(Map.of());
        configureChannel("output-2#volume", Map.of("minGain", -10, "maxGain", -20));
        assertTrue(awaitConfigurationError()
                .startsWith("Channel output-2#volume: The setting minGain (Minimum Gain) cannot be \"-10\""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"output1#gain", "Output-1#Gain", "output-1#mute"})
    void aLimitThatWouldCapNothingIsAnError(String id) throws IOException {
        connect(Map.of());
        Channel channel = ChannelBuilder.create(new ChannelUID(amp.uid(), id), "Number")
                .withConfiguration(new Configuration(Map.of("maxGain", -30)))
                .build();
        host.things()
                .update(ThingBuilder.create(amp.thing())
                        .withChannels(List.of(channel))
                        .build());
        assertTrue(awaitConfigurationError().startsWith("Channel " + id + ": "));
    }

    /** openHAB refuses an update in which a setting that is declared as text is a number. */
    @Test
    void aChannelWithoutATypeKeepsItsLimitAsText() throws IOException {
        List<String> all = connect(Map.of()).channelIds();
        Channel channel = ChannelBuilder.create(new ChannelUID(amp.uid(), "output-1#gain"), "Number")
                .withConfiguration(new Configuration(Map.of("maxGain", -10)))
                .build();
        host.things()
                .update(ThingBuilder.create(amp.thing())
                        .withChannels(List.of(channel))
                        .build());

        eventually(() -> assertEquals(all, amp.channelIds()));
        assertEquals("-10", amp.channel("output-1#gain").getConfiguration().get("maxGain"));
        amp.awaitOnline().command("output-1#gain", decibels(0));
        awaitGain("output-1", -10);
    }

    @Test
    void aSerialNumberThatWasAJsonNumberNamesItsUnit() throws IOException {
        String serial = connect(Map.of()).thing().getProperties().get("serialNumber");
        amp.configure(Map.of("serialNumber", String.valueOf(Double.parseDouble(serial))));
        assertNull(amp.awaitStatus(ThingStatus.ONLINE, ThingStatusDetail.NONE));
    }

    @Test
    void storedNumbersAreShownWithoutADecimalPlace() throws IOException {
        connect(Map.of("refreshInterval", "5.0", "maxGain", "-6.0", "stepSize", "0.5", "password", "1.0"));
        amp.bridge().configure(Map.of("localPort", "0.0"));

        assertEquals(
                List.of("5", "-6", "0.5", "1.0"),
                Stream.of("refreshInterval", "maxGain", "stepSize", "password")
                        .map(amp.thing().getConfiguration()::get)
                        .toList());
        assertEquals("0", amp.bridge().thing().getConfiguration().get("localPort"));
    }

    @Test
    void aBadSettingOfTheBridgeTakesItsThingsOfflineUntilItIsPutRight() throws IOException {
        TestThing bridge = connect(Map.of()).bridge();
        bridge.configure(Map.of("localPort", 70_000));
        assertTrue(bridge.awaitStatus(ThingStatus.OFFLINE, ThingStatusDetail.CONFIGURATION_ERROR)
                .contains("localPort"));
        amp.awaitStatus(ThingStatus.OFFLINE, ThingStatusDetail.BRIDGE_OFFLINE);
        bridge.configure(Map.of("localPort", 0));
        amp.awaitOnline();
    }
}
