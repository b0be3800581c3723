/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.channel;

import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Scale;
import org.openhab.binding.proaudio.internal.model.Toggle;
import org.openhab.binding.proaudio.internal.model.View;

/** Which of the static channel types shows a parameter. */
@NonNullByDefault
public final class ChannelTypes {
    public static final String ALARM_TRIGGER = "device#alarm";

    /** The plain type that each role's own type refines. */
    private static final Map<Role, String> REFINED = Map.of(
            Role.MUTE, "switch",
            Role.CLIP, "switch",
            Role.FAULT, "switch",
            Role.STANDBY, "switch",
            Role.LEVEL, "decibel",
            Role.PRESET, "number",
            Role.NAME, "text",
            Role.ALARMS, "text");

    private ChannelTypes() {}

    public static String of(View view) {
        Role role = view.parameter().role();
        return switch (view.form()) {
            case VOLUME -> "volume";
            case POWER -> "power";
            case PLAIN -> plain(view.scale()).equals(REFINED.get(role)) ? role.id() : plain(view.scale());
        };
    }

    private static String plain(Scale scale) {
        if (scale instanceof Numeric numeric) {
            return switch (numeric.measure()) {
                case DECIBEL, DBU, DBFS -> "decibel";
                case HERTZ -> "frequency";
                case MILLISECOND, SECOND -> "duration";
                case VOLT -> "voltage";
                case OHM -> "impedance";
                case CELSIUS -> "temperature";
                default -> "number";
            };
        }
        if (scale instanceof Fader) {
            return "gain";
        }
        return scale instanceof Toggle ? "switch" : "text";
    }
}
