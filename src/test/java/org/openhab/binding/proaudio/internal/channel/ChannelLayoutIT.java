/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.channel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Toggle;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.controlspace.EspSimulator;
import org.openhab.binding.proaudio.sim.controlspace.PowerMatchSimulator;
import org.openhab.binding.proaudio.testing.HandlerFixture;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.thing.binding.builder.ThingBuilder;
import org.openhab.core.thing.type.ChannelTypeUID;

/** Channels that a thing brings along, as release 1.0.0 stored them or as a user has left them. */
class ChannelLayoutIT extends HandlerFixture {
    @Test
    void aStoredPresetLosesItsTagAndAStoredFaultBecomesAdvanced() throws IOException {
        connect(Map.of());
        served.server().unplug();
        edit("device#preset", channel -> channel.withDefaultTags(Set.of("Control")));
        edit(
                "output-1#fault",
                channel -> channel.withType(new ChannelTypeUID("proaudio", "fault"))
                        .withLabel("Left Broken")
                        .withDescription("Call the installer"));

        assertEquals(Set.of(), amp.channel("device#preset").getDefaultTags());
        Channel fault = amp.channel("output-1#fault");
        assertEquals(
                List.of("strip-fault", "Left Broken", "Call the installer"),
                List.of(fault.getChannelTypeUID().getId(), fault.getLabel(), fault.getDescription()));
    }

    @Test
    void aStoredNumberGainsItsTagsUnlessTheUserGaveOthers() throws IOException {
        amp = host.connect(new PowerMatchSimulator(SimClock.system()), Map.of("extraChannels", "input-1#peq-1-*"));
        edit("input-1#peq-1-q", channel -> channel.withDefaultTags(Set.of()));
        edit("input-1#peq-1-gain", channel -> channel.withDefaultTags(Set.of("Control")));

        assertEquals(Set.of("Setpoint"), amp.channel("input-1#peq-1-q").getDefaultTags());
        assertEquals(Set.of("Control"), amp.channel("input-1#peq-1-gain").getDefaultTags());
    }

    @Test
    void aStoredLabelLosesItsRepeatedWord() throws IOException {
        amp = host.connect(new EspSimulator(), Map.of());
        edit("main-volume#volume", channel -> channel.withLabel("Main Volume Volume"));

        assertEquals("Main Volume", amp.channel("main-volume#volume").getLabel());
        assertEquals("Main Volume Gain", amp.channel("main-volume#gain").getLabel());
    }

    @ParameterizedTest
    @CsvSource({
        "BAR SOURCE, Source, BAR SOURCE",
        "Gain, Gain, Gain",
        "Hall PEQ, PEQ 1 Gain, Hall PEQ 1 Gain",
        "Bargain, Gain, Bargain Gain",
        "Output 1, 1 kHz, Output 1 1 kHz"
    })
    void aLabelSaysNoWordTwice(String group, String title, String label) {
        assertEquals(
                label,
                Parameter.extra(new Group("a", group), "b", title, "", Toggle.SWITCH)
                        .label());
    }

    @Test
    void aStoredOrderIsRenewed() throws IOException {
        List<String> order = connect(Map.of()).channelIds();
        List<Channel> reversed = new ArrayList<>(amp.thing().getChannels());
        Collections.reverse(reversed);
        host.things()
                .update(ThingBuilder.create(amp.thing()).withChannels(reversed).build());

        eventually(() -> assertEquals(order, amp.channelIds()));
    }

    /** The channels are laid out before the restarted thing gets its next status. */
    private void edit(String id, Consumer<ChannelBuilder> change) {
        amp.editChannel(id, change);
        eventually(() -> assertNotEquals(ThingStatus.UNKNOWN, amp.status().getStatus()));
    }
}
