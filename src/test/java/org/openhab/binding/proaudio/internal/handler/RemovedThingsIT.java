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
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.demo.host.MemoryStorageService;
import org.openhab.binding.proaudio.testing.HandlerFixture;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.storage.Storage;
import org.openhab.core.storage.StorageService;
import org.openhab.core.thing.ManagedThingProvider;
import org.openhab.core.thing.Thing;

class RemovedThingsIT extends HandlerFixture {
    private static final class UserInterface extends ManagedThingProvider {
        UserInterface() {
            super(new MemoryStorageService());
        }

        void delete(Thing thing) {
            notifyListenersAboutRemovedElement(thing);
        }
    }

    @Test
    void aThingDeletedWithoutItsHandlerLeavesNothingForTheNextOfItsUid() throws IOException {
        HandlerContext context = host.component(HandlerContext.class);
        UserInterface user = new UserInterface();
        new RemovedThings(context, user);
        connect(Map.of()).link("output-1#gain").awaitState("output-1#gain", decibels(-20));
        amp.command("output-1#volume", OnOffType.OFF);
        Storage<String> levels = host.component(StorageService.class).getStorage("proaudio.levels");
        eventually(() -> assertTrue(levels.get(amp.uid().getAsString()) != null));
        amp.disable();
        assertTrue(context.identities().load(amp.uid()).isPresent());

        user.delete(amp.thing());

        assertEquals(Optional.empty(), context.identities().load(amp.uid()));
        assertFalse(levels.get(amp.uid().getAsString()) != null);
        assertEquals(Map.of(), context.strips().of(amp.uid().getAsString()).stored());
    }
}
