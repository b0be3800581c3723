/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.action.ProAudioActions;
import org.openhab.binding.proaudio.internal.bridge.LineSource;
import org.openhab.binding.proaudio.internal.family.mezzo.protocol.MezzoDriver;
import org.openhab.binding.proaudio.internal.family.mezzo.protocol.MezzoProbe;
import org.openhab.binding.proaudio.internal.handler.DeviceHandler;
import org.openhab.binding.proaudio.internal.handler.Family;
import org.openhab.binding.proaudio.internal.handler.HandlerContext;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.binding.ThingHandlerService;

/** A Powersoft Mezzo amplifier. */
@NonNullByDefault
public final class MezzoHandler extends DeviceHandler<MezzoDriver> {
    public static final Family FAMILY = new Family(
            "powersoft-mezzo", List.of(Medium.UDP), 8002, MezzoHandler::new, Optional.of(medium -> new MezzoProbe()));

    private MezzoHandler(Thing thing, HandlerContext context) {
        super(thing, context, FAMILY);
    }

    @Override
    protected MezzoDriver createDriver(Settings settings, LineSource lines) {
        return new MezzoDriver(settings);
    }

    @Override
    public Collection<Class<? extends ThingHandlerService>> getServices() {
        return List.of(ProAudioActions.class, MezzoActions.class, MezzoActions.ForScripts.class);
    }
}
