/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.action.DeviceActions;
import org.openhab.binding.proaudio.internal.action.Twins;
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
    @ActionOutput(name = RESULT, label = "@text/action.b3.subscribe-dante.result.label", type = "java.lang.String")
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = "java.lang.String")
    public Map<String, Object> subscribeDante(
            @ActionInput(
                            name = "channel",
                            label = "@text/action.b3.subscribe-dante.channel.label",
                            description = "@text/action.b3.subscribe-dante.channel.description",
                            required = true)
                    @Nullable
                    Integer channel,
            @ActionInput(
                            name = "sourceChannel",
                            label = "@text/action.b3.subscribe-dante.sourceChannel.label",
                            description = "@text/action.b3.subscribe-dante.sourceChannel.description",
                            required = true)
                    @Nullable
                    String sourceChannel,
            @ActionInput(
                            name = "sourceDevice",
                            label = "@text/action.b3.subscribe-dante.sourceDevice.label",
                            description = "@text/action.b3.subscribe-dante.sourceDevice.description",
                            required = true)
                    @Nullable
                    String sourceDevice) {
        return perform((unit, exchange) -> unit.subscribe(
                exchange,
                required("channel", channel),
                required("sourceChannel", sourceChannel),
                required("sourceDevice", sourceDevice)));
    }

    @RuleAction(
            label = "@text/action.b3.unsubscribe-dante.label",
            description = "@text/action.b3.unsubscribe-dante.description")
    @ActionOutput(name = RESULT, label = "@text/action.b3.unsubscribe-dante.result.label", type = "java.lang.String")
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = "java.lang.String")
    public Map<String, Object> unsubscribeDante(
            @ActionInput(
                            name = "channel",
                            label = "@text/action.b3.unsubscribe-dante.channel.label",
                            description = "@text/action.b3.unsubscribe-dante.channel.description",
                            required = true)
                    @Nullable
                    Integer channel) {
        return perform((unit, exchange) -> unit.unsubscribe(exchange, required("channel", channel)));
    }

    @RuleAction(label = "@text/action.b3.send-rs232.label", description = "@text/action.b3.send-rs232.description")
    @ActionOutput(name = RESULT, label = "@text/action.b3.send-rs232.result.label", type = "java.lang.String")
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = "java.lang.String")
    public Map<String, Object> sendRs232(
            @ActionInput(
                            name = "data",
                            label = "@text/action.b3.send-rs232.data.label",
                            description = "@text/action.b3.send-rs232.data.description",
                            required = true)
                    @Nullable
                    String data,
            @ActionInput(
                            name = "hex",
                            label = "@text/action.b3.send-rs232.hex.label",
                            description = "@text/action.b3.send-rs232.hex.description")
                    @Nullable
                    Boolean hex) {
        return perform((unit, exchange) -> unit.sendRs232(exchange, payload(data, hex)));
    }

    @RuleAction(label = "@text/action.b3.send-rs485.label", description = "@text/action.b3.send-rs485.description")
    @ActionOutput(name = RESULT, label = "@text/action.b3.send-rs485.result.label", type = "java.lang.String")
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = "java.lang.String")
    public Map<String, Object> sendRs485(
            @ActionInput(
                            name = "data",
                            label = "@text/action.b3.send-rs485.data.label",
                            description = "@text/action.b3.send-rs485.data.description",
                            required = true)
                    @Nullable
                    String data,
            @ActionInput(
                            name = "hex",
                            label = "@text/action.b3.send-rs485.hex.label",
                            description = "@text/action.b3.send-rs485.hex.description")
                    @Nullable
                    Boolean hex) {
        return perform((unit, exchange) -> unit.sendRs485(exchange, payload(data, hex)));
    }

    @RuleAction(
            label = "@text/action.b3.set-rs485-direction.label",
            description = "@text/action.b3.set-rs485-direction.description")
    @ActionOutput(name = RESULT, label = "@text/action.b3.set-rs485-direction.result.label", type = "java.lang.String")
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = "java.lang.String")
    public Map<String, Object> setRs485Direction(
            @ActionInput(
                            name = "transmit",
                            label = "@text/action.b3.set-rs485-direction.transmit.label",
                            required = true)
                    @Nullable
                    Boolean transmit) {
        return perform((unit, exchange) -> unit.setRs485Direction(exchange, required("transmit", transmit)));
    }

    @RuleAction(
            label = "@text/action.b3.forward-udp.label",
            description = "@text/action.b3.forward-udp.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = RESULT, label = "@text/action.b3.forward-udp.result.label", type = "java.lang.String")
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = "java.lang.String")
    public Map<String, Object> forwardUdp(
            @ActionInput(name = "address", label = "@text/action.b3.forward-udp.address.label", required = true)
                    @Nullable
                    String address,
            @ActionInput(name = "port", label = "@text/action.b3.forward-udp.port.label", required = true) @Nullable
                    Integer port,
            @ActionInput(
                            name = "data",
                            label = "@text/action.b3.forward-udp.data.label",
                            description = "@text/action.b3.forward-udp.data.description",
                            required = true)
                    @Nullable
                    String data,
            @ActionInput(
                            name = "hex",
                            label = "@text/action.b3.forward-udp.hex.label",
                            description = "@text/action.b3.forward-udp.hex.description")
                    @Nullable
                    Boolean hex) {
        return maintain((unit, exchange) ->
                unit.forwardUdp(exchange, required("address", address), required("port", port), payload(data, hex)));
    }

    @RuleAction(
            label = "@text/action.b3.clear-feedback-filters.label",
            description = "@text/action.b3.clear-feedback-filters.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(
            name = RESULT,
            label = "@text/action.b3.clear-feedback-filters.result.label",
            type = "java.lang.String")
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = "java.lang.String")
    public Map<String, Object> clearFeedbackFilters(
            @ActionInput(
                            name = "input",
                            label = "@text/action.b3.clear-feedback-filters.input.label",
                            description = "@text/action.b3.clear-feedback-filters.input.description",
                            required = true)
                    @Nullable
                    Integer input) {
        return maintain((unit, exchange) -> unit.clearFeedback(exchange, required("input", input)));
    }

    @RuleAction(
            label = "@text/action.b3.save-voice-tracking.label",
            description = "@text/action.b3.save-voice-tracking.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = RESULT, label = "@text/action.b3.save-voice-tracking.result.label", type = "java.lang.String")
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = "java.lang.String")
    public Map<String, Object> saveVoiceTracking() {
        return maintain(B3Commands::saveTracking);
    }

    @RuleAction(
            label = "@text/action.b3.reset-preset.label",
            description = "@text/action.b3.reset-preset.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = RESULT, label = "@text/action.b3.reset-preset.result.label", type = "java.lang.String")
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = "java.lang.String")
    public Map<String, Object> resetPreset() {
        return maintain(B3Commands::resetPreset);
    }

    @RuleAction(
            label = "@text/action.b3.set-debug.label",
            description = "@text/action.b3.set-debug.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = RESULT, label = "@text/action.b3.set-debug.result.label", type = "java.lang.String")
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = "java.lang.String")
    public Map<String, Object> setDebug(
            @ActionInput(name = "on", label = "@text/action.b3.set-debug.on.label", required = true) @Nullable
                    Boolean on) {
        return maintain((unit, exchange) -> unit.setDebug(exchange, required("on", on)));
    }

    @RuleAction(
            label = "@text/action.b3.write-block.label",
            description = "@text/action.b3.write-block.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(name = RESULT, label = "@text/action.b3.write-block.result.label", type = "java.lang.String")
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = "java.lang.String")
    public Map<String, Object> writeBlock(
            @ActionInput(
                            name = "section",
                            label = "@text/action.b3.write-block.section.label",
                            description = "@text/action.b3.write-block.section.description",
                            required = true)
                    @Nullable
                    String section,
            @ActionInput(
                            name = "firstChannel",
                            label = "@text/action.b3.write-block.firstChannel.label",
                            description = "@text/action.b3.write-block.firstChannel.description",
                            required = true)
                    @Nullable
                    Integer firstChannel,
            @ActionInput(name = "lastChannel", label = "@text/action.b3.write-block.lastChannel.label", required = true)
                    @Nullable
                    Integer lastChannel,
            @ActionInput(
                            name = "parameter",
                            label = "@text/action.b3.write-block.parameter.label",
                            description = "@text/action.b3.write-block.parameter.description",
                            required = true)
                    @Nullable
                    Integer parameter,
            @ActionInput(
                            name = "values",
                            label = "@text/action.b3.write-block.values.label",
                            description = "@text/action.b3.write-block.values.description",
                            required = true)
                    @Nullable
                    String values) {
        return maintain((unit, exchange) -> unit.writeBlock(
                exchange,
                new BlockWrite(
                        required("section", section),
                        required("firstChannel", firstChannel),
                        required("lastChannel", lastChannel),
                        required("parameter", parameter),
                        required("values", values))));
    }

    @RuleAction(
            label = "@text/action.b3.write-module-parameter.label",
            description = "@text/action.b3.write-module-parameter.description",
            visibility = Visibility.EXPERT)
    @ActionOutput(
            name = RESULT,
            label = "@text/action.b3.write-module-parameter.result.label",
            type = "java.lang.String")
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = "java.lang.String")
    public Map<String, Object> writeModuleParameter(
            @ActionInput(
                            name = "module",
                            label = "@text/action.b3.write-module-parameter.module.label",
                            description = "@text/action.b3.write-module-parameter.module.description",
                            required = true)
                    @Nullable
                    Integer module,
            @ActionInput(
                            name = "parameter",
                            label = "@text/action.b3.write-module-parameter.parameter.label",
                            required = true)
                    @Nullable
                    Integer parameter,
            @ActionInput(
                            name = "value1",
                            label = "@text/action.b3.write-module-parameter.value1.label",
                            description = "@text/action.b3.write-module-parameter.value1.description",
                            required = true)
                    @Nullable
                    Integer value1,
            @ActionInput(
                            name = "value2",
                            label = "@text/action.b3.write-module-parameter.value2.label",
                            required = true)
                    @Nullable
                    Integer value2) {
        return maintain((unit, exchange) -> unit.writeRaw(
                exchange,
                required("module", module),
                required("parameter", parameter),
                required("value1", value1),
                required("value2", value2)));
    }

    @RuleAction(
            label = "@text/action.b3.read-module-parameter.label",
            description = "@text/action.b3.read-module-parameter.description")
    @ActionOutput(
            name = RESULT,
            label = "@text/action.b3.read-module-parameter.result.label",
            type = "java.lang.String")
    @ActionOutput(name = ERROR, label = "@text/action.error.label", type = "java.lang.String")
    public Map<String, Object> readModuleParameter(
            @ActionInput(
                            name = "module",
                            label = "@text/action.b3.read-module-parameter.module.label",
                            description = "@text/action.b3.read-module-parameter.module.description",
                            required = true)
                    @Nullable
                    Integer module,
            @ActionInput(
                            name = "parameter",
                            label = "@text/action.b3.read-module-parameter.parameter.label",
                            required = true)
                    @Nullable
                    Integer parameter,
            @ActionInput(
                            name = "value1",
                            label = "@text/action.b3.read-module-parameter.value1.label",
                            description = "@text/action.b3.read-module-parameter.value1.description",
                            required = true)
                    @Nullable
                    Integer value1) {
        return perform((unit, exchange) -> unit.readRaw(
                exchange, required("module", module), required("parameter", parameter), required("value1", value1)));
    }

    public static Map<String, Object> subscribeDante(
            ThingActions actions, int channel, String sourceChannel, String sourceDevice) {
        return Twins.call(actions, "subscribeDante", channel, sourceChannel, sourceDevice);
    }

    public static Map<String, Object> proaudioSubscribeDante(
            ThingActions actions, int channel, String sourceChannel, String sourceDevice) {
        return subscribeDante(actions, channel, sourceChannel, sourceDevice);
    }

    public static Map<String, Object> unsubscribeDante(ThingActions actions, int channel) {
        return Twins.call(actions, "unsubscribeDante", channel);
    }

    public static Map<String, Object> proaudioUnsubscribeDante(ThingActions actions, int channel) {
        return unsubscribeDante(actions, channel);
    }

    public static Map<String, Object> sendRs232(ThingActions actions, String data, boolean hex) {
        return Twins.call(actions, "sendRs232", data, hex);
    }

    public static Map<String, Object> proaudioSendRs232(ThingActions actions, String data, boolean hex) {
        return sendRs232(actions, data, hex);
    }

    public static Map<String, Object> sendRs485(ThingActions actions, String data, boolean hex) {
        return Twins.call(actions, "sendRs485", data, hex);
    }

    public static Map<String, Object> proaudioSendRs485(ThingActions actions, String data, boolean hex) {
        return sendRs485(actions, data, hex);
    }

    public static Map<String, Object> setRs485Direction(ThingActions actions, boolean transmit) {
        return Twins.call(actions, "setRs485Direction", transmit);
    }

    public static Map<String, Object> proaudioSetRs485Direction(ThingActions actions, boolean transmit) {
        return setRs485Direction(actions, transmit);
    }

    public static Map<String, Object> forwardUdp(
            ThingActions actions, String address, int port, String data, boolean hex) {
        return Twins.call(actions, "forwardUdp", address, port, data, hex);
    }

    public static Map<String, Object> proaudioForwardUdp(
            ThingActions actions, String address, int port, String data, boolean hex) {
        return forwardUdp(actions, address, port, data, hex);
    }

    public static Map<String, Object> clearFeedbackFilters(ThingActions actions, int input) {
        return Twins.call(actions, "clearFeedbackFilters", input);
    }

    public static Map<String, Object> proaudioClearFeedbackFilters(ThingActions actions, int input) {
        return clearFeedbackFilters(actions, input);
    }

    public static Map<String, Object> saveVoiceTracking(ThingActions actions) {
        return Twins.call(actions, "saveVoiceTracking");
    }

    public static Map<String, Object> proaudioSaveVoiceTracking(ThingActions actions) {
        return saveVoiceTracking(actions);
    }

    public static Map<String, Object> resetPreset(ThingActions actions) {
        return Twins.call(actions, "resetPreset");
    }

    public static Map<String, Object> proaudioResetPreset(ThingActions actions) {
        return resetPreset(actions);
    }

    public static Map<String, Object> setDebug(ThingActions actions, boolean on) {
        return Twins.call(actions, "setDebug", on);
    }

    public static Map<String, Object> proaudioSetDebug(ThingActions actions, boolean on) {
        return setDebug(actions, on);
    }

    public static Map<String, Object> writeBlock(
            ThingActions actions, String section, int firstChannel, int lastChannel, int parameter, String values) {
        return Twins.call(actions, "writeBlock", section, firstChannel, lastChannel, parameter, values);
    }

    public static Map<String, Object> proaudioWriteBlock(
            ThingActions actions, String section, int firstChannel, int lastChannel, int parameter, String values) {
        return writeBlock(actions, section, firstChannel, lastChannel, parameter, values);
    }

    public static Map<String, Object> writeModuleParameter(
            ThingActions actions, int module, int parameter, int value1, int value2) {
        return Twins.call(actions, "writeModuleParameter", module, parameter, value1, value2);
    }

    public static Map<String, Object> proaudioWriteModuleParameter(
            ThingActions actions, int module, int parameter, int value1, int value2) {
        return writeModuleParameter(actions, module, parameter, value1, value2);
    }

    public static Map<String, Object> readModuleParameter(ThingActions actions, int module, int parameter, int value1) {
        return Twins.call(actions, "readModuleParameter", module, parameter, value1);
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

    private static byte[] payload(@Nullable String data, @Nullable Boolean hex) {
        return Payload.of(required("data", data), Boolean.TRUE.equals(hex));
    }

    /** The same actions under the scope that scripts use; see {@link DeviceActions}. */
    @Component(scope = ServiceScope.PROTOTYPE, service = ForScripts.class)
    @ThingActionsScope(name = "proaudio-b3-dsp")
    public static final class ForScripts extends B3Actions {}
}
