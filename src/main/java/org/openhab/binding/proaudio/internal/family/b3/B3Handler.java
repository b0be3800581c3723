/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.action.ProAudioActions;
import org.openhab.binding.proaudio.internal.bridge.LineSource;
import org.openhab.binding.proaudio.internal.family.b3.protocol.B3Driver;
import org.openhab.binding.proaudio.internal.family.b3.protocol.B3Probe;
import org.openhab.binding.proaudio.internal.handler.DeviceHandler;
import org.openhab.binding.proaudio.internal.handler.Family;
import org.openhab.binding.proaudio.internal.handler.HandlerContext;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.binding.ThingHandlerService;

/** A B3 DSP processor. */
@NonNullByDefault
public final class B3Handler extends DeviceHandler<B3Driver> {
    public static final Family FAMILY = new Family(
            "b3-dsp",
            List.of(Medium.UDP, Medium.SERIAL, Medium.TCP),
            50_000,
            B3Handler::new,
            Optional.of(B3Probe::new));

    B3Handler(Thing thing, HandlerContext context) {
        super(thing, context, FAMILY);
    }

    @Override
    protected B3Driver createDriver(Settings settings, LineSource lines) {
        return new B3Driver(settings, lines.medium(), lines.baudRate());
    }

    @Override
    public Collection<Class<? extends ThingHandlerService>> getServices() {
        return List.of(ProAudioActions.class, B3Actions.class, B3Actions.ForScripts.class);
    }
}
