/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.thing;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.thing.Thing;

/**
 * What a thing is in openHAB's semantic model. Only openHAB 5 has the tag: 4.3 drops an XML file that names one, and
 * lacks the methods, which are therefore called by reflection.
 */
@NonNullByDefault
public enum Equipment {
    BRIDGE("NetworkAppliance"),
    DEVICE("AudioVisual"),
    ZONE("Speaker");

    private final String tag;

    Equipment(String tag) {
        this.tag = tag;
    }

    /** Tags a handler's own copy of its thing, unless the user has chosen a tag. Returns whether it did. */
    public boolean tag(Thing copy) {
        try {
            if (copy.getClass().getMethod("getSemanticEquipmentTag").invoke(copy) != null) {
                return false;
            }
            copy.getClass().getMethod("setSemanticEquipmentTag", String.class).invoke(copy, tag);
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
