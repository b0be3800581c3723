/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft;

import static org.openhab.binding.proaudio.internal.action.Inputs.integer;
import static org.openhab.binding.proaudio.internal.action.Inputs.text;
import static org.openhab.core.automation.Visibility.EXPERT;

import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.action.DeviceActions;
import org.openhab.binding.proaudio.internal.action.DslActions;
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
    private static final String KEY = "@text/action.powersoft.";

    public PowersoftActions() {
        super(PowersoftHandler.class);
    }

    @RuleAction(label = KEY + "savePreset", description = KEY + "savePreset.help", visibility = EXPERT)
    @ActionOutput(name = RESULT, type = BOOLEAN, label = DONE_LABEL)
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> savePreset(
            @ActionInput(name = "slot", type = TEXT, label = KEY + "slot", description = KEY + "slot.help") @Nullable
                    Object slot) {
        return outputs(
                handler -> handler.maintain((driver, exchange) -> driver.savePreset(exchange, integer("slot", slot))));
    }

    @RuleAction(label = KEY + "savePresetAs", description = KEY + "savePresetAs.help", visibility = EXPERT)
    @ActionOutput(name = RESULT, type = BOOLEAN, label = DONE_LABEL)
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> savePresetAs(
            @ActionInput(name = "slot", type = TEXT, label = KEY + "slot", description = KEY + "slot.help") @Nullable
                    Object slot,
            @ActionInput(name = "name", type = TEXT, label = KEY + "name", description = KEY + "name.help") @Nullable
                    Object name) {
        return outputs(handler -> handler.maintain(
                (driver, exchange) -> driver.savePresetAs(exchange, integer("slot", slot), text("name", name))));
    }

    @RuleAction(label = KEY + "removePreset", description = KEY + "removePreset.help", visibility = EXPERT)
    @ActionOutput(name = RESULT, type = BOOLEAN, label = DONE_LABEL)
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> removePreset(
            @ActionInput(name = "slot", type = TEXT, label = KEY + "slot", description = KEY + "slot.help") @Nullable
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
