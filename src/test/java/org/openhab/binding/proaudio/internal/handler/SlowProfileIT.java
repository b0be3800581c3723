/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.sim.BridgeType;
import org.openhab.binding.proaudio.sim.SimClock;
import org.openhab.binding.proaudio.sim.powersoft.PowersoftSimulator;
import org.openhab.binding.proaudio.testing.HandlerFixture;
import org.openhab.binding.proaudio.testing.TestThing;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.types.UnDefType;

/** The profiles here do not return before the test is over. */
class SlowProfileIT extends HandlerFixture {
    private final Semaphore gate = new Semaphore(0);

    @AfterEach
    void letGo() {
        gate.release(10_000);
    }

    @Test
    void stuckLinksDelayNoCommandStateOrStatusAndNoDisposal() throws IOException {
        List<String> stuck = List.of(
                "output-1#gain",
                "output-2#gain",
                "output-3#gain",
                "output-4#gain",
                "output-1#volume",
                "output-2#volume");
        connect(Map.of());
        stuck.forEach(id -> amp.linkThrough(id, gate::acquireUninterruptibly));
        amp.linkThrough("device#alarm", gate::acquireUninterruptibly);
        simulator.setFault("fan", true);
        eventually(() -> assertEquals(stuck.size() + 1, gate.getQueueLength()));

        PowersoftSimulator second = new PowersoftSimulator(SimClock.system());
        TestThing other = host.add(
                "proaudio:powersoft:simulators:other",
                served.bridgeUid(),
                host.serve(second, BridgeType.UDP).thingSettings());
        for (TestThing thing : List.of(other, amp)) {
            thing.awaitOnline().link("output-1#mute").command("output-1#mute", OnOffType.ON);
            thing.awaitState("output-1#mute", OnOffType.ON);
        }
        assertTrue(second.muted("output-1") && simulator.muted("output-1"));
        assertTimeoutPreemptively(Duration.ofSeconds(30), amp::disable);
    }

    @Test
    void aSlowLinkGetsOnlyTheNewestStateAlsoAcrossAFailedStart() throws IOException {
        connect(Map.of("refreshInterval", 3600)).linkThrough("output-1#gain", gate::acquireUninterruptibly);
        amp.awaitState("output-1#gain", decibels(-20));
        amp.command("output-1#gain", decibels(-30));
        awaitGain("output-1", -30);
        assertTimeoutPreemptively(Duration.ofSeconds(30), () -> amp.configure(Map.of("maxGain", "loud")));
        awaitConfigurationError();
        gate.release(2);
        eventually(() -> assertEquals(List.of(decibels(-20), UnDefType.UNDEF), amp.states("output-1#gain")));
    }
}
