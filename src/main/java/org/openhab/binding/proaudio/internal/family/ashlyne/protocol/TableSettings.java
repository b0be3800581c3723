/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Inventory;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.settings.Settings;

/**
 * The settings that shape a unit's parameters.
 *
 * @param firstLogicPin the wire's number for the first pin, which the document leaves open
 * @param sampleRate in Hz; delays are in samples on the wire, and most units cannot be asked for their rate
 */
@NonNullByDefault
record TableSettings(
        Optional<Integer> inputs,
        Optional<Integer> outputs,
        boolean useAttenuators,
        Optional<Integer> firstLogicPin,
        int sampleRate) {
    static TableSettings of(Settings settings) {
        return new TableSettings(
                settings.integer("inputs", 0, Inventory.MOST_CHANNELS),
                settings.integer("outputs", 0, Inventory.MOST_CHANNELS),
                settings.flag("useAttenuators", false),
                settings.integer("firstLogicPin", 0, 1),
                settings.integer("sampleRate", 44_100, 96_000, Measure.HERTZ).orElse(48_000));
    }
}
