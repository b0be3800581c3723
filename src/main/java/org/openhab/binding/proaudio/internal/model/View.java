/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A parameter as one channel id shows it. A gain is also seen as a volume, and standby as power. */
@NonNullByDefault
public record View(String id, Parameter<?> parameter, Form form) {
    public static final Numeric PERCENT = Numeric.of(0, 100, 0.001, Measure.PERCENT);

    public enum Form {
        PLAIN,
        VOLUME,
        POWER
    }

    static List<View> of(Parameter<?> parameter) {
        View plain = new View(parameter.id(), parameter, Form.PLAIN);
        if (parameter.scale() instanceof Fader && parameter.name().equals(Role.GAIN.id())) {
            return List.of(plain, new View(parameter.group().idOf("volume"), parameter, Form.VOLUME));
        }
        if (parameter.role() == Role.STANDBY) {
            return List.of(plain, new View(parameter.group().idOf("power"), parameter, Form.POWER));
        }
        return List.of(plain);
    }

    public String label() {
        return parameter.group().labelOf(title());
    }

    /** The label without its group. */
    public String title() {
        return switch (form) {
            case PLAIN -> parameter.title();
            case VOLUME -> "Volume";
            case POWER -> "Power";
        };
    }

    public Scale scale() {
        return form == Form.VOLUME ? PERCENT : parameter.scale();
    }
}
