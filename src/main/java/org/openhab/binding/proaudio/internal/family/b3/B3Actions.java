/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3;

import static org.openhab.binding.proaudio.internal.action.Inputs.flag;
import static org.openhab.binding.proaudio.internal.action.Inputs.integer;
import static org.openhab.binding.proaudio.internal.action.Inputs.optionalFlag;
import static org.openhab.binding.proaudio.internal.action.Inputs.text;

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
import org.openhab.core.automation.Visibility;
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
    public B3Actions() {
        super(B3Handler.class);
    }

    @RuleAction(
            label = "@text/action.b3.subscribe-dante.label",
            description = "@text/action.b3.subscribe-dante.description")
    @ActionOutput(name = RESULT, label = "@text/action.b3.subscribe-dante.result.label", type = TEXT)
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = TEXT)
    public Map<String, Object> subscribeDante(
            @ActionInput(
                            name = "channel",
                            type = TEXT,
                            label = "@text/action.b3.subscribe-dante.channel.label",
                            description = "@text/action.b3.subscribe-dante.channel.description")
                    @Nullable
                    Object channel,
            @ActionInput(
                            name = "sourceChannel",
                            type = TEXT,
                            label = "@text/action.b3.subscribe-dante.sourceChannel.label",
                            description = "@text/action.b3.subscribe-dante.sourceChannel.description")
                    @Nullable
                    Object sourceChannel,
            @ActionInput(
                            name = "sourceDevice",
                            type = TEXT,
                            label = "@text/action.b3.subscribe-dante.sourceDevice.label",
                            description = "@text/action.b3.subscribe-dante.sourceDevice.description")
                    @Nullable
                    Object sourceDevice) {
        return perform((unit, exchange) -> unit.subscribe(
                exchange,
                integer("channel", channel),
                text("sourceChannel", sourceChannel),
                text("sourceDevice", sourceDevice)));
    }

    @RuleAction(
            label = "@text/action.b3.unsubscribe-dante.label",
            description = "@text/action.b3.unsubscribe-dante.description")
    @ActionOutput(name = RESULT, label = "@text/action.b3.unsubscribe-dante.result.label", type = TEXT)
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = TEXT)
    public Map<String, Object> unsubscribeDante(
            @ActionInput(
                            name = "channel",
                            type = TEXT,
                            label = "@text/action.b3.unsubscribe-dante.channel.label",
                            description = "@text/action.b3.unsubscribe-dante.channel.description")
                    @Nullable
                    Object channel) {
        return perform((unit, exchange) -> unit.unsubscribe(exchange, integer("channel", channel)));
    }

    @RuleAction(label = "@text/action.b3.send-rs232.label", description = "@text/action.b3.send-rs232.description")
    @ActionOutput(name = RESULT, label = "@text/action.b3.send-rs232.result.label", type = TEXT)
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = TEXT)
    public Map<String, Object> sendRs232(
            @ActionInput(
                            name = "data",
                            type = TEXT,
                            label = "@text/action.b3.send-rs232.data.label",
                            description = "@text/action.b3.send-rs232.data.description")
                    @Nullable
                    Object data,
            @ActionInput(
                            name = "hex",
                            type = TEXT,
                            label = "@text/action.b3.send-rs232.hex.label",
                            description = "@text/action.b3.send-rs232.hex.description")
                    @Nullable
                    Object hex) {
        return perform((unit, exchange) -> unit.sendRs232(exchange, payload(data, hex)));
    }

    @RuleAction(label = "@text/action.b3.send-rs485.label", description = "@text/action.b3.send-rs485.description")
    @ActionOutput(name = RESULT, label = "@text/action.b3.send-rs485.result.label", type = TEXT)
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = TEXT)
    public Map<String, Object> sendRs485(
            @ActionInput(
                            name = "data",
                            type = TEXT,
                            label = "@text/action.b3.send-rs485.data.label",
                            description = "@text/action.b3.send-rs485.data.description")
                    @Nullable
                    Object data,
            @ActionInput(
                            name = "hex",
                            type = TEXT,
                            label = "@text/action.b3.send-rs485.hex.label",
                            description = "@text/action.b3.send-rs485.hex.description")
                    @Nullable
                    Object hex) {
        return perform((unit, exchange) -> unit.sendRs485(exchange, payload(data, hex)));
    }

    @RuleAction(
            label = "@text/action.b3.set-rs485-direction.label",
            description = "@text/action.b3.set-rs485-direction.description")
    @ActionOutput(name = RESULT, label = "@text/action.b3.set-rs485-direction.result.label", type = TEXT)
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = TEXT)
    public Map<String, Object> setRs485Direction(
            @ActionInput(
                            name = "transmit",
                            type = TEXT,
                            label = "@text/action.b3.set-rs485-direction.transmit.label",
                            description = "@text/action.switch.description")
                    @Nullable
                    Object transmit) {
        return perform((unit, exchange) -> unit.setRs485Direction(exchange, flag("transmit", transmit)));
    }

    @RuleAction(
            label = "@text/action.b3.forward-udp.label",
            description = "@text/action.b3.forward-udp.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = RESULT, label = "@text/action.b3.forward-udp.result.label", type = TEXT)
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = TEXT)
    public Map<String, Object> forwardUdp(
            @ActionInput(name = "address", type = TEXT, label = "@text/action.b3.forward-udp.address.label") @Nullable
                    Object address,
            @ActionInput(name = "port", type = TEXT, label = "@text/action.b3.forward-udp.port.label") @Nullable
                    Object port,
            @ActionInput(
                            name = "data",
                            type = TEXT,
                            label = "@text/action.b3.forward-udp.data.label",
                            description = "@text/action.b3.forward-udp.data.description")
                    @Nullable
                    Object data,
            @ActionInput(
                            name = "hex",
                            type = TEXT,
                            label = "@text/action.b3.forward-udp.hex.label",
                            description = "@text/action.b3.forward-udp.hex.description")
                    @Nullable
                    Object hex) {
        return maintain((unit, exchange) ->
                unit.forwardUdp(exchange, text("address", address), integer("port", port), payload(data, hex)));
    }

    @RuleAction(
            label = "@text/action.b3.clear-feedback-filters.label",
            description = "@text/action.b3.clear-feedback-filters.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = RESULT, label = "@text/action.b3.clear-feedback-filters.result.label", type = TEXT)
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = TEXT)
    public Map<String, Object> clearFeedbackFilters(
            @ActionInput(
                            name = "input",
                            type = TEXT,
                            label = "@text/action.b3.clear-feedback-filters.input.label",
                            description = "@text/action.b3.clear-feedback-filters.input.description")
                    @Nullable
                    Object input) {
        return maintain((unit, exchange) -> unit.clearFeedback(exchange, integer("input", input)));
    }

    @RuleAction(
            label = "@text/action.b3.save-voice-tracking.label",
            description = "@text/action.b3.save-voice-tracking.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = RESULT, label = "@text/action.b3.save-voice-tracking.result.label", type = TEXT)
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = TEXT)
    public Map<String, Object> saveVoiceTracking() {
        return maintain(B3Commands::saveTracking);
    }

    @RuleAction(
            label = "@text/action.b3.reset-preset.label",
            description = "@text/action.b3.reset-preset.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = RESULT, label = "@text/action.b3.reset-preset.result.label", type = TEXT)
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = TEXT)
    public Map<String, Object> resetPreset() {
        return maintain(B3Commands::resetPreset);
    }

    @RuleAction(
            label = "@text/action.b3.set-debug.label",
            description = "@text/action.b3.set-debug.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = RESULT, label = "@text/action.b3.set-debug.result.label", type = TEXT)
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = TEXT)
    public Map<String, Object> setDebug(
            @ActionInput(
                            name = "on",
                            type = TEXT,
                            label = "@text/action.b3.set-debug.on.label",
                            description = "@text/action.switch.description")
                    @Nullable
                    Object on) {
        return maintain((unit, exchange) -> unit.setDebug(exchange, flag("on", on)));
    }

    @RuleAction(
            label = "@text/action.b3.write-block.label",
            description = "@text/action.b3.write-block.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = RESULT, label = "@text/action.b3.write-block.result.label", type = TEXT)
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = TEXT)
    public Map<String, Object> writeBlock(
            @ActionInput(
                            name = "section",
                            type = TEXT,
                            label = "@text/action.b3.write-block.section.label",
                            description = "@text/action.b3.write-block.section.description")
                    @Nullable
                    Object section,
            @ActionInput(
                            name = "firstChannel",
                            type = TEXT,
                            label = "@text/action.b3.write-block.firstChannel.label",
                            description = "@text/action.b3.write-block.firstChannel.description")
                    @Nullable
                    Object firstChannel,
            @ActionInput(name = "lastChannel", type = TEXT, label = "@text/action.b3.write-block.lastChannel.label")
                    @Nullable
                    Object lastChannel,
            @ActionInput(
                            name = "parameter",
                            type = TEXT,
                            label = "@text/action.b3.write-block.parameter.label",
                            description = "@text/action.b3.write-block.parameter.description")
                    @Nullable
                    Object parameter,
            @ActionInput(
                            name = "values",
                            type = TEXT,
                            label = "@text/action.b3.write-block.values.label",
                            description = "@text/action.b3.write-block.values.description")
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

    @RuleAction(
            label = "@text/action.b3.write-module-parameter.label",
            description = "@text/action.b3.write-module-parameter.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = RESULT, label = "@text/action.b3.write-module-parameter.result.label", type = TEXT)
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = TEXT)
    public Map<String, Object> writeModuleParameter(
            @ActionInput(
                            name = "module",
                            type = TEXT,
                            label = "@text/action.b3.write-module-parameter.module.label",
                            description = "@text/action.b3.write-module-parameter.module.description")
                    @Nullable
                    Object module,
            @ActionInput(
                            name = "parameter",
                            type = TEXT,
                            label = "@text/action.b3.write-module-parameter.parameter.label")
                    @Nullable
                    Object parameter,
            @ActionInput(
                            name = "value1",
                            type = TEXT,
                            label = "@text/action.b3.write-module-parameter.value1.label",
                            description = "@text/action.b3.write-module-parameter.value1.description")
                    @Nullable
                    Object value1,
            @ActionInput(name = "value2", type = TEXT, label = "@text/action.b3.write-module-parameter.value2.label")
                    @Nullable
                    Object value2) {
        return maintain((unit, exchange) -> unit.writeRaw(
                exchange,
                integer("module", module),
                integer("parameter", parameter),
                integer("value1", value1),
                integer("value2", value2)));
    }

    @RuleAction(
            label = "@text/action.b3.read-module-parameter.label",
            description = "@text/action.b3.read-module-parameter.description")
    @ActionOutput(name = RESULT, label = "@text/action.b3.read-module-parameter.result.label", type = TEXT)
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = TEXT)
    public Map<String, Object> readModuleParameter(
            @ActionInput(
                            name = "module",
                            type = TEXT,
                            label = "@text/action.b3.read-module-parameter.module.label",
                            description = "@text/action.b3.read-module-parameter.module.description")
                    @Nullable
                    Object module,
            @ActionInput(
                            name = "parameter",
                            type = TEXT,
                            label = "@text/action.b3.read-module-parameter.parameter.label")
                    @Nullable
                    Object parameter,
            @ActionInput(
                            name = "value1",
                            type = TEXT,
                            label = "@text/action.b3.read-module-parameter.value1.label",
                            description = "@text/action.b3.read-module-parameter.value1.description")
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
