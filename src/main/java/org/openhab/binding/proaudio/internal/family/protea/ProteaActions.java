/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.protea;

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

/** The rule actions of an Ashly Protea. */
@Component(scope = ServiceScope.PROTOTYPE, service = ProteaActions.class)
@ThingActionsScope(name = "proaudio-ashlyprotea")
@NonNullByDefault
public class ProteaActions extends DeviceActions<ProteaHandler> {
    private static final String KEY = "@text/action.protea.";

    public ProteaActions() {
        super(ProteaHandler.class);
    }

    @RuleAction(label = KEY + "getWorkingSettings", description = KEY + "getWorkingSettings.help")
    @ActionOutput(name = RESULT, type = TEXT, label = KEY + "getWorkingSettings.result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> getWorkingSettings(
            @ActionInput(name = "output", type = TEXT, label = KEY + "output") @Nullable Object output) {
        return outputs(handler -> handler.perform((driver, exchange) ->
                driver.workingSettings(integer("output", output)).read(exchange)));
    }

    @RuleAction(label = KEY + "setWorkingSettings", description = KEY + "setWorkingSettings.help")
    @ActionOutput(name = RESULT, type = BOOLEAN, label = DONE_LABEL)
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> setWorkingSettings(
            @ActionInput(name = "output", type = TEXT, label = KEY + "output") @Nullable Object output,
            @ActionInput(name = "settings", type = TEXT, label = KEY + "settings", description = KEY + "settings.help")
                    @Nullable
                    Object settings) {
        return outputs(handler -> handler.performAlone((driver, exchange) ->
                driver.workingSettings(integer("output", output)).write(exchange, text("settings", settings))));
    }

    @RuleAction(label = KEY + "savePreset", description = KEY + "savePreset.help", visibility = EXPERT)
    @ActionOutput(name = RESULT, type = BOOLEAN, label = DONE_LABEL)
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> savePreset(
            @ActionInput(name = "output", type = TEXT, label = KEY + "output") @Nullable Object output,
            @ActionInput(name = "preset", type = TEXT, label = KEY + "preset", description = KEY + "preset.help")
                    @Nullable
                    Object preset,
            @ActionInput(name = "name", type = TEXT, label = KEY + "name", description = KEY + "name.help") @Nullable
                    Object name) {
        return outputs(handler -> handler.maintain((driver, exchange) ->
                driver.savePreset(exchange, integer("output", output), integer("preset", preset), text("name", name))));
    }

    public static Map<String, Object> getWorkingSettings(ThingActions actions, @Nullable Integer output) {
        return DslActions.call(actions, "getWorkingSettings", output);
    }

    public static Map<String, Object> proaudioGetWorkingSettings(ThingActions actions, @Nullable Integer output) {
        return getWorkingSettings(actions, output);
    }

    public static Map<String, Object> setWorkingSettings(
            ThingActions actions, @Nullable Integer output, @Nullable String settings) {
        return DslActions.call(actions, "setWorkingSettings", output, settings);
    }

    public static Map<String, Object> proaudioSetWorkingSettings(
            ThingActions actions, @Nullable Integer output, @Nullable String settings) {
        return setWorkingSettings(actions, output, settings);
    }

    public static Map<String, Object> savePreset(
            ThingActions actions, @Nullable Integer output, @Nullable Integer preset, @Nullable String name) {
        return DslActions.call(actions, "savePreset", output, preset, name);
    }

    public static Map<String, Object> proaudioSavePreset(
            ThingActions actions, @Nullable Integer output, @Nullable Integer preset, @Nullable String name) {
        return savePreset(actions, output, preset, name);
    }

    /** The same actions under the scope that scripts use; see {@link DeviceActions}. */
    @Component(scope = ServiceScope.PROTOTYPE, service = ForScripts.class)
    @ThingActionsScope(name = "proaudio-ashly-protea")
    public static final class ForScripts extends ProteaActions {}
}
