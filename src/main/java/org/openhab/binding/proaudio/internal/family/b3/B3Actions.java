/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3;

import static org.openhab.binding.proaudio.internal.action.Inputs.flag;
import static org.openhab.binding.proaudio.internal.action.Inputs.integer;
import static org.openhab.binding.proaudio.internal.action.Inputs.optionalFlag;
import static org.openhab.binding.proaudio.internal.action.Inputs.text;
import static org.openhab.core.automation.Visibility.EXPERT;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.action.DeviceActions;
import org.openhab.binding.proaudio.internal.action.DslActions;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.family.b3.protocol.B3Commands;
import org.openhab.binding.proaudio.internal.family.b3.protocol.BlockWrite;
import org.openhab.binding.proaudio.internal.family.b3.protocol.Payload;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.RuleAction;
import org.openhab.core.thing.binding.ThingActions;
import org.openhab.core.thing.binding.ThingActionsScope;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;

/** The rule actions of a B3 processor. The static twins are for DSL rules. */
@Component(scope = ServiceScope.PROTOTYPE, service = B3Actions.class)
@ThingActionsScope(name = "proaudio-b3dsp")
@NonNullByDefault
public class B3Actions extends DeviceActions<B3Handler> {
    private static final String KEY = "@text/action.b3.";

    public B3Actions() {
        super(B3Handler.class);
    }

    @RuleAction(label = KEY + "subscribeDante", description = KEY + "subscribeDante.help")
    @ActionOutput(name = RESULT, type = TEXT, label = KEY + "result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> subscribeDante(
            @ActionInput(name = "channel", type = TEXT, label = KEY + "receiver", description = KEY + "receiver.help")
                    @Nullable
                    Object channel,
            @ActionInput(name = "sourceChannel", type = TEXT, label = KEY + "sender", description = KEY + "sender.help")
                    @Nullable
                    Object sourceChannel,
            @ActionInput(name = "sourceDevice", type = TEXT, label = KEY + "device", description = KEY + "device.help")
                    @Nullable
                    Object sourceDevice) {
        return perform((unit, exchange) -> unit.subscribe(
                exchange,
                integer("channel", channel),
                text("sourceChannel", sourceChannel),
                text("sourceDevice", sourceDevice)));
    }

    @RuleAction(label = KEY + "unsubscribeDante", description = KEY + "unsubscribeDante.help")
    @ActionOutput(name = RESULT, type = TEXT, label = KEY + "result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> unsubscribeDante(
            @ActionInput(name = "channel", type = TEXT, label = KEY + "receiver", description = KEY + "receiver.help")
                    @Nullable
                    Object channel) {
        return perform((unit, exchange) -> unit.unsubscribe(exchange, integer("channel", channel)));
    }

    @RuleAction(label = KEY + "sendRs232", description = KEY + "sendRs232.help")
    @ActionOutput(name = RESULT, type = TEXT, label = KEY + "result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> sendRs232(
            @ActionInput(name = "data", type = TEXT, label = KEY + "data", description = KEY + "data.help") @Nullable
                    Object data,
            @ActionInput(name = "hex", type = TEXT, label = KEY + "hex", description = KEY + "hex.help") @Nullable
                    Object hex) {
        return perform((unit, exchange) -> unit.sendRs232(exchange, payload(data, hex)));
    }

    @RuleAction(label = KEY + "sendRs485", description = KEY + "sendRs485.help")
    @ActionOutput(name = RESULT, type = TEXT, label = KEY + "result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> sendRs485(
            @ActionInput(name = "data", type = TEXT, label = KEY + "data", description = KEY + "data.help") @Nullable
                    Object data,
            @ActionInput(name = "hex", type = TEXT, label = KEY + "hex", description = KEY + "hex.help") @Nullable
                    Object hex) {
        return perform((unit, exchange) -> unit.sendRs485(exchange, payload(data, hex)));
    }

    @RuleAction(label = KEY + "setRs485Direction", description = KEY + "setRs485Direction.help")
    @ActionOutput(name = RESULT, type = TEXT, label = KEY + "result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> setRs485Direction(
            @ActionInput(name = "transmit", type = TEXT, label = KEY + "transmit", description = SWITCH_HELP) @Nullable
                    Object transmit) {
        return perform((unit, exchange) -> unit.setRs485Direction(exchange, flag("transmit", transmit)));
    }

    @RuleAction(label = KEY + "forwardUdp", description = KEY + "forwardUdp.help", visibility = EXPERT)
    @ActionOutput(name = RESULT, type = TEXT, label = KEY + "result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> forwardUdp(
            @ActionInput(name = "address", type = TEXT, label = KEY + "address") @Nullable Object address,
            @ActionInput(name = "port", type = TEXT, label = KEY + "port") @Nullable Object port,
            @ActionInput(name = "data", type = TEXT, label = KEY + "data", description = KEY + "data.help") @Nullable
                    Object data,
            @ActionInput(name = "hex", type = TEXT, label = KEY + "hex", description = KEY + "hex.help") @Nullable
                    Object hex) {
        return maintain((unit, exchange) ->
                unit.forwardUdp(exchange, text("address", address), integer("port", port), payload(data, hex)));
    }

    @RuleAction(label = KEY + "clearFeedback", description = KEY + "clearFeedback.help", visibility = EXPERT)
    @ActionOutput(name = RESULT, type = TEXT, label = KEY + "result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> clearFeedbackFilters(
            @ActionInput(name = "input", type = TEXT, label = KEY + "input", description = KEY + "input.help") @Nullable
                    Object input) {
        return maintain((unit, exchange) -> unit.clearFeedback(exchange, integer("input", input)));
    }

    @RuleAction(label = KEY + "saveVoiceTracking", description = KEY + "saveVoiceTracking.help", visibility = EXPERT)
    @ActionOutput(name = RESULT, type = TEXT, label = KEY + "result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> saveVoiceTracking() {
        return maintain(B3Commands::saveTracking);
    }

    @RuleAction(label = KEY + "resetPreset", description = KEY + "resetPreset.help", visibility = EXPERT)
    @ActionOutput(name = RESULT, type = TEXT, label = KEY + "result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> resetPreset() {
        return maintain(B3Commands::resetPreset);
    }

    @RuleAction(label = KEY + "setDebug", description = KEY + "setDebug.help", visibility = EXPERT)
    @ActionOutput(name = RESULT, type = TEXT, label = KEY + "result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> setDebug(
            @ActionInput(name = "on", type = TEXT, label = KEY + "on", description = SWITCH_HELP) @Nullable Object on) {
        return maintain((unit, exchange) -> unit.setDebug(exchange, flag("on", on)));
    }

    @RuleAction(label = KEY + "writeBlock", description = KEY + "writeBlock.help", visibility = EXPERT)
    @ActionOutput(name = RESULT, type = TEXT, label = KEY + "result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> writeBlock(
            @ActionInput(name = "section", type = TEXT, label = KEY + "section", description = KEY + "section.help")
                    @Nullable
                    Object section,
            @ActionInput(name = "firstChannel", type = TEXT, label = KEY + "first", description = KEY + "first.help")
                    @Nullable
                    Object firstChannel,
            @ActionInput(name = "lastChannel", type = TEXT, label = KEY + "last") @Nullable Object lastChannel,
            @ActionInput(name = "parameter", type = TEXT, label = KEY + "number", description = KEY + "number.help")
                    @Nullable
                    Object parameter,
            @ActionInput(name = "values", type = TEXT, label = KEY + "values", description = KEY + "values.help")
                    @Nullable
                    Object values) {
        return maintain((unit, exchange) -> unit.writeBlock(
                exchange,
                new BlockWrite(
                        text("section", section),
                        integer("firstChannel", firstChannel),
                        integer("lastChannel", lastChannel),
                        integer("parameter", parameter),
                        text("values", values))));
    }

    @RuleAction(label = KEY + "writeModule", description = KEY + "writeModule.help", visibility = EXPERT)
    @ActionOutput(name = RESULT, type = TEXT, label = KEY + "result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> writeModuleParameter(
            @ActionInput(name = "module", type = TEXT, label = KEY + "module", description = KEY + "module.help")
                    @Nullable
                    Object module,
            @ActionInput(name = "parameter", type = TEXT, label = KEY + "parameter") @Nullable Object parameter,
            @ActionInput(name = "value1", type = TEXT, label = KEY + "value1", description = KEY + "value1.help")
                    @Nullable
                    Object value1,
            @ActionInput(name = "value2", type = TEXT, label = KEY + "value2") @Nullable Object value2) {
        return maintain((unit, exchange) -> unit.writeRaw(
                exchange,
                integer("module", module),
                integer("parameter", parameter),
                integer("value1", value1),
                integer("value2", value2)));
    }

    @RuleAction(label = KEY + "readModule", description = KEY + "readModule.help")
    @ActionOutput(name = RESULT, type = TEXT, label = KEY + "result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> readModuleParameter(
            @ActionInput(name = "module", type = TEXT, label = KEY + "module", description = KEY + "module.help")
                    @Nullable
                    Object module,
            @ActionInput(name = "parameter", type = TEXT, label = KEY + "parameter") @Nullable Object parameter,
            @ActionInput(name = "value1", type = TEXT, label = KEY + "value1", description = KEY + "value1.help")
                    @Nullable
                    Object value1) {
        return perform((unit, exchange) -> unit.readRaw(
                exchange, integer("module", module), integer("parameter", parameter), integer("value1", value1)));
    }

    public static Map<String, Object> subscribeDante(
            ThingActions actions, int channel, String sourceChannel, String sourceDevice) {
        return DslActions.call(actions, "subscribeDante", channel, sourceChannel, sourceDevice);
    }

    public static Map<String, Object> proaudioSubscribeDante(
            ThingActions actions, int channel, String sourceChannel, String sourceDevice) {
        return subscribeDante(actions, channel, sourceChannel, sourceDevice);
    }

    public static Map<String, Object> unsubscribeDante(ThingActions actions, int channel) {
        return DslActions.call(actions, "unsubscribeDante", channel);
    }

    public static Map<String, Object> proaudioUnsubscribeDante(ThingActions actions, int channel) {
        return unsubscribeDante(actions, channel);
    }

    public static Map<String, Object> sendRs232(ThingActions actions, String data, Object hex) {
        return DslActions.call(actions, "sendRs232", data, hex);
    }

    public static Map<String, Object> proaudioSendRs232(ThingActions actions, String data, Object hex) {
        return sendRs232(actions, data, hex);
    }

    public static Map<String, Object> sendRs485(ThingActions actions, String data, Object hex) {
        return DslActions.call(actions, "sendRs485", data, hex);
    }

    public static Map<String, Object> proaudioSendRs485(ThingActions actions, String data, Object hex) {
        return sendRs485(actions, data, hex);
    }

    public static Map<String, Object> setRs485Direction(ThingActions actions, Object transmit) {
        return DslActions.call(actions, "setRs485Direction", transmit);
    }

    public static Map<String, Object> proaudioSetRs485Direction(ThingActions actions, Object transmit) {
        return setRs485Direction(actions, transmit);
    }

    public static Map<String, Object> forwardUdp(
            ThingActions actions, String address, int port, String data, Object hex) {
        return DslActions.call(actions, "forwardUdp", address, port, data, hex);
    }

    public static Map<String, Object> proaudioForwardUdp(
            ThingActions actions, String address, int port, String data, Object hex) {
        return forwardUdp(actions, address, port, data, hex);
    }

    public static Map<String, Object> clearFeedbackFilters(ThingActions actions, int input) {
        return DslActions.call(actions, "clearFeedbackFilters", input);
    }

    public static Map<String, Object> proaudioClearFeedbackFilters(ThingActions actions, int input) {
        return clearFeedbackFilters(actions, input);
    }

    public static Map<String, Object> saveVoiceTracking(ThingActions actions) {
        return DslActions.call(actions, "saveVoiceTracking");
    }

    public static Map<String, Object> proaudioSaveVoiceTracking(ThingActions actions) {
        return saveVoiceTracking(actions);
    }

    public static Map<String, Object> resetPreset(ThingActions actions) {
        return DslActions.call(actions, "resetPreset");
    }

    public static Map<String, Object> proaudioResetPreset(ThingActions actions) {
        return resetPreset(actions);
    }

    public static Map<String, Object> setDebug(ThingActions actions, Object on) {
        return DslActions.call(actions, "setDebug", on);
    }

    public static Map<String, Object> proaudioSetDebug(ThingActions actions, Object on) {
        return setDebug(actions, on);
    }

    public static Map<String, Object> writeBlock(
            ThingActions actions, String section, int firstChannel, int lastChannel, int parameter, String values) {
        return DslActions.call(actions, "writeBlock", section, firstChannel, lastChannel, parameter, values);
    }

    public static Map<String, Object> proaudioWriteBlock(
            ThingActions actions, String section, int firstChannel, int lastChannel, int parameter, String values) {
        return writeBlock(actions, section, firstChannel, lastChannel, parameter, values);
    }

    public static Map<String, Object> writeModuleParameter(
            ThingActions actions, int module, int parameter, int value1, int value2) {
        return DslActions.call(actions, "writeModuleParameter", module, parameter, value1, value2);
    }

    public static Map<String, Object> proaudioWriteModuleParameter(
            ThingActions actions, int module, int parameter, int value1, int value2) {
        return writeModuleParameter(actions, module, parameter, value1, value2);
    }

    public static Map<String, Object> readModuleParameter(ThingActions actions, int module, int parameter, int value1) {
        return DslActions.call(actions, "readModuleParameter", module, parameter, value1);
    }

    public static Map<String, Object> proaudioReadModuleParameter(
            ThingActions actions, int module, int parameter, int value1) {
        return readModuleParameter(actions, module, parameter, value1);
    }

    private Map<String, Object> perform(BiFunction<B3Commands, Exchange, CompletableFuture<String>> command) {
        return outputs(handler -> handler.perform((driver, exchange) -> command.apply(driver.commands(), exchange)));
    }

    private Map<String, Object> maintain(BiFunction<B3Commands, Exchange, CompletableFuture<String>> command) {
        return outputs(handler -> handler.maintain((driver, exchange) -> command.apply(driver.commands(), exchange)));
    }

    private static byte[] payload(@Nullable Object data, @Nullable Object hex) {
        return Payload.of(text("data", data), optionalFlag("hex", hex).orElse(false));
    }

    /** The same actions under the scope that scripts use; see {@link DeviceActions}. */
    @Component(scope = ServiceScope.PROTOTYPE, service = ForScripts.class)
    @ThingActionsScope(name = "proaudio-b3-dsp")
    public static final class ForScripts extends B3Actions {}
}
