/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.testing.HandlerFixture;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.types.RefreshType;
import org.openhab.core.types.UnDefType;

class KeptSwitchesIT extends HandlerFixture {
    private static final List<String> WRITABLE =
            List.of("output-1#mute", "device#standby", "device#power", "output-1#pilot-generator");
    private static final Map<String, Object> SETTINGS =
            Map.of("refreshInterval", 1, "extraChannels", "output-1#pilot-generator");

    @BeforeEach
    void muteAndLink() throws IOException {
        simulator.setMuted("output-1", true);
        connect(SETTINGS).link(WRITABLE.toArray(String[]::new)).link("device#fault", "output-1#gain");
        eventually(() -> WRITABLE.forEach(id -> assertTrue(amp.state(id) instanceof OnOffType, id)));
        amp.awaitState("device#fault", OnOffType.OFF);
        amp.awaitState("output-1#gain", decibels(-20));
    }

    @Test
    void whileTheDeviceIsOfflineAndRefusesCommands() {
        served.server().unplug();
        amp.awaitStatus(ThingStatus.OFFLINE, ThingStatusDetail.COMMUNICATION_ERROR);
        amp.command("output-1#mute", new DecimalType(7));
        amp.command("output-1#mute", RefreshType.REFRESH);
        assertOnlyTheRestIsUndefined();
    }

    @Test
    void afterABadSetting() {
        amp.configure(Map.of("maxGain", "loud"));
        assertOnlyTheRestIsUndefined();
    }

    @Test
    void whenTheBridgeFails() {
        amp.bridge().configure(Map.of("localPort", "none"));
        assertOnlyTheRestIsUndefined();
    }

    @Test
    void whenANewHandlerCannotStart() {
        amp.disable();
        amp.configure(Map.of("maxGain", "loud"));
        amp.enable();
        assertOnlyTheRestIsUndefined();
    }

    @Test
    void whenANewHandlerFindsNoDevice() {
        amp.disable();
        served.server().unplug();
        amp.enable();
        assertOnlyTheRestIsUndefined();
    }

    private void assertOnlyTheRestIsUndefined() {
        amp.awaitState("output-1#gain", UnDefType.UNDEF);
        amp.awaitState("device#fault", UnDefType.UNDEF);
        WRITABLE.forEach(id -> assertFalse(amp.states(id).contains(UnDefType.UNDEF), id));
        assertEquals(OnOffType.ON, amp.state("output-1#mute"));
    }
}
