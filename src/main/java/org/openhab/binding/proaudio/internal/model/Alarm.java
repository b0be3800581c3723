/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Something that a device warns of.
 *
 * @param name with its place, such as "Output 2: short circuit"
 * @param fault whether it turns {@code device#fault} on; a clipping input does not
 * @param group the input or output that it concerns; empty for the whole device
 */
@NonNullByDefault
public record Alarm(String name, boolean fault, Optional<Group> group) {
    /** An alarm of the whole device. */
    public Alarm(String name, boolean fault) {
        this(name, fault, Optional.empty());
    }

    /** An alarm of one input or output, named after it. */
    public static Alarm of(Group group, String condition, boolean fault) {
        return new Alarm(group.label() + ": " + condition, fault, Optional.of(group));
    }
}
