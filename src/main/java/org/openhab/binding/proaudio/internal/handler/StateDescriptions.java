/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.channel.ChannelDescription;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.type.DynamicStateDescriptionProvider;
import org.openhab.core.types.StateDescription;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Gives each channel the range, step and options of its parameter. */
@Component(service = DynamicStateDescriptionProvider.class)
@NonNullByDefault
public final class StateDescriptions implements DynamicStateDescriptionProvider {

    private final HandlerContext context;

    @Activate
    public StateDescriptions(@Reference HandlerContext context) {
        this.context = context;
    }

    @Override
    public @Nullable StateDescription getStateDescription(
            Channel channel, @Nullable StateDescription original, @Nullable Locale locale) {
        DeviceControl<?> device = context.handler(channel.getUID().getThingUID())
                .flatMap(DeviceHandler::device)
                .orElse(null);
        return device == null
                ? null
                : device.catalog()
                        .view(channel.getUID().getId())
                        .map(view -> new ChannelDescription(device, view).state())
                        .orElse(null);
    }
}
