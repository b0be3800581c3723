/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.stored;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * What a zone must still know after a restart. Levels, mutes and power are stored with its strips.
 *
 * @param limit in dB
 * @param sourceToRestore what it played before an announcement
 * @param lastPreset the preset that its source last showed, as {@code <thing UID>=<number>}
 * @param earlier what format 1 stored, until each member's strip has taken it over
 */
@NonNullByDefault
public record ZoneMemory(
        boolean ducked,
        boolean silenced,
        Optional<Double> limit,
        boolean joined,
        Optional<String> sourceToRestore,
        Optional<String> lastPreset,
        Optional<FormatOneLevels> earlier) {
    public static final ZoneMemory NONE =
            new ZoneMemory(false, false, Optional.empty(), false, Optional.empty(), Optional.empty(), Optional.empty());
}
