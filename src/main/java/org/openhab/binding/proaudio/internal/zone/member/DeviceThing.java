/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.member;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.strip.Strips;

/**
 * A device thing that zones can name.
 *
 * @param strips take commands whether or not the thing runs
 * @param control absent while the thing is disabled, or cannot start
 */
@NonNullByDefault
public record DeviceThing(String uid, String label, Strips strips, Optional<DeviceControl<?>> control)
        implements NamedThing {
    // Written out, since the null analysis takes an implicit accessor for one without annotations.
    @Override
    public String uid() {
        return uid;
    }

    @Override
    public String label() {
        return label;
    }
}
