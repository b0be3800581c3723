/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.stored;

import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * What a zone must still know after a restart.
 *
 * @param off whether it was switched off, and has not played since
 * @param returnLevel where ON takes it, in dB
 * @param dips by {@code <thing UID>/<strip>}, while it is ducked
 */
@NonNullByDefault
public record ZoneMemory(boolean off, Optional<Double> returnLevel, boolean ducked, Map<String, Dip> dips) {
    public static final ZoneMemory NONE = new ZoneMemory(false, Optional.empty(), false, Map.of());
}
