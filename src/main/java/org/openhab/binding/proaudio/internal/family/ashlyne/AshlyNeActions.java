/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne;

import static org.openhab.binding.proaudio.internal.action.Inputs.flag;
import static org.openhab.binding.proaudio.internal.action.Inputs.integer;
import static org.openhab.binding.proaudio.internal.action.Inputs.optionalInteger;
import static org.openhab.binding.proaudio.internal.action.Inputs.optionalText;
import static org.openhab.binding.proaudio.internal.action.Inputs.text;
import static org.openhab.core.automation.Visibility.EXPERT;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.action.DeviceActions;
import org.openhab.binding.proaudio.internal.action.DslActions;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.Operations;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.ScheduledEvent;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.RuleAction;
import org.openhab.core.thing.binding.ThingActions;
import org.openhab.core.thing.binding.ThingActionsScope;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;

/** What an Ashly NE or PE unit does beyond its channels. */
@Component(scope = ServiceScope.PROTOTYPE, service = AshlyNeActions.class)
@ThingActionsScope(name = "proaudio-ashlyne")
@NonNullByDefault
public class AshlyNeActions extends DeviceActions<AshlyNeHandler> {
    private static final String KEY = "@text/action.ashly-ne.";

    public AshlyNeActions() {
        super(AshlyNeHandler.class);
    }

    @RuleAction(label = KEY + "identify", description = KEY + "identify.help")
    @ActionOutput(name = RESULT, type = BOOLEAN, label = DONE_LABEL)
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> identify() {
        return perform(Operations::identify);
    }

    @RuleAction(label = KEY + "readFaultLog", description = KEY + "readFaultLog.help")
    @ActionOutput(name = RESULT, type = TEXT, label = KEY + "readFaultLog.result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> readFaultLog() {
        return perform(Operations::readFaultLog);
    }

    @RuleAction(label = KEY + "readFromPreset", description = KEY + "readFromPreset.help")
    @ActionOutput(name = RESULT, type = TEXT, label = KEY + "readFromPreset.result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> readFromPreset(
            @ActionInput(name = "preset", type = TEXT, label = KEY + "preset", description = KEY + "preset.help")
                    @Nullable
                    Object preset,
            @ActionInput(name = "channel", type = TEXT, label = KEY + "channel", description = KEY + "channel.help")
                    @Nullable
                    Object channel) {
        return perform(unit -> unit.readFromPreset(integer("preset", preset), text("channel", channel)));
    }

    @RuleAction(label = KEY + "setClock", description = KEY + "setClock.help")
    @ActionOutput(name = RESULT, type = BOOLEAN, label = DONE_LABEL)
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> setClock(
            @ActionInput(name = "time", label = KEY + "clock", description = KEY + "clock.help") @Nullable
                    String time) {
        return perform(unit -> unit.setClock(localTime(optionalText("time", time))));
    }

    @RuleAction(label = KEY + "readEvents", description = KEY + "readEvents.help")
    @ActionOutput(name = RESULT, type = TEXT, label = KEY + "readEvents.result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> readEvents() {
        return perform(Operations::readEvents);
    }

    @RuleAction(label = KEY + "savePreset", description = KEY + "savePreset.help", visibility = EXPERT)
    @ActionOutput(name = RESULT, type = BOOLEAN, label = DONE_LABEL)
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> savePreset(
            @ActionInput(name = "preset", type = TEXT, label = KEY + "preset", description = KEY + "preset.help")
                    @Nullable
                    Object preset,
            @ActionInput(name = "name", type = TEXT, label = KEY + "name", description = KEY + "name.help") @Nullable
                    Object name) {
        return maintain(unit -> unit.savePreset(integer("preset", preset), optionalText("name", name)));
    }

    @RuleAction(label = KEY + "clearFaultLog", description = KEY + "clearFaultLog.help", visibility = EXPERT)
    @ActionOutput(name = RESULT, type = BOOLEAN, label = DONE_LABEL)
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> clearFaultLog() {
        return maintain(Operations::clearFaultLog);
    }

    @RuleAction(label = KEY + "writeEvent", description = KEY + "writeEvent.help", visibility = EXPERT)
    @ActionOutput(name = RESULT, type = BOOLEAN, label = DONE_LABEL)
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> writeEvent(
            @ActionInput(name = "number", type = TEXT, label = KEY + "event", description = KEY + "event.help")
                    @Nullable
                    Object number,
            @ActionInput(name = "name", type = TEXT, label = KEY + "eventName") @Nullable Object name,
            @ActionInput(name = "type", type = TEXT, label = KEY + "type", description = KEY + "type.help") @Nullable
                    Object type,
            @ActionInput(name = "time", type = TEXT, label = KEY + "time", description = KEY + "time.help") @Nullable
                    Object time,
            @ActionInput(name = "days", type = TEXT, label = KEY + "days", description = KEY + "days.help") @Nullable
                    Object days,
            @ActionInput(name = "channel", type = TEXT, label = KEY + "group", description = KEY + "group.help")
                    @Nullable
                    Object channel,
            @ActionInput(name = "parameter1", type = TEXT, label = KEY + "parameter1") @Nullable Object parameter1,
            @ActionInput(name = "parameter2", type = TEXT, label = KEY + "parameter2") @Nullable Object parameter2) {
        return maintain(unit -> unit.writeEvent(new ScheduledEvent(
                integer("number", number),
                optionalText("name", name),
                text("type", type),
                optionalText("time", time),
                optionalText("days", days),
                optionalText("channel", channel),
                optionalInteger("parameter1", parameter1).orElse(0),
                optionalInteger("parameter2", parameter2).orElse(0))));
    }

    @RuleAction(label = KEY + "configure", description = KEY + "configure.help", visibility = EXPERT)
    @ActionOutput(name = RESULT, type = BOOLEAN, label = DONE_LABEL)
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> configure(
            @ActionInput(name = "channel", type = TEXT, label = KEY + "setting", description = KEY + "setting.help")
                    @Nullable
                    Object channel,
            @ActionInput(name = "value", type = TEXT, label = KEY + "value") @Nullable Object value) {
        return maintain(unit -> unit.configure(text("channel", channel), text("value", value)));
    }

    @RuleAction(label = KEY + "setLogicPin", description = KEY + "setLogicPin.help", visibility = EXPERT)
    @ActionOutput(name = RESULT, type = BOOLEAN, label = DONE_LABEL)
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> setLogicPin(
            @ActionInput(name = "number", type = TEXT, label = KEY + "pin", description = KEY + "pin.help") @Nullable
                    Object number,
            @ActionInput(name = "on", type = TEXT, label = KEY + "on", description = SWITCH_HELP) @Nullable Object on) {
        return maintain(unit -> unit.setLogicPin(integer("number", number), flag("on", on)));
    }

    public static Map<String, Object> identify(ThingActions actions) {
        return DslActions.call(actions, "identify");
    }

    public static Map<String, Object> proaudioIdentify(ThingActions actions) {
        return identify(actions);
    }

    public static Map<String, Object> readFaultLog(ThingActions actions) {
        return DslActions.call(actions, "readFaultLog");
    }

    public static Map<String, Object> proaudioReadFaultLog(ThingActions actions) {
        return readFaultLog(actions);
    }

    public static Map<String, Object> readFromPreset(ThingActions actions, int preset, String channel) {
        return DslActions.call(actions, "readFromPreset", preset, channel);
    }

    public static Map<String, Object> proaudioReadFromPreset(ThingActions actions, int preset, String channel) {
        return readFromPreset(actions, preset, channel);
    }

    public static Map<String, Object> setClock(ThingActions actions, String time) {
        return DslActions.call(actions, "setClock", time);
    }

    public static Map<String, Object> proaudioSetClock(ThingActions actions, String time) {
        return setClock(actions, time);
    }

    public static Map<String, Object> readEvents(ThingActions actions) {
        return DslActions.call(actions, "readEvents");
    }

    public static Map<String, Object> proaudioReadEvents(ThingActions actions) {
        return readEvents(actions);
    }

    public static Map<String, Object> savePreset(ThingActions actions, int preset, String name) {
        return DslActions.call(actions, "savePreset", preset, name);
    }

    public static Map<String, Object> proaudioSavePreset(ThingActions actions, int preset, String name) {
        return savePreset(actions, preset, name);
    }

    public static Map<String, Object> clearFaultLog(ThingActions actions) {
        return DslActions.call(actions, "clearFaultLog");
    }

    public static Map<String, Object> proaudioClearFaultLog(ThingActions actions) {
        return clearFaultLog(actions);
    }

    public static Map<String, Object> writeEvent(
            ThingActions actions,
            int number,
            String name,
            String type,
            String time,
            String days,
            String channel,
            int parameter1,
            int parameter2) {
        return DslActions.call(actions, "writeEvent", number, name, type, time, days, channel, parameter1, parameter2);
    }

    public static Map<String, Object> proaudioWriteEvent(
            ThingActions actions,
            int number,
            String name,
            String type,
            String time,
            String days,
            String channel,
            int parameter1,
            int parameter2) {
        return writeEvent(actions, number, name, type, time, days, channel, parameter1, parameter2);
    }

    public static Map<String, Object> configure(ThingActions actions, String channel, String value) {
        return DslActions.call(actions, "configure", channel, value);
    }

    public static Map<String, Object> proaudioConfigure(ThingActions actions, String channel, String value) {
        return configure(actions, channel, value);
    }

    public static Map<String, Object> setLogicPin(ThingActions actions, int number, Object on) {
        return DslActions.call(actions, "setLogicPin", number, on);
    }

    public static Map<String, Object> proaudioSetLogicPin(ThingActions actions, int number, Object on) {
        return setLogicPin(actions, number, on);
    }

    private <T> Map<String, Object> perform(Function<Operations, CompletableFuture<T>> operation) {
        return outputs(handler -> handler.perform((driver, exchange) -> operation.apply(driver.operations(exchange))));
    }

    private <T> Map<String, Object> maintain(Function<Operations, CompletableFuture<T>> operation) {
        return outputs(handler -> handler.maintain((driver, exchange) -> operation.apply(driver.operations(exchange))));
    }

    /** A zone after the time is ignored, so that a rule can pass its own "now". */
    private static LocalDateTime localTime(String text) {
        try {
            return text.isBlank()
                    ? LocalDateTime.now()
                    : LocalDateTime.parse(Texts.strip(text).replace(' ', 'T'), DateTimeFormatter.ISO_DATE_TIME);
        } catch (DateTimeParseException e) {
            throw ControlException.refused("'" + Texts.shorten(text) + "' is not a time such as 2026-03-29T18:30");
        }
    }

    /** The same actions under the scope that scripts use; see {@link DeviceActions}. */
    @Component(scope = ServiceScope.PROTOTYPE, service = ForScripts.class)
    @ThingActionsScope(name = "proaudio-ashly-ne")
    public static final class ForScripts extends AshlyNeActions {}
}
