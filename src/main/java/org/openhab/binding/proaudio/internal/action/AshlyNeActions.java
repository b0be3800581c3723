/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.action;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.control.ControlException;
import org.openhab.binding.proaudio.internal.handler.AshlyNeHandler;
import org.openhab.binding.proaudio.internal.model.Texts;
import org.openhab.binding.proaudio.internal.protocol.ashlyne.Operations;
import org.openhab.binding.proaudio.internal.protocol.ashlyne.ScheduledEvent;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.ActionOutputs;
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

    @RuleAction(label = "Identify", description = "Lights the COM light for a few seconds.")
    @ActionOutputs({
        @ActionOutput(name = RESULT, label = "Done", type = "java.lang.Boolean"),
        @ActionOutput(name = ERROR, label = "Error", type = "java.lang.String")
    })
    public Map<String, Object> identify() {
        return perform(Operations::identify);
    }

    @RuleAction(label = "Read Fault Log", description = "Gives the entries as a JSON array.")
    @ActionOutputs({
        @ActionOutput(name = RESULT, label = "Entries", type = "java.lang.String"),
        @ActionOutput(name = ERROR, label = "Error", type = "java.lang.String")
    })
    public Map<String, Object> readFaultLog() {
        return perform(Operations::readFaultLog);
    }

    @RuleAction(label = "Read From Preset", description = "Gives a value as a stored preset holds it.")
    @ActionOutputs({
        @ActionOutput(name = RESULT, label = "Value", type = "java.lang.String"),
        @ActionOutput(name = ERROR, label = "Error", type = "java.lang.String")
    })
    public Map<String, Object> readFromPreset(
            @ActionInput(name = "preset", label = "Preset", description = "Counted from 1", required = true) @Nullable
                    Integer preset,
            @ActionInput(name = "channel", label = "Channel", description = "Such as output-1#gain", required = true)
                    @Nullable
                    String channel) {
        return perform(unit -> unit.readFromPreset(required("preset", preset), required("channel", channel)));
    }

    @RuleAction(label = "Set Clock", description = "Sets the clock for the fault log and scheduled events.")
    @ActionOutputs({
        @ActionOutput(name = RESULT, label = "Done", type = "java.lang.Boolean"),
        @ActionOutput(name = ERROR, label = "Error", type = "java.lang.String")
    })
    public Map<String, Object> setClock(
            @ActionInput(name = "time", label = "Time", description = "Such as 2026-03-29T18:30; empty for now")
                    @Nullable
                    String time) {
        return perform(unit -> unit.setClock(localTime(orEmpty(time))));
    }

    @RuleAction(label = "Read Events", description = "Gives the scheduled events as a JSON array.")
    @ActionOutputs({
        @ActionOutput(name = RESULT, label = "Events", type = "java.lang.String"),
        @ActionOutput(name = ERROR, label = "Error", type = "java.lang.String")
    })
    public Map<String, Object> readEvents() {
        return perform(Operations::readEvents);
    }

    @RuleAction(label = "Save Preset", description = "Overwrites a preset. Needs allowMaintenance.")
    @ActionOutputs({
        @ActionOutput(name = RESULT, label = "Done", type = "java.lang.Boolean"),
        @ActionOutput(name = ERROR, label = "Error", type = "java.lang.String")
    })
    public Map<String, Object> savePreset(
            @ActionInput(name = "preset", label = "Preset", description = "Counted from 1", required = true) @Nullable
                    Integer preset,
            @ActionInput(name = "name", label = "Name", description = "Up to 20 characters; empty for the working name")
                    @Nullable
                    String name) {
        return maintain(unit -> unit.savePreset(required("preset", preset), orEmpty(name)));
    }

    @RuleAction(label = "Clear Fault Log", description = "Erases the fault log. Needs allowMaintenance.")
    @ActionOutputs({
        @ActionOutput(name = RESULT, label = "Done", type = "java.lang.Boolean"),
        @ActionOutput(name = ERROR, label = "Error", type = "java.lang.String")
    })
    public Map<String, Object> clearFaultLog() {
        return maintain(Operations::clearFaultLog);
    }

    @RuleAction(label = "Write Event", description = "Overwrites a scheduled event. Needs allowMaintenance.")
    @ActionOutputs({
        @ActionOutput(name = RESULT, label = "Done", type = "java.lang.Boolean"),
        @ActionOutput(name = ERROR, label = "Error", type = "java.lang.String")
    })
    public Map<String, Object> writeEvent(
            @ActionInput(name = "number", label = "Number", description = "1 to 100", required = true) @Nullable
                    Integer number,
            @ActionInput(name = "name", label = "Name") @Nullable String name,
            @ActionInput(
                            name = "type",
                            label = "Type",
                            description = "preset, power, mute, source, level; none erases",
                            required = true)
                    @Nullable
                    String type,
            @ActionInput(name = "time", label = "Time", description = "Such as 18:30") @Nullable String time,
            @ActionInput(name = "days", label = "Days", description = "Such as mon,tue") @Nullable String days,
            @ActionInput(name = "channel", label = "Channel", description = "Such as output-1") @Nullable
                    String channel,
            @ActionInput(name = "parameter1", label = "Parameter 1") @Nullable Integer parameter1,
            @ActionInput(name = "parameter2", label = "Parameter 2") @Nullable Integer parameter2) {
        return maintain(unit -> unit.writeEvent(new ScheduledEvent(
                required("number", number),
                orEmpty(name),
                required("type", type),
                orEmpty(time),
                orEmpty(days),
                orEmpty(channel),
                Objects.requireNonNullElse(parameter1, 0),
                Objects.requireNonNullElse(parameter2, 0))));
    }

    @RuleAction(
            label = "Configure",
            description = "Sets up logic blocks, CobraNet or an FR remote. Needs allowMaintenance.")
    @ActionOutputs({
        @ActionOutput(name = RESULT, label = "Done", type = "java.lang.Boolean"),
        @ActionOutput(name = ERROR, label = "Error", type = "java.lang.String")
    })
    public Map<String, Object> configure(
            @ActionInput(
                            name = "channel",
                            label = "Channel",
                            description = "Such as cobranet#rx-1-bundle",
                            required = true)
                    @Nullable
                    String channel,
            @ActionInput(name = "value", label = "Value", required = true) @Nullable String value) {
        return maintain(unit -> unit.configure(required("channel", channel), required("value", value)));
    }

    @RuleAction(label = "Set Logic Pin", description = "Switches a logic output. Needs allowMaintenance.")
    @ActionOutputs({
        @ActionOutput(name = RESULT, label = "Done", type = "java.lang.Boolean"),
        @ActionOutput(name = ERROR, label = "Error", type = "java.lang.String")
    })
    public Map<String, Object> setLogicPin(
            @ActionInput(name = "number", label = "Number", description = "As sent to the unit", required = true)
                    @Nullable
                    Integer number,
            @ActionInput(name = "on", label = "On", required = true) @Nullable Boolean on) {
        return maintain(unit -> unit.setLogicPin(required("number", number), required("on", on)));
    }

    public static Map<String, Object> identify(ThingActions actions) {
        return ((AshlyNeActions) actions).identify();
    }

    public static Map<String, Object> readFaultLog(ThingActions actions) {
        return ((AshlyNeActions) actions).readFaultLog();
    }

    public static Map<String, Object> readFromPreset(ThingActions actions, int preset, String channel) {
        return ((AshlyNeActions) actions).readFromPreset(preset, channel);
    }

    public static Map<String, Object> setClock(ThingActions actions, String time) {
        return ((AshlyNeActions) actions).setClock(time);
    }

    public static Map<String, Object> readEvents(ThingActions actions) {
        return ((AshlyNeActions) actions).readEvents();
    }

    public static Map<String, Object> savePreset(ThingActions actions, int preset, String name) {
        return ((AshlyNeActions) actions).savePreset(preset, name);
    }

    public static Map<String, Object> clearFaultLog(ThingActions actions) {
        return ((AshlyNeActions) actions).clearFaultLog();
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
        return ((AshlyNeActions) actions).writeEvent(number, name, type, time, days, channel, parameter1, parameter2);
    }

    public static Map<String, Object> configure(ThingActions actions, String channel, String value) {
        return ((AshlyNeActions) actions).configure(channel, value);
    }

    public static Map<String, Object> setLogicPin(ThingActions actions, int number, boolean on) {
        return ((AshlyNeActions) actions).setLogicPin(number, on);
    }

    private <T> Map<String, Object> perform(Function<Operations, CompletableFuture<T>> operation) {
        return outputs(handler -> handler.perform((driver, exchange) -> operation.apply(driver.operations(exchange))));
    }

    private <T> Map<String, Object> maintain(Function<Operations, CompletableFuture<T>> operation) {
        return outputs(handler -> handler.maintain((driver, exchange) -> operation.apply(driver.operations(exchange))));
    }

    private static String orEmpty(@Nullable String text) {
        return text == null ? "" : text;
    }

    /** A zone after the time is ignored, so that a rule can pass its own "now". */
    private static LocalDateTime localTime(String text) {
        try {
            return text.isBlank()
                    ? LocalDateTime.now()
                    : LocalDateTime.parse(Texts.strip(text).replace(' ', 'T'), DateTimeFormatter.ISO_DATE_TIME);
        } catch (DateTimeParseException e) {
            throw ControlException.refused("'" + text + "' is not a time such as 2026-03-29T18:30");
        }
    }

    /** The same actions under the scope that scripts use; see {@link DeviceActions}. */
    @Component(scope = ServiceScope.PROTOTYPE, service = ForScripts.class)
    @ThingActionsScope(name = "proaudio-ashly-ne")
    public static final class ForScripts extends AshlyNeActions {}
}
