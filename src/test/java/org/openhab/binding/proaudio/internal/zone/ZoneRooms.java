/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone;

import org.openhab.binding.proaudio.internal.audio.Room;
import org.openhab.binding.proaudio.internal.command.Controllable;
import org.openhab.binding.proaudio.internal.zone.control.Zone;
import org.openhab.binding.proaudio.internal.zone.member.ZoneThing;

/** Gives tests in other packages a zone as its audio sink sees it. */
public final class ZoneRooms {
    private ZoneRooms() {}

    public static Room of(String name, Controllable zone) {
        return new ZoneRoom(new ZoneThing(name, name), (Zone) zone, () -> {});
    }
}
