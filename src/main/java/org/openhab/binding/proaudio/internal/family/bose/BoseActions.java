/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose;

import static org.openhab.binding.proaudio.internal.action.Inputs.optionalText;
import static org.openhab.binding.proaudio.internal.action.Inputs.text;

import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.action.DeviceActions;
import org.openhab.binding.proaudio.internal.driver.Job;
import org.openhab.binding.proaudio.internal.family.bose.protocol.ControlSpaceDriver;
import org.openhab.binding.proaudio.internal.family.bose.protocol.Network;
import org.openhab.binding.proaudio.internal.handler.DeviceHandler;

/**
 * What the actions of all Bose things share. Each declares them and their static twins anew, since Main UI and DSL
 * rules both ignore inherited ones.
 */
@NonNullByDefault
public abstract class BoseActions<H extends DeviceHandler<? extends ControlSpaceDriver>> extends DeviceActions<H> {
    static final String KEY = "@text/action.bose.";

    BoseActions(Class<H> handlerType) {
        super(handlerType);
    }

    <T> Map<String, Object> maintain(Job<T> job) {
        return outputs(handler -> handler.maintain((driver, exchange) -> job.run(exchange)));
    }

    Map<String, Object> restart() {
        return outputs(handler -> handler.maintain((driver, exchange) -> driver.reboot(exchange)));
    }

    Map<String, Object> sendRaw(@Nullable String command) {
        return outputs(handler ->
                handler.maintain((driver, exchange) -> driver.sendCommand(exchange, text("command", command))));
    }

    Map<String, Object> changeNetwork(@Nullable String address, @Nullable String mask, @Nullable String gateway) {
        return maintain(exchange -> Network.change(
                exchange,
                optionalText("address", address),
                optionalText("subnetMask", mask),
                optionalText("gateway", gateway)));
    }
}
