/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.action;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.internal.family.bose.BoseEspActions;
import org.openhab.binding.proaudio.internal.family.powersoft.PowersoftActions;
import org.openhab.core.thing.binding.ThingActions;
import org.openhab.core.thing.binding.ThingHandler;

class DslActionsTest {
    /** As another binding declares its actions. */
    public static final class Player implements ThingActions {
        final List<String> calls = new ArrayList<>();

        public static void sendCommand(ThingActions actions, String command) {
            ((Player) actions).calls.add("twin " + command);
        }

        public void sendCommand(String command) {
            calls.add("method " + command);
        }

        public boolean savePreset(Long number) {
            return calls.add("preset " + number);
        }

        public void reboot() {
            throw new IllegalStateException("busy");
        }

        @Override
        public void setThingHandler(ThingHandler handler) {}

        @Override
        public ThingHandler getThingHandler() {
            return null;
        }
    }

    private final Player player = new Player();

    @Test
    void aCallForAnotherBindingGoesToItsTwin() {
        assertEquals(Map.of(), BoseEspActions.sendCommand(player, "play"));
        assertEquals(List.of("twin play"), player.calls);
    }

    @Test
    void orElseToItsMethodWithItsKindOfNumber() {
        assertEquals(Map.of("result", true), PowersoftActions.savePreset(player, 3));
        assertEquals(List.of("preset 3"), player.calls);
    }

    @Test
    void whatItThrowsReachesTheRule() {
        assertEquals(
                "busy",
                assertThrows(IllegalStateException.class, () -> BoseEspActions.reboot(player))
                        .getMessage());
    }

    @Test
    void aThingThatWasNotFoundIsAnError() {
        assertEquals(
                Map.of("error", "The action snapshot has no thing; check the scope and the UID given to getActions"),
                ProAudioActions.snapshot(null));
    }
}
