/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.action.ProAudioActions;
import org.openhab.binding.proaudio.internal.bridge.LineSource;
import org.openhab.binding.proaudio.internal.family.bose.protocol.ControlSpaceDriver;
import org.openhab.binding.proaudio.internal.family.bose.protocol.PowerShareDriver;
import org.openhab.binding.proaudio.internal.handler.DeviceHandler;
import org.openhab.binding.proaudio.internal.handler.Family;
import org.openhab.binding.proaudio.internal.handler.HandlerContext;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.binding.ThingHandlerService;

/** A Bose PowerShare amplifier. */
@NonNullByDefault
public final class BosePowerShareHandler extends DeviceHandler<PowerShareDriver> {
    public static final Family FAMILY = new Family(
            "bose-powershare",
            List.of(Medium.TCP),
            ControlSpaceDriver.PORT,
            BosePowerShareHandler::new,
            Optional.empty());

    BosePowerShareHandler(Thing thing, HandlerContext context) {
        super(thing, context, FAMILY);
    }

    @Override
    protected PowerShareDriver createDriver(Settings settings, LineSource lines) {
        return new PowerShareDriver(settings);
    }

    @Override
    public Collection<Class<? extends ThingHandlerService>> getServices() {
        return List.of(ProAudioActions.class, BosePowerShareActions.class, BosePowerShareActions.ForScripts.class);
    }
}
