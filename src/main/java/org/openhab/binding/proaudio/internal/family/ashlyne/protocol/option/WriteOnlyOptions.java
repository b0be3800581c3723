/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Value;

/** The options that are only ever written. Channels and mixer sources count from 1 here. */
@NonNullByDefault
public final class WriteOnlyOptions {
    private static final int MIXER_MUTE = 0x74;
    private static final int MIXER_GAIN = 0x75;
    private static final List<Double> STEP_SIZES = List.of(0.5, 1.0, 2.0, 3.0);

    private WriteOnlyOptions() {}

    public static WireOption recall(int wireNumber, boolean muteOutputs) {
        return WireOption.of(OptionId.RECALL_PRESET, wireNumber, muteOutputs ? 1 : 0);
    }

    /** Overwrites the preset, counted from 1, with the working settings. */
    public static WireOption save(int preset) {
        return WireOption.of(OptionId.SAVE_PRESET, preset - 1, 0);
    }

    public static WireOption clearFaultLog() {
        return WireOption.of(OptionId.FAULT_LOG, 0xFF, 0xAA);
    }

    public static WireOption identify() {
        return WireOption.of(OptionId.IDENTIFY, 1);
    }

    public static WireOption logicPin(int wireNumber, boolean on) {
        return WireOption.of(OptionId.LOGIC_PIN, wireNumber, on ? 1 : 0);
    }

    /**
     * Empty if the unit has no step of that size.
     *
     * @param fader the address of the gain block or attenuator
     */
    public static Optional<WireOption> step(WireOption fader, double decibels) {
        int size = STEP_SIZES.indexOf(Math.abs(decibels));
        return size < 0
                ? Optional.empty()
                : Optional.of(WireOption.of(OptionId.GAIN_STEP, fader.at(0), fader.at(1), decibels > 0 ? 1 : 0, size));
    }

    public static WireOption mixerMute(int output, Set<Integer> sources, boolean mute) {
        return mixer(output, MIXER_MUTE)
                .plusNumber(Integer.BYTES, mute ? mask(sources) : 0)
                .plusNumber(Integer.BYTES, mute ? 0 : mask(sources));
    }

    public static WireOption mixerGain(int output, Set<Integer> sources, Value level) {
        WireOption start = mixer(output, MIXER_GAIN).plusNumber(Integer.BYTES, mask(sources));
        return Codings.FADER.encoder().encode(start, start.length(), level);
    }

    private static WireOption mixer(int output, int function) {
        return WireOption.of(OptionId.DSP_PARAMETERS, 0, output - 1, function);
    }

    private static int mask(Set<Integer> sources) {
        return sources.stream().mapToInt(source -> 1 << source - 1).sum();
    }
}
