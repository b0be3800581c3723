/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.action.ProAudioActions;
import org.openhab.binding.proaudio.internal.bridge.LineSource;
import org.openhab.binding.proaudio.internal.family.powersoft.protocol.PowersoftDriver;
import org.openhab.binding.proaudio.internal.family.powersoft.protocol.PowersoftProbe;
import org.openhab.binding.proaudio.internal.handler.DeviceHandler;
import org.openhab.binding.proaudio.internal.handler.Family;
import org.openhab.binding.proaudio.internal.handler.HandlerContext;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.internal.thing.Configured;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.binding.ThingHandlerService;

/** A Powersoft amplifier. */
@NonNullByDefault
public final class PowersoftHandler extends DeviceHandler<PowersoftDriver> {
    public static final Family FAMILY = new Family(
            "powersoft", List.of(Medium.UDP), 1234, PowersoftHandler::new, Optional.of(medium -> new PowersoftProbe()));

    /**
     * Release 1.0.0 stored this as false, the unsafe way, in each thing made in the UI, so it is deleted and not read.
     */
    private static final String REMOVED_SETTING = "singleGainCommands";

    private PowersoftHandler(Thing thing, HandlerContext context) {
        super(thing, context, FAMILY);
    }

    @Override
    public void initialize() {
        Map<String, Object> settings = Configured.typedSettingsOf(getThing()).given();
        if (settings.remove(REMOVED_SETTING) != null) {
            updateThing(
                    editThing().withConfiguration(new Configuration(settings)).build());
        }
        super.initialize();
    }

    @Override
    protected PowersoftDriver createDriver(Settings settings, LineSource lines) {
        return new PowersoftDriver(settings);
    }

    @Override
    public Collection<Class<? extends ThingHandlerService>> getServices() {
        return List.of(ProAudioActions.class, PowersoftActions.class);
    }
}
