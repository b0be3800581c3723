/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.internal.action.ProAudioActions;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.family.powersoft.PowersoftHandler;
import org.openhab.binding.proaudio.testing.HandlerFixture;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.PercentType;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;

class FailureLogIT extends HandlerFixture {
    private long now;
    private final FailureLog failures = new FailureLog(() -> now);

    @Test
    void likeFailuresAreOneWarningUntilASuccessOrAPause() {
        for (int step = 0; step < 100; step++) {
            now += FailureLog.QUIET.toNanos() / 2;
            failures.failed("gain", "Step", ControlException.refused("Did not take " + (step - 50.5)), false);
        }
        assertEquals(1, log.lines().size());
        failures.failed("gain", "Another cause", ControlException.disconnected(), false);
        failures.failed("volume", "Another channel", ControlException.disconnected(), false);
        failures.succeeded("gain");
        failures.failed("gain", "After a success", ControlException.disconnected(), false);
        now += FailureLog.QUIET.toNanos();
        failures.failed("gain", "After a pause", ControlException.disconnected(), false);
        assertEquals(5, log.lines().size());
    }

    @Test
    void aSliderOnADeviceThatFallsSilentIsOneWarning() throws IOException {
        connect(Map.of());
        served.server().unplug();
        slide();
        amp.awaitStatus(ThingStatus.OFFLINE, ThingStatusDetail.COMMUNICATION_ERROR);
        slide();
        log.awaitLineWith("output-1#volume failed");
        assertEquals(1, log.lines().size(), log.lines()::toString);
    }

    @Test
    void everyLostMuteIsAWarningByAnyPath() throws IOException {
        add(Map.of("maxGain", "loud"));
        awaitConfigurationError();
        ProAudioActions actions = amp.service(ProAudioActions.class);
        for (int round = 0; round < 2; round++) {
            amp.handler(PowersoftHandler.class).handleCommand(new ChannelUID(amp.uid(), "output-1#mute"), OnOffType.ON);
            actions.set("output-1#mute", true);
            actions.muteAll("ON");
        }
        assertEquals(6, log.lines().size(), log.lines()::toString);
    }

    @Test
    void stepsThatANewerOneReplacesAreNoWarning() throws IOException {
        connect(Map.of());
        slide();
        awaitGain("output-1", -30);
        assertEquals(List.of(), log.lines());
    }

    private void slide() {
        for (int percent = 20; percent <= 50; percent++) {
            amp.command("output-1#volume", new PercentType(percent));
        }
    }
}
