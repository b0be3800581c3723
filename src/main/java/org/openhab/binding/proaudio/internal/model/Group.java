/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The place of a parameter: the part of its id before {@code #}, and the start of its label. */
@NonNullByDefault
public record Group(String id, String label, Kind kind) {
    public static final Group DEVICE = new Group("device", "");

    /** What a group is. It follows from the id, so a module that a user labels "Output Bar" is an output too. */
    public enum Kind {
        INPUT,
        OUTPUT,
        DEVICE,
        /** Moves and mutes other strips, as a Bose group or an Ashly DVCA does. */
        GROUP,

        OTHER;

        /** Takes the id of a group, or of a parameter or channel in it. */
        public static Kind of(String id) {
            if (id.startsWith("input-")) {
                return INPUT;
            }
            if (id.startsWith("output-")) {
                return OUTPUT;
            }
            if (id.startsWith("group-")) {
                return GROUP;
            }
            return "device".equals(id) || id.startsWith("device#") ? DEVICE : OTHER;
        }

        /** "2" for {@code output-2}. Empty for the id of a group of another kind, or without a number. */
        public Optional<String> numberOf(String groupId) {
            return Optional.of(groupId.substring(groupId.indexOf('-') + 1))
                    .filter(number -> of(groupId) == this && number.matches("\\d+"));
        }
    }

    public Group(String id, String label) {
        this(id, label, Kind.of(id));
    }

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

    public boolean isOutput() {
        return kind == Kind.OUTPUT;
    }

    public boolean isInput() {
        return kind == Kind.INPUT;
    }

    String idOf(String name) {
        return id + "#" + name;
    }

    /** Says no word twice where the two meet: the volume of the module "Main Volume" is "Main Volume". */
    String labelOf(String title) {
        for (int end = title.length(); end > 0; end = title.lastIndexOf(' ', end - 1)) {
            int start = label.length() - end;
            if (label.regionMatches(true, start, title, 0, end)
                    && (start == 0 || !Character.isLetterOrDigit(label.charAt(start - 1)))
                    && Character.isLetter(title.charAt(0))) {
                return label + title.substring(end);
            }
        }
        return label.isEmpty() ? title : label + " " + title;
    }
}
