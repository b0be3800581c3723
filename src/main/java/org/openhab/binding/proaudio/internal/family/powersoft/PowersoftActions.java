/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft;

import static org.openhab.binding.proaudio.internal.action.Inputs.integer;
import static org.openhab.binding.proaudio.internal.action.Inputs.text;

import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.action.DeviceActions;
import org.openhab.binding.proaudio.internal.action.DslActions;
import org.openhab.core.automation.Visibility;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.RuleAction;
import org.openhab.core.thing.binding.ThingActions;
import org.openhab.core.thing.binding.ThingActionsScope;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;

/** Saves and removes the presets of a Powersoft amplifier. */
@Component(scope = ServiceScope.PROTOTYPE, service = PowersoftActions.class)
@ThingActionsScope(name = "proaudio-powersoft")
@NonNullByDefault
public final class PowersoftActions extends DeviceActions<PowersoftHandler> {
    public PowersoftActions() {
        super(PowersoftHandler.class);
    }

    @RuleAction(
            label = "@text/action.powersoft.save-preset.label",
            description = "@text/action.powersoft.save-preset.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = RESULT, label = "@text/action.done.label", type = "java.lang.Boolean")
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = TEXT)
    public Map<String, Object> savePreset(
            @ActionInput(
                            name = "slot",
                            type = TEXT,
                            label = "@text/action.powersoft.save-preset.slot.label",
                            description = "@text/action.powersoft.save-preset.slot.description")
                    @Nullable
                    Object slot) {
        return outputs(
                handler -> handler.maintain((driver, exchange) -> driver.savePreset(exchange, integer("slot", slot))));
    }

    @RuleAction(
            label = "@text/action.powersoft.save-preset-as.label",
            description = "@text/action.powersoft.save-preset-as.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = RESULT, label = "@text/action.done.label", type = "java.lang.Boolean")
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = TEXT)
    public Map<String, Object> savePresetAs(
            @ActionInput(
                            name = "slot",
                            type = TEXT,
                            label = "@text/action.powersoft.save-preset-as.slot.label",
                            description = "@text/action.powersoft.save-preset-as.slot.description")
                    @Nullable
                    Object slot,
            @ActionInput(
                            name = "name",
                            type = TEXT,
                            label = "@text/action.powersoft.save-preset-as.name.label",
                            description = "@text/action.powersoft.save-preset-as.name.description")
                    @Nullable
                    Object name) {
        return outputs(handler -> handler.maintain(
                (driver, exchange) -> driver.savePresetAs(exchange, integer("slot", slot), text("name", name))));
    }

    @RuleAction(
            label = "@text/action.powersoft.remove-preset.label",
            description = "@text/action.powersoft.remove-preset.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = RESULT, label = "@text/action.done.label", type = "java.lang.Boolean")
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = TEXT)
    public Map<String, Object> removePreset(
            @ActionInput(
                            name = "slot",
                            type = TEXT,
                            label = "@text/action.powersoft.remove-preset.slot.label",
                            description = "@text/action.powersoft.remove-preset.slot.description")
                    @Nullable
                    Object slot) {
        return outputs(handler ->
                handler.maintain((driver, exchange) -> driver.removePreset(exchange, integer("slot", slot))));
    }

    public static Map<String, Object> savePreset(ThingActions actions, int slot) {
        return DslActions.call(actions, "savePreset", slot);
    }

    public static Map<String, Object> proaudioSavePreset(ThingActions actions, int slot) {
        return savePreset(actions, slot);
    }

    public static Map<String, Object> savePresetAs(ThingActions actions, int slot, String name) {
        return DslActions.call(actions, "savePresetAs", slot, name);
    }

    public static Map<String, Object> proaudioSavePresetAs(ThingActions actions, int slot, String name) {
        return savePresetAs(actions, slot, name);
    }

    public static Map<String, Object> removePreset(ThingActions actions, int slot) {
        return DslActions.call(actions, "removePreset", slot);
    }

    public static Map<String, Object> proaudioRemovePreset(ThingActions actions, int slot) {
        return removePreset(actions, slot);
    }
}
