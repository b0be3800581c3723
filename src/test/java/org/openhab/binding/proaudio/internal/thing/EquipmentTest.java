/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.thing;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import org.junit.jupiter.api.Test;
import org.openhab.core.thing.Thing;

class EquipmentTest {
    /** The methods that openHAB 5 adds. */
    public interface Tagged extends Thing {
        String getSemanticEquipmentTag();

        void setSemanticEquipmentTag(String tag);
    }

    private final Tagged thing = mock(Tagged.class);

    @Test
    void aThingWithoutATagGetsOne() {
        assertTrue(Equipment.DEVICE.tag(thing));
        verify(thing).setSemanticEquipmentTag("AudioVisual");
    }

    @Test
    void theUsersTagStays() {
        when(thing.getSemanticEquipmentTag()).thenReturn("Speaker");
        assertFalse(Equipment.DEVICE.tag(thing));
        verify(thing, never()).setSemanticEquipmentTag("AudioVisual");
    }
}
