/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.thing;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.core.thing.Thing;

/** A handler that tells its settings. Only a handler has them with variables such as {@code ${ENV:NAME}} filled in. */
@NonNullByDefault
public interface Configured {
    Settings settings();

    /** As they were typed, if the thing has no handler. */
    static Settings settingsOf(Thing thing) {
        return thing.getHandler() instanceof Configured handler ? handler.settings() : typedSettingsOf(thing);
    }

    static Settings typedSettingsOf(Thing thing) {
        return new Settings(thing.getConfiguration().getProperties());
    }
}
