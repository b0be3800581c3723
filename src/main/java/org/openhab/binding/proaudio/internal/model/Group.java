/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model;

import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The place of a parameter: the part of its id before {@code #}, and the start of its label. */
@NonNullByDefault
public record Group(String id, String label) {
    public static final Group DEVICE = new Group("device", "");

    public static Group input(int number) {
        return numbered("Input", number);
    }

    public static Group output(int number) {
        return numbered("Output", number);
    }

    /** {@code numbered("Logic Pin", 2)} has the id {@code logic-pin-2}. */
    public static Group numbered(String label, int number) {
        return new Group(label.toLowerCase(Locale.ROOT).replace(' ', '-') + "-" + number, label + " " + number);
    }

    String idOf(String name) {
        return id + "#" + name;
    }

    String labelOf(String title) {
        return label.isEmpty() ? title : label + " " + title;
    }
}
