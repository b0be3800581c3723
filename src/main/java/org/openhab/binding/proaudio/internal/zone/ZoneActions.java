/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone;

import static org.openhab.binding.proaudio.internal.action.Inputs.fadeTime;
import static org.openhab.binding.proaudio.internal.action.Inputs.flag;
import static org.openhab.binding.proaudio.internal.action.Inputs.number;
import static org.openhab.binding.proaudio.internal.action.Inputs.optionalText;
import static org.openhab.binding.proaudio.internal.action.Inputs.required;
import static org.openhab.binding.proaudio.internal.action.Inputs.text;

import java.time.Duration;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.action.DeviceActions;
import org.openhab.binding.proaudio.internal.channel.States;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.binding.proaudio.internal.thing.ThingTypes;
import org.openhab.binding.proaudio.internal.zone.control.Zone;
import org.openhab.binding.proaudio.internal.zone.control.ZoneChannel;
import org.openhab.core.automation.Visibility;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.RuleAction;
import org.openhab.core.thing.binding.ThingActionsScope;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;

/**
 * The actions of a zone. They have the names and inputs of a device's, whose static twins serve both. They also have
 * its texts, since openHAB makes one rule action of the two, and shows the texts of either.
 */
@Component(scope = ServiceScope.PROTOTYPE, service = ZoneActions.class)
@ThingActionsScope(name = ThingTypes.BINDING_ID)
@NonNullByDefault
public final class ZoneActions extends DeviceActions<ZoneHandler> {
    private static final String KEY = "@text/action.";

    /** Longer than the slowest fade of power or ducking. */
    private static final Duration FADE_TIMEOUT = Duration.ofSeconds(90);

    public ZoneActions() {
        super(ZoneHandler.class);
    }

    @RuleAction(label = KEY + "get", description = KEY + "get.help")
    @ActionOutput(name = RESULT, type = "java.lang.Object", label = KEY + "get.result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> get(
            @ActionInput(name = "channel", label = KEY + "channel", description = KEY + "channel.help") @Nullable
                    String channel) {
        return outputs(
                handler -> handler.runningZone().get(text("channel", channel)).thenApply(ZoneActions::plain));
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
                FADE_TIMEOUT,
                handler -> handler.send(channel, value).thenApply(ZoneActions::plain),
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
            String id = fader(channel);
            double change = States.changeOf(number("decibels", decibels));
            handler.riseGuard().checkChange(handler.runningZone(), id, change);
            return handler.runningZone().adjust(id, change).thenApply(ZoneActions::plain);
        });
    }

    /** Hidden, since the UI has the channel {@code mute}. */
    @RuleAction(label = KEY + "muteAll", description = KEY + "muteAll.help", visibility = Visibility.HIDDEN)
    @ActionOutput(name = RESULT, type = "java.lang.Integer", label = KEY + "muteAll.result")
    @ActionOutput(name = ERROR, type = TEXT, label = ERROR_LABEL)
    public Map<String, Object> muteAll(
            @ActionInput(name = "mute", type = TEXT, label = KEY + "mute", description = KEY + "mute.help") @Nullable
                    Object mute) {
        return outputs(
                TIMEOUT,
                handler -> handler.runningZone().muteAll(flag("mute", mute)),
                (handler, failure) -> report(
                        handler,
                        failure,
                        Texts.parseSwitch(String.valueOf(mute)).orElse(false)));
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
            Zone zone = handler.runningZone();
            String id = fader(channel);
            double decibels = States.levelOf(number("gain", gain));
            handler.riseGuard().checkLevel(zone, id, decibels);
            return zone.fade(id, decibels, fadeTime(seconds)).thenApply(fade -> {
                Futures.then(fade.arrival(), members -> {}, failure -> report(handler, failure, false));
                return plain(fade.target());
            });
        });
    }

    private static String fader(@Nullable String channel) {
        String id = optionalText("channel", channel);
        return id.isBlank() ? ZoneChannel.GAIN.id() : id;
    }
}
