/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal;

import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.bridge.LineBridgeHandler;
import org.openhab.binding.proaudio.internal.bridge.SerialBridgeHandler;
import org.openhab.binding.proaudio.internal.bridge.TcpBridgeHandler;
import org.openhab.binding.proaudio.internal.bridge.UdpBridgeHandler;
import org.openhab.binding.proaudio.internal.family.Families;
import org.openhab.binding.proaudio.internal.handler.HandlerContext;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.thing.StatusTexts;
import org.openhab.binding.proaudio.internal.thing.ThingTypes;
import org.openhab.binding.proaudio.internal.transport.IoLoop;
import org.openhab.binding.proaudio.internal.zone.ZoneHandler;
import org.openhab.binding.proaudio.internal.zone.Zones;
import org.openhab.core.thing.Bridge;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.binding.BaseThingHandlerFactory;
import org.openhab.core.thing.binding.ThingHandler;
import org.openhab.core.thing.binding.ThingHandlerFactory;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Makes the handlers of all bridges, devices and zones. */
@Component(service = ThingHandlerFactory.class)
@NonNullByDefault
public final class ProAudioHandlerFactory extends BaseThingHandlerFactory {
    private interface BridgeMaker {
        LineBridgeHandler make(Bridge bridge, IoLoop loop, StatusTexts texts);
    }

    private static final Map<ThingTypeUID, BridgeMaker> BRIDGES = Map.of(
            ThingTypes.bridge(Medium.UDP),
            UdpBridgeHandler::new,
            ThingTypes.bridge(Medium.TCP),
            TcpBridgeHandler::new,
            ThingTypes.bridge(Medium.SERIAL),
            SerialBridgeHandler::new);

    private final HandlerContext context;
    private final Zones zones;

    @Activate
    public ProAudioHandlerFactory(@Reference HandlerContext context, @Reference Zones zones) {
        this.zones = zones;
        this.context = context;
    }

    @Override
    public boolean supportsThingType(ThingTypeUID type) {
        return BRIDGES.containsKey(type)
                || type.equals(ZoneHandler.THING_TYPE)
                || Families.ALL.stream()
                        .anyMatch(family -> ThingTypes.of(family.thingType()).equals(type));
    }

    @Override
    protected @Nullable ThingHandler createHandler(Thing thing) {
        BridgeMaker maker = BRIDGES.get(thing.getThingTypeUID());
        if (maker != null && thing instanceof Bridge bridge) {
            return maker.make(bridge, context.loop(), context.texts());
        }
        if (thing.getThingTypeUID().equals(ZoneHandler.THING_TYPE)) {
            return new ZoneHandler(thing, context, zones);
        }
        return Families.named(thing.getThingTypeUID().getId())
                .map(family -> family.handler().apply(thing, context))
                .orElse(null);
    }
}
