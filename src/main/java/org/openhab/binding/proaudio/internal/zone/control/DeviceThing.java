/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.model.text.Texts;

/**
 * A device thing that zones can name.
 *
 * @param control absent while the thing is disabled, or cannot start
 */
@NonNullByDefault
public record DeviceThing(String uid, String label, Optional<DeviceControl<?>> control) {
    /** The last part of the UID. */
    public String shortName() {
        return uid.substring(uid.lastIndexOf(':') + 1);
    }

    /** Its shortest name that no other of these things has. */
    public String nameAmong(Collection<DeviceThing> things) {
        return named(shortName(), things).size() == 1 ? shortName() : uid;
    }

    /** The things that a name can mean. One that is spelt exactly as a UID means only that. */
    static List<DeviceThing> named(String name, Collection<DeviceThing> things) {
        List<DeviceThing> exact =
                things.stream().filter(thing -> thing.uid.equals(name)).toList();
        String typed = Texts.normalize(name);
        return !exact.isEmpty()
                ? exact
                : things.stream()
                        .filter(thing -> typed.equals(Texts.normalize(thing.uid))
                                || typed.equals(Texts.normalize(thing.shortName())))
                        .toList();
    }
}
