/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip.model;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A strip's place in one zone. Levels are those of the strip, in dB, so they include its offset.
 *
 * @param zoneLabel for messages
 * @param floor the zone's {@code minGain}; below it the strip counts as off
 * @param cap the zone's {@code maxGain}
 * @param capIsSet whether the user has chosen that cap, so that it also binds presets
 */
@NonNullByDefault
public record Membership(String zoneLabel, double floor, double cap, boolean capIsSet, List<Hold> holds) {
    public Membership with(List<Hold> otherHolds) {
        return new Membership(zoneLabel, floor, cap, capIsSet, otherHolds);
    }

    public boolean hasAnnouncement() {
        for (Hold hold : holds) {
            if (hold.isAnnouncement()) {
                return true;
            }
        }
        return false;
    }

    public Membership withoutAnnouncement() {
        return with(holds.stream().filter(hold -> !hold.isAnnouncement()).toList());
    }
}
