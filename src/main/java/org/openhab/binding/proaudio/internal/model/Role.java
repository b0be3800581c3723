/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What a parameter means, where that is the same in every family. */
@NonNullByDefault
public enum Role {
    GAIN("gain", "Gain"),
    MUTE("mute", "Mute"),
    SOURCE("source", "Source"),
    LEVEL("level", "Level"),
    CLIP("clip", "Clip"),
    TEMPERATURE("temperature", "Temperature"),
    FAULT("fault", "Fault"),
    NAME("name", "Name"),
    STANDBY("standby", "Standby"),
    PRESET("preset", "Preset"),
    ALARMS("alarms", "Alarms"),
    OTHER("other", "Other");

    private final String id;
    private final String title;

    Role(String id, String title) {
        this.id = id;
        this.title = title;
    }

    /** What follows {@code #} in the id of an everyday parameter. */
    public String id() {
        return id;
    }

    String title() {
        return title;
    }
}
