/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.action.PowersoftActions;
import org.openhab.binding.proaudio.internal.action.ProAudioActions;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Settings;
import org.openhab.binding.proaudio.internal.protocol.powersoft.PowersoftDriver;
import org.openhab.binding.proaudio.internal.protocol.powersoft.PowersoftProbe;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.binding.ThingHandlerService;

/** A Powersoft amplifier. */
@NonNullByDefault
public final class PowersoftHandler extends DeviceHandler<PowersoftDriver> {
    static final Family FAMILY = new Family(
            "powersoft", List.of(Medium.UDP), 1234, PowersoftHandler::new, Optional.of(medium -> new PowersoftProbe()));

    private PowersoftHandler(Thing thing, HandlerContext context) {
        super(thing, context, FAMILY);
    }

    @Override
    protected PowersoftDriver createDriver(Settings settings, Link link) {
        return new PowersoftDriver(settings);
    }

    @Override
    public Collection<Class<? extends ThingHandlerService>> getServices() {
        return List.of(ProAudioActions.class, PowersoftActions.class);
    }
}
