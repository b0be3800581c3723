/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web.stale;

import java.util.OptionalDouble;
import javax.servlet.http.HttpServletRequest;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.binding.proaudio.internal.web.http.Body;
import org.openhab.binding.proaudio.internal.web.http.Refusal;

/**
 * A request to set one value.
 *
 * @param at when the user asked for it, on the {@link PageClock}
 * @param from the level that the page showed when it sent this
 */
@NonNullByDefault
public record PageCommand(String thing, String channel, String value, OptionalDouble at, OptionalDouble from) {
    /** A level that is further below the one shown was set by someone else. */
    private static final double SAME_LEVEL_DB = 1;

    public static PageCommand read(HttpServletRequest request) throws Refusal {
        Body body = Body.read(request, "thing, channel and value");
        return new PageCommand(
                body.text("thing"), body.text("channel"), body.text("value"), body.number("at"), body.number("from"));
    }

    public boolean silences() {
        return Texts.parseSwitch(value)
                .filter(on -> on ? channel.endsWith("mute") || channel.endsWith("standby") : channel.equals("power"))
                .isPresent();
    }

    /** Whether it can make nothing louder than the level that its channel has now. */
    boolean lowers(Value held) {
        if (value.equals("DECREASE")) {
            return true;
        }
        try {
            return channel.endsWith("gain")
                    && held instanceof Value.Amount level
                    && Double.parseDouble(value) <= level.number();
        } catch (NumberFormatException e) {
            return false;
        }
    }

    boolean wasLoweredMeanwhile(Value held) {
        return from.isPresent()
                && held instanceof Value.Amount level
                && level.number() < from.getAsDouble() - SAME_LEVEL_DB;
    }
}
