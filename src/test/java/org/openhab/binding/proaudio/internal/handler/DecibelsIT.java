/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.testing.HandlerFixture;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.QuantityType;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.thing.binding.builder.ThingBuilder;
import org.openhab.core.thing.type.ChannelTypeUID;

class DecibelsIT extends HandlerFixture {
    private static final String GAIN = "output-1#gain";

    @Test
    void aQuantityInDecibelsIsTakenAndAPlainNumberPublished() throws IOException {
        connect(Map.of()).link(GAIN).command(GAIN, new QuantityType<>("-12.5 dB"));
        amp.awaitState(GAIN, new DecimalType(-12.5));
        assertEquals("%.2f dB", amp.description(GAIN).getPattern());
    }

    @Test
    void aPatternNamesItsKindOfDecibel() throws IOException {
        assertTrue(connect(Map.of()).description("output-1#level").getPattern().endsWith("f dBu"));
    }

    @Test
    void aPlainNumberRisesWhateverItsDecimals() throws IOException {
        simulator.setGain("output-1", -40);
        connect(Map.of()).link(GAIN).awaitState(GAIN, decibels(-40));
        for (double level : new double[] {-15.04, -2.9999, 0.0001}) {
            amp.command(GAIN, decibels(level));
            awaitGain("output-1", Math.round(level * 100) / 100.0);
        }
    }

    /** The last is kept for its settings alone, since the amplifier has four outputs. */
    @ParameterizedTest
    @CsvSource({"output-1#gain, gain", "output-1#gain,", "output-8#gain, gain", "output-8#gain,"})
    void aChannelWithTheUnitBecomesAPlainNumberAndLosesNothing(String id, String type) throws IOException {
        connect(Map.of());
        Channel stored = ChannelBuilder.create(new ChannelUID(amp.uid(), id), "Number:Dimensionless")
                .withType(type == null ? null : new ChannelTypeUID("proaudio", type))
                .withLabel("Balcony")
                .withDescription("Keep it low")
                .withDefaultTags(Set.of("Speaker"))
                .withProperties(Map.of("cable", "7"))
                .withConfiguration(new Configuration(Map.of("maxGain", "-12")))
                .build();
        host.things()
                .update(ThingBuilder.create(amp.thing())
                        .withChannels(List.of(stored))
                        .build());

        eventually(() -> assertEquals("Number", amp.channel(id).getAcceptedItemType()));
        Channel upgraded = amp.channel(id);
        assertEquals("Balcony", upgraded.getLabel());
        assertEquals("Keep it low", upgraded.getDescription());
        assertEquals(Set.of("Speaker"), upgraded.getDefaultTags());
        assertEquals(Map.of("cable", "7"), upgraded.getProperties());
        assertEquals(stored.getConfiguration(), upgraded.getConfiguration());
    }

    @Test
    void theAdviceToUseTheUnitGoes() throws IOException {
        Channel fresh = connect(Map.of()).channel(GAIN);
        amp.editChannel(
                GAIN,
                channel -> channel.withAcceptedItemType("Number:Dimensionless")
                        .withDescription("The level in dB. The item needs the unit dB."));
        eventually(() -> assertEquals(fresh, amp.channel(GAIN)));
    }
}
