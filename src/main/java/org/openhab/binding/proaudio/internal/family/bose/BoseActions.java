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
import org.openhab.binding.proaudio.internal.action.DslActions;
import org.openhab.binding.proaudio.internal.driver.Job;
import org.openhab.binding.proaudio.internal.family.bose.protocol.ControlSpaceDriver;
import org.openhab.binding.proaudio.internal.family.bose.protocol.Network;
import org.openhab.binding.proaudio.internal.handler.DeviceHandler;
import org.openhab.core.thing.binding.ThingActions;

/**
 * What the actions of all Bose things share, and their static twins. Each subclass declares its rule actions anew,
 * since openHAB ignores inherited ones.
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

    public static Map<String, Object> setNetwork(
            ThingActions actions, @Nullable String address, @Nullable String subnetMask, @Nullable String gateway) {
        return DslActions.call(actions, "setNetwork", address, subnetMask, gateway);
    }

    public static Map<String, Object> proaudioSetNetwork(
            ThingActions actions, @Nullable String address, @Nullable String subnetMask, @Nullable String gateway) {
        return setNetwork(actions, address, subnetMask, gateway);
    }

    public static Map<String, Object> setDhcp(ThingActions actions, @Nullable Object enabled) {
        return DslActions.call(actions, "setDhcp", enabled);
    }

    public static Map<String, Object> proaudioSetDhcp(ThingActions actions, @Nullable Object enabled) {
        return setDhcp(actions, enabled);
    }

    public static Map<String, Object> resetNetwork(ThingActions actions) {
        return DslActions.call(actions, "resetNetwork");
    }

    public static Map<String, Object> proaudioResetNetwork(ThingActions actions) {
        return resetNetwork(actions);
    }

    public static Map<String, Object> reboot(ThingActions actions) {
        return DslActions.call(actions, "reboot");
    }

    public static Map<String, Object> proaudioReboot(ThingActions actions) {
        return reboot(actions);
    }

    public static Map<String, Object> sendCommand(ThingActions actions, @Nullable String command) {
        return DslActions.call(actions, "sendCommand", command);
    }

    public static Map<String, Object> proaudioSendCommand(ThingActions actions, @Nullable String command) {
        return sendCommand(actions, command);
    }

    public static Map<String, Object> clearAlarms(ThingActions actions) {
        return DslActions.call(actions, "clearAlarms");
    }

    public static Map<String, Object> proaudioClearAlarms(ThingActions actions) {
        return clearAlarms(actions);
    }

    public static Map<String, Object> getAlarmHistory(ThingActions actions) {
        return DslActions.call(actions, "getAlarmHistory");
    }

    public static Map<String, Object> proaudioGetAlarmHistory(ThingActions actions) {
        return getAlarmHistory(actions);
    }

    public static Map<String, Object> clearAlarmHistory(ThingActions actions) {
        return DslActions.call(actions, "clearAlarmHistory");
    }

    public static Map<String, Object> proaudioClearAlarmHistory(ThingActions actions) {
        return clearAlarmHistory(actions);
    }
}
