/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model.matrix;

import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * What one crosspoint is to do for a source.
 *
 * @param output the id of its output's group
 * @param inputs how many inputs the source adds up on that output; 0 if it does not use this crosspoint
 * @param allSums that number for each of the zone's sources
 */
@NonNullByDefault
public record Feed(String output, Crosspoint crosspoint, int inputs, Set<Integer> allSums) {
    public boolean isOpen() {
        return inputs > 0;
    }

    /** The level in dB at which that many equal signals add up to no more than one of them. */
    public static double share(int inputs) {
        return 20 * Math.log10(1.0 / inputs);
    }
}
