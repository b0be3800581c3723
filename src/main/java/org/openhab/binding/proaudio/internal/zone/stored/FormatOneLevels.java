/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.stored;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.strip.model.FormatOneStrip;

/**
 * What format 1 stored with a zone, and format 2 stores with its strips. Levels are in dB.
 *
 * @param off whether the zone was switched off
 * @param returnLevel where ON takes the zone
 * @param ducked by {@code <thing UID>/<strip>}
 * @param takenOver the strips that have their part, named in the same way
 */
@NonNullByDefault
public record FormatOneLevels(
        boolean off,
        Optional<Double> returnLevel,
        Map<String, FormatOneStrip.DuckedFader> ducked,
        Set<String> takenOver) {}
