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
import org.openhab.core.automation.Visibility;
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
    public AshlyNeActions() {
        super(AshlyNeHandler.class);
    }

    @RuleAction(
            label = "@text/action.ashly-ne.identify.label",
            description = "@text/action.ashly-ne.identify.description")
    @ActionOutput(name = RESULT, label = "@text/action.done.label", type = "java.lang.Boolean")
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = TEXT)
    public Map<String, Object> identify() {
        return perform(Operations::identify);
    }

    @RuleAction(
            label = "@text/action.ashly-ne.read-fault-log.label",
            description = "@text/action.ashly-ne.read-fault-log.description")
    @ActionOutput(name = RESULT, label = "@text/action.ashly-ne.read-fault-log.result.label", type = TEXT)
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = TEXT)
    public Map<String, Object> readFaultLog() {
        return perform(Operations::readFaultLog);
    }

    @RuleAction(
            label = "@text/action.ashly-ne.read-from-preset.label",
            description = "@text/action.ashly-ne.read-from-preset.description")
    @ActionOutput(name = RESULT, label = "@text/action.ashly-ne.read-from-preset.result.label", type = TEXT)
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = TEXT)
    public Map<String, Object> readFromPreset(
            @ActionInput(
                            name = "preset",
                            type = TEXT,
                            label = "@text/action.ashly-ne.read-from-preset.preset.label",
                            description = "@text/action.ashly-ne.read-from-preset.preset.description")
                    @Nullable
                    Object preset,
            @ActionInput(
                            name = "channel",
                            type = TEXT,
                            label = "@text/action.ashly-ne.read-from-preset.channel.label",
                            description = "@text/action.ashly-ne.read-from-preset.channel.description")
                    @Nullable
                    Object channel) {
        return perform(unit -> unit.readFromPreset(integer("preset", preset), text("channel", channel)));
    }

    @RuleAction(
            label = "@text/action.ashly-ne.set-clock.label",
            description = "@text/action.ashly-ne.set-clock.description")
    @ActionOutput(name = RESULT, label = "@text/action.done.label", type = "java.lang.Boolean")
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = TEXT)
    public Map<String, Object> setClock(
            @ActionInput(
                            name = "time",
                            label = "@text/action.ashly-ne.set-clock.time.label",
                            description = "@text/action.ashly-ne.set-clock.time.description")
                    @Nullable
                    String time) {
        return perform(unit -> unit.setClock(localTime(optionalText("time", time))));
    }

    @RuleAction(
            label = "@text/action.ashly-ne.read-events.label",
            description = "@text/action.ashly-ne.read-events.description")
    @ActionOutput(name = RESULT, label = "@text/action.ashly-ne.read-events.result.label", type = TEXT)
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = TEXT)
    public Map<String, Object> readEvents() {
        return perform(Operations::readEvents);
    }

    @RuleAction(
            label = "@text/action.ashly-ne.save-preset.label",
            description = "@text/action.ashly-ne.save-preset.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = RESULT, label = "@text/action.done.label", type = "java.lang.Boolean")
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = TEXT)
    public Map<String, Object> savePreset(
            @ActionInput(
                            name = "preset",
                            type = TEXT,
                            label = "@text/action.ashly-ne.save-preset.preset.label",
                            description = "@text/action.ashly-ne.save-preset.preset.description")
                    @Nullable
                    Object preset,
            @ActionInput(
                            name = "name",
                            type = TEXT,
                            label = "@text/action.ashly-ne.save-preset.name.label",
                            description = "@text/action.ashly-ne.save-preset.name.description")
                    @Nullable
                    Object name) {
        return maintain(unit -> unit.savePreset(integer("preset", preset), optionalText("name", name)));
    }

    @RuleAction(
            label = "@text/action.ashly-ne.clear-fault-log.label",
            description = "@text/action.ashly-ne.clear-fault-log.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = RESULT, label = "@text/action.done.label", type = "java.lang.Boolean")
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = TEXT)
    public Map<String, Object> clearFaultLog() {
        return maintain(Operations::clearFaultLog);
    }

    @RuleAction(
            label = "@text/action.ashly-ne.write-event.label",
            description = "@text/action.ashly-ne.write-event.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = RESULT, label = "@text/action.done.label", type = "java.lang.Boolean")
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = TEXT)
    public Map<String, Object> writeEvent(
            @ActionInput(
                            name = "number",
                            type = TEXT,
                            label = "@text/action.ashly-ne.write-event.number.label",
                            description = "@text/action.ashly-ne.write-event.number.description")
                    @Nullable
                    Object number,
            @ActionInput(name = "name", type = TEXT, label = "@text/action.ashly-ne.write-event.name.label") @Nullable
                    Object name,
            @ActionInput(
                            name = "type",
                            type = TEXT,
                            label = "@text/action.ashly-ne.write-event.type.label",
                            description = "@text/action.ashly-ne.write-event.type.description")
                    @Nullable
                    Object type,
            @ActionInput(
                            name = "time",
                            type = TEXT,
                            label = "@text/action.ashly-ne.write-event.time.label",
                            description = "@text/action.ashly-ne.write-event.time.description")
                    @Nullable
                    Object time,
            @ActionInput(
                            name = "days",
                            type = TEXT,
                            label = "@text/action.ashly-ne.write-event.days.label",
                            description = "@text/action.ashly-ne.write-event.days.description")
                    @Nullable
                    Object days,
            @ActionInput(
                            name = "channel",
                            type = TEXT,
                            label = "@text/action.ashly-ne.write-event.channel.label",
                            description = "@text/action.ashly-ne.write-event.channel.description")
                    @Nullable
                    Object channel,
            @ActionInput(name = "parameter1", type = TEXT, label = "@text/action.ashly-ne.write-event.parameter1.label")
                    @Nullable
                    Object parameter1,
            @ActionInput(name = "parameter2", type = TEXT, label = "@text/action.ashly-ne.write-event.parameter2.label")
                    @Nullable
                    Object parameter2) {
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

    @RuleAction(
            label = "@text/action.ashly-ne.configure.label",
            description = "@text/action.ashly-ne.configure.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = RESULT, label = "@text/action.done.label", type = "java.lang.Boolean")
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = TEXT)
    public Map<String, Object> configure(
            @ActionInput(
                            name = "channel",
                            type = TEXT,
                            label = "@text/action.ashly-ne.configure.channel.label",
                            description = "@text/action.ashly-ne.configure.channel.description")
                    @Nullable
                    Object channel,
            @ActionInput(name = "value", type = TEXT, label = "@text/action.ashly-ne.configure.value.label") @Nullable
                    Object value) {
        return maintain(unit -> unit.configure(text("channel", channel), text("value", value)));
    }

    @RuleAction(
            label = "@text/action.ashly-ne.set-logic-pin.label",
            description = "@text/action.ashly-ne.set-logic-pin.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = RESULT, label = "@text/action.done.label", type = "java.lang.Boolean")
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = TEXT)
    public Map<String, Object> setLogicPin(
            @ActionInput(
                            name = "number",
                            type = TEXT,
                            label = "@text/action.ashly-ne.set-logic-pin.number.label",
                            description = "@text/action.ashly-ne.set-logic-pin.number.description")
                    @Nullable
                    Object number,
            @ActionInput(
                            name = "on",
                            type = TEXT,
                            label = "@text/action.ashly-ne.set-logic-pin.on.label",
                            description = "@text/action.switch.description")
                    @Nullable
                    Object on) {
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
