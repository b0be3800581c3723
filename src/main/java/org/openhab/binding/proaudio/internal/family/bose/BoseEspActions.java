/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose;

import static org.openhab.binding.proaudio.internal.action.Inputs.flag;

import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.action.DeviceActions;
import org.openhab.binding.proaudio.internal.action.DslActions;
import org.openhab.binding.proaudio.internal.family.bose.protocol.Network;
import org.openhab.core.automation.Visibility;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.RuleAction;
import org.openhab.core.thing.binding.ThingActions;
import org.openhab.core.thing.binding.ThingActionsScope;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;

/** The rule actions of a ControlSpace processor. */
@Component(scope = ServiceScope.PROTOTYPE, service = BoseEspActions.class)
@ThingActionsScope(name = "proaudio-boseesp")
@NonNullByDefault
public class BoseEspActions extends BoseActions<BoseEspHandler> {
    public BoseEspActions() {
        super(BoseEspHandler.class);
    }

    @RuleAction(
            label = "@text/action.bose.set-network.label",
            description = "@text/action.bose.set-network.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = RESULT, type = "java.lang.Boolean", label = "@text/action.done.label")
    @ActionOutput(name = ERROR, type = TEXT, label = "@text/action.error.label")
    public Map<String, Object> setNetwork(
            @ActionInput(name = "address", label = "@text/action.bose.set-network.address.label") @Nullable
                    String address,
            @ActionInput(name = "subnetMask", label = "@text/action.bose.set-network.subnetMask.label") @Nullable
                    String subnetMask,
            @ActionInput(name = "gateway", label = "@text/action.bose.set-network.gateway.label") @Nullable
                    String gateway) {
        return changeNetwork(address, subnetMask, gateway);
    }

    @RuleAction(
            label = "@text/action.bose.set-dhcp.label",
            description = "@text/action.bose.set-dhcp.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = RESULT, type = "java.lang.Boolean", label = "@text/action.done.label")
    @ActionOutput(name = ERROR, type = TEXT, label = "@text/action.error.label")
    public Map<String, Object> setDhcp(
            @ActionInput(
                            name = "enabled",
                            type = TEXT,
                            label = "@text/action.bose.set-dhcp.enabled.label",
                            description = "@text/action.switch.description")
                    @Nullable
                    Object enabled) {
        return maintain(exchange -> Network.useDhcp(exchange, flag("enabled", enabled)));
    }

    @RuleAction(
            label = "@text/action.bose.reset-network.label",
            description = "@text/action.bose.reset-network.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = RESULT, type = "java.lang.Boolean", label = "@text/action.done.label")
    @ActionOutput(name = ERROR, type = TEXT, label = "@text/action.error.label")
    public Map<String, Object> resetNetwork() {
        return maintain(Network::restoreDefaults);
    }

    @RuleAction(
            label = "@text/action.bose.reboot.label",
            description = "@text/action.bose.reboot.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = RESULT, type = "java.lang.Boolean", label = "@text/action.done.label")
    @ActionOutput(name = ERROR, type = TEXT, label = "@text/action.error.label")
    public Map<String, Object> reboot() {
        return restart();
    }

    @RuleAction(
            label = "@text/action.bose.send-command.label",
            description = "@text/action.bose.send-command.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = RESULT, type = TEXT, label = "@text/action.bose.send-command.result.label")
    @ActionOutput(name = ERROR, type = TEXT, label = "@text/action.error.label")
    public Map<String, Object> sendCommand(
            @ActionInput(name = "command", label = "@text/action.bose.send-command.command.label") @Nullable
                    String command) {
        return sendRaw(command);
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
    @ThingActionsScope(name = "proaudio-bose-esp")
    public static final class ForScripts extends BoseEspActions {}
}
