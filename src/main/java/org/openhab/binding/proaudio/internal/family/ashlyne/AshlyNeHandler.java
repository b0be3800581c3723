/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.action.ProAudioActions;
import org.openhab.binding.proaudio.internal.bridge.LineSource;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.AshlyNeDriver;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.AshlyNeProbe;
import org.openhab.binding.proaudio.internal.handler.DeviceHandler;
import org.openhab.binding.proaudio.internal.handler.Family;
import org.openhab.binding.proaudio.internal.handler.HandlerContext;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.binding.ThingHandlerService;

/** An Ashly NE or PE unit. */
@NonNullByDefault
public final class AshlyNeHandler extends DeviceHandler<AshlyNeDriver> {
    public static final Family FAMILY = new Family(
            AshlyNeProbe.THING_TYPE,
            List.of(Medium.UDP),
            3100,
            AshlyNeHandler::new,
            Optional.of(medium -> new AshlyNeProbe()));

    private AshlyNeHandler(Thing thing, HandlerContext context) {
        super(thing, context, FAMILY);
    }

    @Override
    protected AshlyNeDriver createDriver(Settings settings, LineSource lines) {
        return new AshlyNeDriver(settings);
    }

    @Override
    public Collection<Class<? extends ThingHandlerService>> getServices() {
        return List.of(ProAudioActions.class, AshlyNeActions.class, AshlyNeActions.ForScripts.class);
    }
}
