/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.thing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.proaudio.testing.HandlerFixture;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.builder.BridgeBuilder;

class InboxLabelsIT extends HandlerFixture {
    @ParameterizedTest
    @CsvSource({"Add first: Pro Audio UDP Bridge, Pro Audio UDP Bridge", "Hall (add first), Hall (add first)"})
    void anAddedBridgeLosesTheMarkOfTheInbox(String given, String kept) {
        ThingUID uid = new ThingUID("proaudio:udp:network");
        host.things()
                .add(BridgeBuilder.create(ThingTypes.of("udp"), uid)
                        .withLabel(given)
                        .withConfiguration(new Configuration(Map.of("localAddress", "127.0.0.1")))
                        .build());
        assertEquals(kept, host.thing(uid.getAsString()).awaitOnline().thing().getLabel());
    }
}
