/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.action.AshlyNeActions;
import org.openhab.binding.proaudio.internal.action.ProAudioActions;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Settings;
import org.openhab.binding.proaudio.internal.protocol.ashlyne.AshlyNeDriver;
import org.openhab.binding.proaudio.internal.protocol.ashlyne.AshlyNeProbe;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.binding.ThingHandlerService;

/** An Ashly NE or PE unit. */
@NonNullByDefault
public final class AshlyNeHandler extends DeviceHandler<AshlyNeDriver> {
    static final Family FAMILY = new Family(
            AshlyNeProbe.THING_TYPE,
            List.of(Medium.UDP),
            3100,
            AshlyNeHandler::new,
            Optional.of(medium -> new AshlyNeProbe()));

    private AshlyNeHandler(Thing thing, HandlerContext context) {
        super(thing, context, FAMILY);
    }

    @Override
    protected AshlyNeDriver createDriver(Settings settings, Link link) {
        return new AshlyNeDriver(settings);
    }

    @Override
    public Collection<Class<? extends ThingHandlerService>> getServices() {
        return List.of(ProAudioActions.class, AshlyNeActions.class, AshlyNeActions.ForScripts.class);
    }
}
