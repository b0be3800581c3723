/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.protea;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.action.ProAudioActions;
import org.openhab.binding.proaudio.internal.bridge.LineSource;
import org.openhab.binding.proaudio.internal.family.protea.protocol.ProteaDriver;
import org.openhab.binding.proaudio.internal.family.protea.protocol.ProteaProbe;
import org.openhab.binding.proaudio.internal.handler.DeviceHandler;
import org.openhab.binding.proaudio.internal.handler.Family;
import org.openhab.binding.proaudio.internal.handler.HandlerContext;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.binding.ThingHandlerService;

/** Some MIDI channels in a loop of Ashly Protea units. */
@NonNullByDefault
public final class ProteaHandler extends DeviceHandler<ProteaDriver> {
    public static final Family FAMILY = new Family(
            ProteaDriver.THING_TYPE,
            List.of(Medium.SERIAL, Medium.TCP),
            0,
            ProteaHandler::new,
            Optional.of(medium -> new ProteaProbe()));

    ProteaHandler(Thing thing, HandlerContext context) {
        super(thing, context, FAMILY);
    }

    @Override
    protected ProteaDriver createDriver(Settings settings, LineSource lines) {
        return new ProteaDriver(settings, lines.baudRate());
    }

    @Override
    public Collection<Class<? extends ThingHandlerService>> getServices() {
        return List.of(ProAudioActions.class, ProteaActions.class, ProteaActions.ForScripts.class);
    }
}
