/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.openhab.binding.proaudio.testing.Eventually.eventually;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.proaudio.internal.action.ProAudioActions;
import org.openhab.binding.proaudio.testing.HandlerFixture;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.PercentType;
import org.openhab.core.storage.Storage;
import org.openhab.core.storage.StorageService;

class ReturnLevelsIT extends HandlerFixture {
    private static final String VOLUME = "output-1#volume";

    @BeforeEach
    void switchOff() throws IOException {
        simulator.setGain("output-1", -23);
        connect(Map.of()).link(VOLUME, "output-1#gain");
        // OFF waits for no read, so it could overtake the first one and leave no level to return to.
        amp.awaitState("output-1#gain", decibels(-23));
        amp.command(VOLUME, OnOffType.OFF);
        amp.awaitState(VOLUME, PercentType.ZERO);
    }

    @Test
    void surviveNewSettings() {
        amp.configure(Map.of("maxGain", -3));
        assertOnReturnsTo(-23);
    }

    @Test
    void surviveBadSettings() {
        amp.configure(Map.of("maxGain", "loud"));
        awaitConfigurationError();
        amp.configure(Map.of("maxGain", -30));
        assertOnReturnsTo(-30);
    }

    @Test
    void surviveDisabling() {
        amp.disable();
        amp.enable();
        assertOnReturnsTo(-23);
    }

    @Test
    void surviveARestart() throws IOException {
        host.restart();
        add(Map.of());
        assertOnReturnsTo(-23);
    }

    @Test
    void surviveARestartAfterAFadeOut() throws IOException {
        ProAudioActions actions = amp.service(ProAudioActions.class);
        actions.set("output-1#gain", -17);
        actions.fade("output-1#gain", -60, 0.5);
        awaitGain("output-1", -60);
        host.restart();
        add(Map.of());
        assertOnReturnsTo(-17);
    }

    @Test
    void goWithTheThing() {
        eventually(() -> assertNotNull(storage().get(amp.uid().getAsString())));
        amp.remove();
        assertNull(storage().get(amp.uid().getAsString()));
    }

    @Test
    void areReadAsVersionOneStoresThem() throws IOException {
        restartWith("{\"version\":1,\"levels\":{\"output-1#gain\":-31.5}}");
        assertOnReturnsTo(-31.5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "{",
                "[]",
                "{\"version\":1}",
                "{\"version\":2,\"levels\":{\"output-1#gain\":0}}",
                "{\"version\":1,\"levels\":{\"output-1#gain\":null}}",
                "{\"version\":1,\"levels\":{\"output-1#gain\":\"loud\"}}",
                "{\"version\":1,\"levels\":{\"output-1#gain\":Infinity}}"
            })
    void thatAreDamagedRaiseNothing(String stored) throws IOException {
        restartWith(stored);
        assertNotNull(amp.awaitOnline()
                .service(ProAudioActions.class)
                .set(VOLUME, "ON")
                .get("error"));
        assertEquals(-60, simulator.gain("output-1"));
    }

    private void restartWith(String stored) throws IOException {
        host.restart();
        storage().put(amp.uid().getAsString(), stored);
        add(Map.of());
    }

    private Storage<String> storage() {
        return host.component(StorageService.class).getStorage("proaudio.levels");
    }

    private void assertOnReturnsTo(double level) {
        amp.awaitOnline().command(VOLUME, OnOffType.ON);
        awaitGain("output-1", level);
    }
}
