/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.action.BoseEspActions;
import org.openhab.binding.proaudio.internal.action.ProAudioActions;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Settings;
import org.openhab.binding.proaudio.internal.protocol.controlspace.ControlSpaceDriver;
import org.openhab.binding.proaudio.internal.protocol.controlspace.ControlSpaceProbe;
import org.openhab.binding.proaudio.internal.protocol.controlspace.EspDriver;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.binding.ThingHandlerService;

/** A Bose ControlSpace ESP processor. Its probe also finds PowerMatch amplifiers. */
@NonNullByDefault
public final class BoseEspHandler extends DeviceHandler<EspDriver> {
    public static final Family FAMILY = new Family(
            "bose-esp",
            List.of(Medium.TCP, Medium.SERIAL),
            ControlSpaceDriver.PORT,
            BoseEspHandler::new,
            Optional.of(medium -> new ControlSpaceProbe()));

    BoseEspHandler(Thing thing, HandlerContext context) {
        super(thing, context, FAMILY);
    }

    @Override
    protected EspDriver createDriver(Settings settings, Link link) {
        return new EspDriver(settings);
    }

    @Override
    public Collection<Class<? extends ThingHandlerService>> getServices() {
        return List.of(ProAudioActions.class, BoseEspActions.class, BoseEspActions.ForScripts.class);
    }
}
