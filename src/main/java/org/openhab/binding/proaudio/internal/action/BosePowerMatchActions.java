/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.action;

import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.handler.BosePowerMatchHandler;
import org.openhab.binding.proaudio.internal.protocol.controlspace.ControlSpaceDriver;
import org.openhab.binding.proaudio.internal.protocol.controlspace.Network;
import org.openhab.binding.proaudio.internal.protocol.controlspace.PowerMatchDriver;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.ActionOutputs;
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

    @RuleAction(
            label = "Clear Alarms",
            description = "Clears the alarms and the fault output. What still holds is raised again.")
    @ActionOutputs({
        @ActionOutput(name = RESULT, type = "java.lang.Boolean", label = "Done"),
        @ActionOutput(name = ERROR, type = "java.lang.String", label = "Error")
    })
    public Map<String, Object> clearAlarms() {
        return outputs(handler -> handler.perform(PowerMatchDriver::clearAlarms));
    }

    @RuleAction(label = "Get Alarm History", description = "Reads the alarm log, one entry per line.")
    @ActionOutputs({
        @ActionOutput(name = RESULT, type = "java.lang.String", label = "History"),
        @ActionOutput(name = ERROR, type = "java.lang.String", label = "Error")
    })
    public Map<String, Object> getAlarmHistory() {
        return outputs(handler -> handler.perform(PowerMatchDriver::alarmHistory));
    }

    @RuleAction(label = "Clear Alarm History", description = "Erases the alarm log. Needs Allow Maintenance.")
    @ActionOutputs({
        @ActionOutput(name = RESULT, type = "java.lang.Boolean", label = "Done"),
        @ActionOutput(name = ERROR, type = "java.lang.String", label = "Error")
    })
    public Map<String, Object> clearAlarmHistory() {
        return outputs(handler -> handler.maintain(PowerMatchDriver::clearAlarmHistory));
    }

    @RuleAction(
            label = "Set Network",
            description = "Changes the settings that are not empty, from the next boot on. Needs Allow Maintenance.")
    @ActionOutputs({
        @ActionOutput(name = RESULT, type = "java.lang.Boolean", label = "Done"),
        @ActionOutput(name = ERROR, type = "java.lang.String", label = "Error")
    })
    @Override
    public Map<String, Object> setNetwork(
            @ActionInput(name = "address", label = "IP Address") @Nullable String address,
            @ActionInput(name = "subnetMask", label = "Subnet Mask") @Nullable String subnetMask,
            @ActionInput(name = "gateway", label = "Gateway") @Nullable String gateway) {
        return changeNetwork(address, subnetMask, gateway);
    }

    @RuleAction(
            label = "Set DHCP",
            description = "Turns DHCP on or off, from the next boot on. Needs Allow Maintenance.")
    @ActionOutputs({
        @ActionOutput(name = RESULT, type = "java.lang.Boolean", label = "Done"),
        @ActionOutput(name = ERROR, type = "java.lang.String", label = "Error")
    })
    @Override
    public Map<String, Object> setDhcp(
            @ActionInput(name = "enabled", label = "Enabled", required = true) @Nullable Boolean enabled) {
        return maintain(exchange -> Network.useDhcp(exchange, required("enabled", enabled)));
    }

    @RuleAction(
            label = "Reset Network",
            description = "Restores the factory network settings, from the next boot on. Needs Allow Maintenance.")
    @ActionOutputs({
        @ActionOutput(name = RESULT, type = "java.lang.Boolean", label = "Done"),
        @ActionOutput(name = ERROR, type = "java.lang.String", label = "Error")
    })
    @Override
    public Map<String, Object> resetNetwork() {
        return maintain(Network::restoreDefaults);
    }

    @RuleAction(
            label = "Reboot",
            description = "Restarts the unit, which returns to its power-on settings. Needs Allow Maintenance.")
    @ActionOutputs({
        @ActionOutput(name = RESULT, type = "java.lang.Boolean", label = "Done"),
        @ActionOutput(name = ERROR, type = "java.lang.String", label = "Error")
    })
    @Override
    public Map<String, Object> reboot() {
        return maintain(ControlSpaceDriver::reboot);
    }

    @RuleAction(
            label = "Send Command",
            description = "Sends one protocol line as typed. The maximum gain does not apply. Needs Allow Maintenance.")
    @ActionOutputs({
        @ActionOutput(name = RESULT, type = "java.lang.String", label = "Reply"),
        @ActionOutput(name = ERROR, type = "java.lang.String", label = "Error")
    })
    @Override
    public Map<String, Object> sendCommand(
            @ActionInput(name = "command", label = "Command", required = true) @Nullable String command) {
        return maintain(exchange -> ControlSpaceDriver.sendCommand(exchange, required("command", command)));
    }

    public static Map<String, Object> clearAlarms(ThingActions actions) {
        return ((BosePowerMatchActions) actions).clearAlarms();
    }

    public static Map<String, Object> getAlarmHistory(ThingActions actions) {
        return ((BosePowerMatchActions) actions).getAlarmHistory();
    }

    public static Map<String, Object> clearAlarmHistory(ThingActions actions) {
        return ((BosePowerMatchActions) actions).clearAlarmHistory();
    }

    public static Map<String, Object> setNetwork(
            ThingActions actions, @Nullable String address, @Nullable String subnetMask, @Nullable String gateway) {
        return ((BoseActions<?>) actions).setNetwork(address, subnetMask, gateway);
    }

    public static Map<String, Object> setDhcp(ThingActions actions, @Nullable Boolean enabled) {
        return ((BoseActions<?>) actions).setDhcp(enabled);
    }

    public static Map<String, Object> resetNetwork(ThingActions actions) {
        return ((BoseActions<?>) actions).resetNetwork();
    }

    public static Map<String, Object> reboot(ThingActions actions) {
        return ((BoseActions<?>) actions).reboot();
    }

    public static Map<String, Object> sendCommand(ThingActions actions, @Nullable String command) {
        return ((BoseActions<?>) actions).sendCommand(command);
    }

    /** The same actions under the scope that scripts use; see {@link DeviceActions}. */
    @Component(scope = ServiceScope.PROTOTYPE, service = ForScripts.class)
    @ThingActionsScope(name = "proaudio-bose-powermatch")
    public static final class ForScripts extends BosePowerMatchActions {}
}
