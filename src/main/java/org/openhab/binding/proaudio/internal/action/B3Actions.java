/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.action;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.control.Exchange;
import org.openhab.binding.proaudio.internal.handler.B3Handler;
import org.openhab.binding.proaudio.internal.protocol.b3.B3Commands;
import org.openhab.binding.proaudio.internal.protocol.b3.BlockWrite;
import org.openhab.binding.proaudio.internal.protocol.b3.Payload;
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
            label = "Subscribe Dante Channel",
            description = "Routes a Dante transmit channel to a receive channel.")
    @ActionOutput(name = RESULT, label = "Result", type = "java.lang.String")
    @ActionOutput(name = ERROR, label = "Error", type = "java.lang.String")
    public Map<String, Object> subscribeDante(
            @ActionInput(name = "channel", label = "Receive Channel", description = "From 1", required = true) @Nullable
                    Integer channel,
            @ActionInput(
                            name = "sourceChannel",
                            label = "Source Channel",
                            description = "Its Dante name",
                            required = true)
                    @Nullable
                    String sourceChannel,
            @ActionInput(
                            name = "sourceDevice",
                            label = "Source Device",
                            description = "Its Dante name",
                            required = true)
                    @Nullable
                    String sourceDevice) {
        return perform((unit, exchange) -> unit.subscribe(
                exchange,
                required("channel", channel),
                required("sourceChannel", sourceChannel),
                required("sourceDevice", sourceDevice)));
    }

    @RuleAction(label = "Unsubscribe Dante Channel", description = "Ends the subscription of a receive channel.")
    @ActionOutput(name = RESULT, label = "Result", type = "java.lang.String")
    @ActionOutput(name = ERROR, label = "Error", type = "java.lang.String")
    public Map<String, Object> unsubscribeDante(
            @ActionInput(name = "channel", label = "Receive Channel", description = "From 1", required = true) @Nullable
                    Integer channel) {
        return perform((unit, exchange) -> unit.unsubscribe(exchange, required("channel", channel)));
    }

    @RuleAction(label = "Send on RS-232", description = "Sends data from the unit's RS-232 port.")
    @ActionOutput(name = RESULT, label = "Result", type = "java.lang.String")
    @ActionOutput(name = ERROR, label = "Error", type = "java.lang.String")
    public Map<String, Object> sendRs232(
            @ActionInput(name = "data", label = "Data", description = "Text, or pairs of hex digits", required = true)
                    @Nullable
                    String data,
            @ActionInput(name = "hex", label = "Hex", description = "Whether the data is hex") @Nullable Boolean hex) {
        return perform((unit, exchange) -> unit.sendRs232(exchange, payload(data, hex)));
    }

    @RuleAction(label = "Send on RS-485", description = "Turns the unit's RS-485 port to transmit, and sends data.")
    @ActionOutput(name = RESULT, label = "Result", type = "java.lang.String")
    @ActionOutput(name = ERROR, label = "Error", type = "java.lang.String")
    public Map<String, Object> sendRs485(
            @ActionInput(name = "data", label = "Data", description = "Text, or pairs of hex digits", required = true)
                    @Nullable
                    String data,
            @ActionInput(name = "hex", label = "Hex", description = "Whether the data is hex") @Nullable Boolean hex) {
        return perform((unit, exchange) -> unit.sendRs485(exchange, payload(data, hex)));
    }

    @RuleAction(label = "Set RS-485 Direction", description = "Turns the RS-485 port to transmit or receive.")
    @ActionOutput(name = RESULT, label = "Result", type = "java.lang.String")
    @ActionOutput(name = ERROR, label = "Error", type = "java.lang.String")
    public Map<String, Object> setRs485Direction(
            @ActionInput(name = "transmit", label = "Transmit", required = true) @Nullable Boolean transmit) {
        return perform((unit, exchange) -> unit.setRs485Direction(exchange, required("transmit", transmit)));
    }

    @RuleAction(label = "Forward over UDP", description = "Has the unit send a datagram. Needs allowMaintenance.")
    @ActionOutput(name = RESULT, label = "Result", type = "java.lang.String")
    @ActionOutput(name = ERROR, label = "Error", type = "java.lang.String")
    public Map<String, Object> forwardUdp(
            @ActionInput(name = "address", label = "IPv4 Address", required = true) @Nullable String address,
            @ActionInput(name = "port", label = "Port", required = true) @Nullable Integer port,
            @ActionInput(name = "data", label = "Data", description = "Text, or pairs of hex digits", required = true)
                    @Nullable
                    String data,
            @ActionInput(name = "hex", label = "Hex", description = "Whether the data is hex") @Nullable Boolean hex) {
        return maintain((unit, exchange) ->
                unit.forwardUdp(exchange, required("address", address), required("port", port), payload(data, hex)));
    }

    @RuleAction(
            label = "Clear Feedback Filters",
            description = "Clears an input's feedback suppressor. Needs allowMaintenance.")
    @ActionOutput(name = RESULT, label = "Result", type = "java.lang.String")
    @ActionOutput(name = ERROR, label = "Error", type = "java.lang.String")
    public Map<String, Object> clearFeedbackFilters(
            @ActionInput(name = "input", label = "Input", description = "From 1", required = true) @Nullable
                    Integer input) {
        return maintain((unit, exchange) -> unit.clearFeedback(exchange, required("input", input)));
    }

    @RuleAction(
            label = "Save Voice Tracking",
            description = "Saves the voice tracking settings. Needs allowMaintenance.")
    @ActionOutput(name = RESULT, label = "Result", type = "java.lang.String")
    @ActionOutput(name = ERROR, label = "Error", type = "java.lang.String")
    public Map<String, Object> saveVoiceTracking() {
        return maintain(B3Commands::saveTracking);
    }

    @RuleAction(
            label = "Reset Preset",
            description = "Resets the current preset, levels included. Needs allowMaintenance.")
    @ActionOutput(name = RESULT, label = "Result", type = "java.lang.String")
    @ActionOutput(name = ERROR, label = "Error", type = "java.lang.String")
    public Map<String, Object> resetPreset() {
        return maintain(B3Commands::resetPreset);
    }

    @RuleAction(label = "Set Debug Log", description = "Has the unit log to its serial port. Needs allowMaintenance.")
    @ActionOutput(name = RESULT, label = "Result", type = "java.lang.String")
    @ActionOutput(name = ERROR, label = "Error", type = "java.lang.String")
    public Map<String, Object> setDebug(@ActionInput(name = "on", label = "On", required = true) @Nullable Boolean on) {
        return maintain((unit, exchange) -> unit.setDebug(exchange, required("on", on)));
    }

    @RuleAction(
            label = "Write Block",
            description = "Writes one parameter of a range of channels. Needs allowMaintenance.")
    @ActionOutput(name = RESULT, label = "Result", type = "java.lang.String")
    @ActionOutput(name = ERROR, label = "Error", type = "java.lang.String")
    public Map<String, Object> writeBlock(
            @ActionInput(
                            name = "section",
                            label = "Section",
                            description = "input, output, feedback, agc or tracking",
                            required = true)
                    @Nullable
                    String section,
            @ActionInput(name = "firstChannel", label = "First Channel", description = "From 1", required = true)
                    @Nullable
                    Integer firstChannel,
            @ActionInput(name = "lastChannel", label = "Last Channel", required = true) @Nullable Integer lastChannel,
            @ActionInput(name = "parameter", label = "Parameter", description = "The vendor's number", required = true)
                    @Nullable
                    Integer parameter,
            @ActionInput(
                            name = "values",
                            label = "Values",
                            description = "One for all channels or one for each, separated by blanks; gains in dB",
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
            label = "Write Module Parameter",
            description = "Sends two raw values to a module. Needs allowMaintenance.")
    @ActionOutput(name = RESULT, label = "Result", type = "java.lang.String")
    @ActionOutput(name = ERROR, label = "Error", type = "java.lang.String")
    public Map<String, Object> writeModuleParameter(
            @ActionInput(name = "module", label = "Module", description = "1 to 299", required = true) @Nullable
                    Integer module,
            @ActionInput(name = "parameter", label = "Parameter", required = true) @Nullable Integer parameter,
            @ActionInput(
                            name = "value1",
                            label = "Value 1",
                            description = "The value, or a channel or band from 0",
                            required = true)
                    @Nullable
                    Integer value1,
            @ActionInput(name = "value2", label = "Value 2", required = true) @Nullable Integer value2) {
        return maintain((unit, exchange) -> unit.writeRaw(
                exchange,
                required("module", module),
                required("parameter", parameter),
                required("value1", value1),
                required("value2", value2)));
    }

    @RuleAction(label = "Read Module Parameter", description = "Gives the two raw values that a module answers with.")
    @ActionOutput(name = RESULT, label = "Result", type = "java.lang.String")
    @ActionOutput(name = ERROR, label = "Error", type = "java.lang.String")
    public Map<String, Object> readModuleParameter(
            @ActionInput(name = "module", label = "Module", description = "1 to 299", required = true) @Nullable
                    Integer module,
            @ActionInput(name = "parameter", label = "Parameter", required = true) @Nullable Integer parameter,
            @ActionInput(
                            name = "value1",
                            label = "Value 1",
                            description = "The value, or a channel or band from 0",
                            required = true)
                    @Nullable
                    Integer value1) {
        return perform((unit, exchange) -> unit.readRaw(
                exchange, required("module", module), required("parameter", parameter), required("value1", value1)));
    }

    public static Map<String, Object> subscribeDante(
            ThingActions actions, int channel, String sourceChannel, String sourceDevice) {
        return ((B3Actions) actions).subscribeDante(channel, sourceChannel, sourceDevice);
    }

    public static Map<String, Object> unsubscribeDante(ThingActions actions, int channel) {
        return ((B3Actions) actions).unsubscribeDante(channel);
    }

    public static Map<String, Object> sendRs232(ThingActions actions, String data, boolean hex) {
        return ((B3Actions) actions).sendRs232(data, hex);
    }

    public static Map<String, Object> sendRs485(ThingActions actions, String data, boolean hex) {
        return ((B3Actions) actions).sendRs485(data, hex);
    }

    public static Map<String, Object> setRs485Direction(ThingActions actions, boolean transmit) {
        return ((B3Actions) actions).setRs485Direction(transmit);
    }

    public static Map<String, Object> forwardUdp(
            ThingActions actions, String address, int port, String data, boolean hex) {
        return ((B3Actions) actions).forwardUdp(address, port, data, hex);
    }

    public static Map<String, Object> clearFeedbackFilters(ThingActions actions, int input) {
        return ((B3Actions) actions).clearFeedbackFilters(input);
    }

    public static Map<String, Object> saveVoiceTracking(ThingActions actions) {
        return ((B3Actions) actions).saveVoiceTracking();
    }

    public static Map<String, Object> resetPreset(ThingActions actions) {
        return ((B3Actions) actions).resetPreset();
    }

    public static Map<String, Object> setDebug(ThingActions actions, boolean on) {
        return ((B3Actions) actions).setDebug(on);
    }

    public static Map<String, Object> writeBlock(
            ThingActions actions, String section, int firstChannel, int lastChannel, int parameter, String values) {
        return ((B3Actions) actions).writeBlock(section, firstChannel, lastChannel, parameter, values);
    }

    public static Map<String, Object> writeModuleParameter(
            ThingActions actions, int module, int parameter, int value1, int value2) {
        return ((B3Actions) actions).writeModuleParameter(module, parameter, value1, value2);
    }

    public static Map<String, Object> readModuleParameter(ThingActions actions, int module, int parameter, int value1) {
        return ((B3Actions) actions).readModuleParameter(module, parameter, value1);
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
