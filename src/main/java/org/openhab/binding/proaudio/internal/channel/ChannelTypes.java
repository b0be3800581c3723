/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.channel;

import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Scale;
import org.openhab.binding.proaudio.internal.model.Toggle;
import org.openhab.binding.proaudio.internal.model.View;

/**
 * Which of the static channel types shows a parameter. Only a type can be advanced, so some types exist in both forms.
 */
@NonNullByDefault
public final class ChannelTypes {
    public static final String ALARM_TRIGGER = "device#alarm";

    static final String STRIP_FAULT = "strip-fault";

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
        return switch (view.form()) {
            case VOLUME -> "volume";
            case POWER -> "power";
            case PLAIN -> of(view.parameter());
        };
    }

    private static String of(Parameter<?> parameter) {
        Role role = parameter.role();
        String plain = plain(parameter.scale());
        String type = plain.equals(REFINED.get(role)) ? role.id() : plain;
        boolean isStripsOwn = parameter.everyday() || parameter.name().equals(role.id());
        return switch (type) {
            case "gain" -> !parameter.access().writable() ? "decibel" : isStripsOwn ? type : "extra-gain";
            case "mute" -> isStripsOwn ? type : "extra-mute";
            case "preset" -> parameter.id().equals(Parameter.PRESET) ? type : "strip-preset";
            case "fault" -> parameter.id().equals(Parameter.FAULT) ? type : STRIP_FAULT;
            case "number" -> role == Role.SOURCE ? "source" : type;
            case "text" -> role == Role.SOURCE ? "named-source" : type;
            default -> type;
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
