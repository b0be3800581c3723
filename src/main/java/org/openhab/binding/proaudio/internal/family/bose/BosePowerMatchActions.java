/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose;

import static org.openhab.binding.proaudio.internal.action.Inputs.flag;
import static org.openhab.core.automation.Visibility.EXPERT;

import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.action.DeviceActions;
import org.openhab.binding.proaudio.internal.action.DslActions;
import org.openhab.binding.proaudio.internal.family.bose.protocol.Network;
import org.openhab.binding.proaudio.internal.family.bose.protocol.PowerMatchDriver;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.RuleAction;
import org.openhab.core.thing.binding.ThingActions;
import org.openhab.core.thing.binding.ThingActionsScope;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;

/** The rule actions of a PowerMatch amplifier. */
@Component(scope = ServiceScope.PROTOTYPE, service = BosePowerMatchActions.class)
@ThingActionsScope(name = "proaudio-bosepowermatch")
@NonNullByDefault
public class BosePowerMatchActions extends BoseActions<BosePowerMatchHandler> {
    public BosePowerMatchActions() {
        super(BosePowerMatchHandler.class);
    }

    @RuleAction(label = KEY + "clearAlarms", description = KEY + "clearAlarms.help")
    @ActionOutput(name = RESULT, type = BOOLEAN, label = DONE_LABEL)
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> clearAlarms() {
        return outputs(handler -> handler.perform(PowerMatchDriver::clearAlarms));
    }

    @RuleAction(label = KEY + "getAlarmHistory", description = KEY + "getAlarmHistory.help")
    @ActionOutput(name = RESULT, type = TEXT, label = KEY + "getAlarmHistory.result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> getAlarmHistory() {
        return outputs(handler -> handler.perform(PowerMatchDriver::alarmHistory));
    }

    @RuleAction(label = KEY + "clearAlarmHistory", description = KEY + "clearAlarmHistory.help", visibility = EXPERT)
    @ActionOutput(name = RESULT, type = BOOLEAN, label = DONE_LABEL)
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> clearAlarmHistory() {
        return outputs(handler -> handler.maintain(PowerMatchDriver::clearAlarmHistory));
    }

    @RuleAction(label = KEY + "setNetwork", description = KEY + "setNetwork.help", visibility = EXPERT)
    @ActionOutput(name = RESULT, type = BOOLEAN, label = DONE_LABEL)
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> setNetwork(
            @ActionInput(name = "address", label = KEY + "address") @Nullable String address,
            @ActionInput(name = "subnetMask", label = KEY + "subnetMask") @Nullable String subnetMask,
            @ActionInput(name = "gateway", label = KEY + "gateway") @Nullable String gateway) {
        return changeNetwork(address, subnetMask, gateway);
    }

    @RuleAction(label = KEY + "setDhcp", description = KEY + "setDhcp.help", visibility = EXPERT)
    @ActionOutput(name = RESULT, type = BOOLEAN, label = DONE_LABEL)
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> setDhcp(
            @ActionInput(name = "enabled", type = TEXT, label = KEY + "enabled", description = SWITCH_HELP) @Nullable
                    Object enabled) {
        return maintain(exchange -> Network.useDhcp(exchange, flag("enabled", enabled)));
    }

    @RuleAction(label = KEY + "resetNetwork", description = KEY + "resetNetwork.help", visibility = EXPERT)
    @ActionOutput(name = RESULT, type = BOOLEAN, label = DONE_LABEL)
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> resetNetwork() {
        return maintain(Network::restoreDefaults);
    }

    @RuleAction(label = KEY + "reboot", description = KEY + "reboot.help", visibility = EXPERT)
    @ActionOutput(name = RESULT, type = BOOLEAN, label = DONE_LABEL)
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> reboot() {
        return restart();
    }

    @RuleAction(label = KEY + "sendCommand", description = KEY + "sendCommand.help", visibility = EXPERT)
    @ActionOutput(name = RESULT, type = TEXT, label = KEY + "sendCommand.result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> sendCommand(
            @ActionInput(name = "command", label = KEY + "command") @Nullable String command) {
        return sendRaw(command);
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

    /** The same actions under the scope that scripts use; see {@link DeviceActions}. */
    @Component(scope = ServiceScope.PROTOTYPE, service = ForScripts.class)
    @ThingActionsScope(name = "proaudio-bose-powermatch")
    public static final class ForScripts extends BosePowerMatchActions {}
}
