/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.action;

import static org.openhab.binding.proaudio.internal.action.Inputs.fadeTime;
import static org.openhab.binding.proaudio.internal.action.Inputs.flag;
import static org.openhab.binding.proaudio.internal.action.Inputs.number;
import static org.openhab.binding.proaudio.internal.action.Inputs.required;
import static org.openhab.binding.proaudio.internal.action.Inputs.text;

import java.time.Duration;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.channel.States;
import org.openhab.binding.proaudio.internal.checkup.Checkup;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.command.Mix;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.handler.DeviceHandler;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.binding.proaudio.internal.thing.ThingTypes;
import org.openhab.core.automation.Visibility;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.RuleAction;
import org.openhab.core.thing.binding.ThingActions;
import org.openhab.core.thing.binding.ThingActionsScope;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;

/** The actions of every device. */
@Component(scope = ServiceScope.PROTOTYPE, service = ProAudioActions.class)
@ThingActionsScope(name = ThingTypes.BINDING_ID)
@NonNullByDefault
public final class ProAudioActions extends DeviceActions<DeviceHandler<?>> {
    private static final String KEY = "@text/action.";

    /** A large mix on a slow serial line takes minutes. */
    private static final Duration MIX_TIMEOUT = Duration.ofMinutes(5);

    public ProAudioActions() {
        super(handler -> (DeviceHandler<?>) handler);
    }

    @RuleAction(label = KEY + "get", description = KEY + "get.help")
    @ActionOutput(name = RESULT, type = "java.lang.Object", label = KEY + "get.result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> get(
            @ActionInput(name = "channel", label = KEY + "channel", description = KEY + "channel.help") @Nullable
                    String channel) {
        return outputs(
                handler -> deviceOf(handler).get(text("channel", channel)).thenApply(ProAudioActions::plain));
    }

    @RuleAction(label = KEY + "set", description = KEY + "set.help")
    @ActionOutput(name = RESULT, type = "java.lang.Object", label = KEY + "set.result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> set(
            @ActionInput(name = "channel", label = KEY + "channel", description = KEY + "channel.help") @Nullable
                    String channel,
            @ActionInput(name = "value", type = TEXT, label = KEY + "value", description = KEY + "value.help") @Nullable
                    Object value) {
        if (channel == null || value == null) {
            return outputs(handler -> handler.send(text("channel", channel), required("value", value)));
        }
        // The handler logs a command that fails.
        return outputs(
                TIMEOUT,
                handler -> handler.send(channel, value).thenApply(ProAudioActions::plain),
                (handler, failure) -> {});
    }

    @RuleAction(label = KEY + "adjust", description = KEY + "adjust.help")
    @ActionOutput(name = RESULT, type = NUMBER, label = KEY + "adjust.result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> adjust(
            @ActionInput(name = "channel", label = KEY + "fader", description = KEY + "fader.help") @Nullable
                    String channel,
            @ActionInput(
                            name = "decibels",
                            type = NUMBER,
                            label = KEY + "decibels",
                            description = KEY + "decibels.help")
                    @Nullable
                    Number decibels) {
        return outputs(handler -> {
            String id = text("channel", channel);
            double change = States.changeOf(number("decibels", decibels));
            handler.riseGuard().checkChange(deviceOf(handler), id, change);
            return deviceOf(handler).adjust(id, change).thenApply(ProAudioActions::plain);
        });
    }

    /** Hidden, since the UI has no list of choices for an input. It offers the next two instead. */
    @RuleAction(label = KEY + "muteAll", description = KEY + "muteAll.help", visibility = Visibility.HIDDEN)
    @ActionOutput(name = RESULT, type = "java.lang.Integer", label = KEY + "muteAll.result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> muteAll(
            @ActionInput(name = "mute", type = TEXT, label = KEY + "mute", description = KEY + "mute.help") @Nullable
                    Object mute) {
        return outputs(
                MIX_TIMEOUT,
                handler -> new Mix(handler.latestDevice()).muteAll(flag("mute", mute)),
                (handler, failure) -> report(
                        handler,
                        failure,
                        Texts.parseSwitch(String.valueOf(mute)).orElse(false)));
    }

    @RuleAction(label = KEY + "muteEverything", description = KEY + "muteEverything.help")
    @ActionOutput(name = RESULT, type = "java.lang.Integer", label = KEY + "muteAll.result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> muteEverything() {
        return muteAll(true);
    }

    @RuleAction(label = KEY + "unmuteEverything", description = KEY + "unmuteEverything.help")
    @ActionOutput(name = RESULT, type = "java.lang.Integer", label = KEY + "muteAll.result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> unmuteEverything() {
        return muteAll(false);
    }

    @RuleAction(label = KEY + "fade", description = KEY + "fade.help")
    @ActionOutput(name = RESULT, type = NUMBER, label = KEY + "fade.result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> fade(
            @ActionInput(name = "channel", label = KEY + "fader", description = KEY + "fader.help") @Nullable
                    String channel,
            @ActionInput(name = "gain", type = NUMBER, label = KEY + "gain", description = KEY + "gain.help") @Nullable
                    Number gain,
            @ActionInput(name = "seconds", type = NUMBER, label = KEY + "seconds", description = KEY + "seconds.help")
                    @Nullable
                    Number seconds) {
        return outputs(handler -> {
            String id = text("channel", channel);
            double decibels = States.levelOf(number("gain", gain));
            handler.riseGuard().checkLevel(deviceOf(handler), id, decibels);
            return deviceOf(handler).fade(id, decibels, fadeTime(seconds)).thenApply(fade -> {
                fade.arrival().exceptionally(failure -> {
                    report(handler, ControlException.of(failure), false);
                    return Value.UNDEFINED;
                });
                return plain(fade.target());
            });
        });
    }

    @RuleAction(label = KEY + "snapshot", description = KEY + "snapshot.help")
    @ActionOutput(name = RESULT, type = TEXT, label = KEY + "snapshot.result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> snapshot() {
        return outputs(
                MIX_TIMEOUT,
                handler -> new Mix(deviceOf(handler))
                        .read()
                        .thenApply(values -> new Snapshot(handler.family().thingType(), values).toJson()));
    }

    @RuleAction(label = KEY + "restore", description = KEY + "restore.help")
    @ActionOutput(name = RESULT, type = "java.lang.Integer", label = KEY + "restore.result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> restore(
            @ActionInput(name = "snapshot", label = KEY + "json", description = KEY + "json.help") @Nullable
                    String snapshot) {
        return outputs(MIX_TIMEOUT, handler -> {
            Snapshot parsed = Snapshot.parse(required("snapshot", snapshot));
            if (!parsed.thingType().equals(handler.family().thingType())) {
                throw ControlException.refused("The snapshot is of a " + parsed.thingType() + " thing, and this is a "
                        + handler.family().thingType());
            }
            return new Mix(deviceOf(handler)).restore(parsed.values());
        });
    }

    @RuleAction(label = KEY + "checkUp", description = KEY + "checkUp.help")
    @ActionOutput(name = RESULT, type = TEXT, label = KEY + "checkUp.result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> checkUp() {
        return outputs(Checkup.LONGEST, handler -> handler.checkUp().text());
    }

    public static Map<String, Object> get(ThingActions actions, @Nullable String channel) {
        return DslActions.call(actions, "get", channel);
    }

    public static Map<String, Object> proaudioGet(ThingActions actions, @Nullable String channel) {
        return get(actions, channel);
    }

    public static Map<String, Object> set(ThingActions actions, @Nullable String channel, @Nullable Object value) {
        return DslActions.call(actions, "set", channel, value);
    }

    public static Map<String, Object> proaudioSet(
            ThingActions actions, @Nullable String channel, @Nullable Object value) {
        return set(actions, channel, value);
    }

    public static Map<String, Object> adjust(
            ThingActions actions, @Nullable String channel, @Nullable Number decibels) {
        return DslActions.call(actions, "adjust", channel, decibels);
    }

    public static Map<String, Object> proaudioAdjust(
            ThingActions actions, @Nullable String channel, @Nullable Number decibels) {
        return adjust(actions, channel, decibels);
    }

    public static Map<String, Object> muteAll(ThingActions actions, @Nullable Object mute) {
        return DslActions.call(actions, "muteAll", mute);
    }

    public static Map<String, Object> proaudioMuteAll(ThingActions actions, @Nullable Object mute) {
        return muteAll(actions, mute);
    }

    public static Map<String, Object> muteEverything(ThingActions actions) {
        return DslActions.call(actions, "muteEverything");
    }

    public static Map<String, Object> proaudioMuteEverything(ThingActions actions) {
        return muteEverything(actions);
    }

    public static Map<String, Object> unmuteEverything(ThingActions actions) {
        return DslActions.call(actions, "unmuteEverything");
    }

    public static Map<String, Object> proaudioUnmuteEverything(ThingActions actions) {
        return unmuteEverything(actions);
    }

    public static Map<String, Object> fade(
            ThingActions actions, @Nullable String channel, @Nullable Number gain, @Nullable Number seconds) {
        return DslActions.call(actions, "fade", channel, gain, seconds);
    }

    public static Map<String, Object> proaudioFade(
            ThingActions actions, @Nullable String channel, @Nullable Number gain, @Nullable Number seconds) {
        return fade(actions, channel, gain, seconds);
    }

    public static Map<String, Object> snapshot(ThingActions actions) {
        return DslActions.call(actions, "snapshot");
    }

    public static Map<String, Object> proaudioSnapshot(ThingActions actions) {
        return snapshot(actions);
    }

    public static Map<String, Object> restore(ThingActions actions, @Nullable String snapshot) {
        return DslActions.call(actions, "restore", snapshot);
    }

    public static Map<String, Object> proaudioRestore(ThingActions actions, @Nullable String snapshot) {
        return restore(actions, snapshot);
    }

    public static Map<String, Object> checkUp(ThingActions actions) {
        return DslActions.call(actions, "checkUp");
    }

    public static Map<String, Object> proaudioCheckUp(ThingActions actions) {
        return checkUp(actions);
    }

    private static DeviceControl<?> deviceOf(DeviceHandler<?> handler) {
        return handler.device().orElseThrow(ControlException::disconnected);
    }
}
