/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.thing;

import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.core.thing.ThingTypeUID;

/** The names under which openHAB knows the binding and its bridges. */
@NonNullByDefault
public final class ThingTypes {
    public static final String BINDING_ID = "proaudio";

    private ThingTypes() {}

    public static ThingTypeUID of(String id) {
        return new ThingTypeUID(BINDING_ID, id);
    }

    public static ThingTypeUID bridge(Medium medium) {
        return of(medium.name().toLowerCase(Locale.ROOT));
    }
}
