/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.action.B3Actions;
import org.openhab.binding.proaudio.internal.action.ProAudioActions;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Settings;
import org.openhab.binding.proaudio.internal.protocol.b3.B3Driver;
import org.openhab.binding.proaudio.internal.protocol.b3.B3Probe;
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
    protected B3Driver createDriver(Settings settings, Link link) {
        return new B3Driver(settings, link.medium(), link.baudRate());
    }

    @Override
    public Collection<Class<? extends ThingHandlerService>> getServices() {
        return List.of(ProAudioActions.class, B3Actions.class, B3Actions.ForScripts.class);
    }
}
