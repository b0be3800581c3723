/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.ashlyne;

import static org.openhab.binding.proaudio.sim.ashlyne.Cell.ANY;
import static org.openhab.binding.proaudio.sim.ashlyne.Cell.BIT;
import static org.openhab.binding.proaudio.sim.ashlyne.Cell.FADER;
import static org.openhab.binding.proaudio.sim.ashlyne.Cell.UNITY;
import static org.openhab.binding.proaudio.sim.ashlyne.Cell.oneOf;
import static org.openhab.binding.proaudio.sim.ashlyne.Cell.quad;
import static org.openhab.binding.proaudio.sim.ashlyne.Cell.range;
import static org.openhab.binding.proaudio.sim.ashlyne.Cell.real;
import static org.openhab.binding.proaudio.sim.ashlyne.Cell.word;
import static org.openhab.binding.proaudio.sim.ashlyne.Layout.meter;
import static org.openhab.binding.proaudio.sim.ashlyne.Layout.setting;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Appendix B of Ashly's document: the parameters and meters of each DSP function. */
@NonNullByDefault
final class DspLayouts {
    static final int MIXER = 0x13;
    static final int GAIN = 0x17;
    private static final int METER = 0x1A;
    private static final Cell RATE = range(0, 7, 3);
    private static final Cell FREQUENCY = word(20, 20000, 1000);

    private DspLayouts() {}

    /** The options that a block brings when it is placed on a channel. */
    static Map<Key, Layout> block(AshlyNeModel model, int type, int channel, int function) {
        Map<Key, Layout> options = new LinkedHashMap<>();
        if (function != METER) {
            options.put(Key.of(0x81, type, channel, function), parameters(model, type == 1, function));
        }
        if (function == GAIN) {
            options.put(Key.of(0x81, type, channel, 0x64), setting(ANY, range(0, 15, 0)));
        }
        meters(function).ifPresent(layout -> options.put(Key.of(0x82, type, channel, function), layout));
        return options;
    }

    private static Layout parameters(AshlyNeModel model, boolean input, int function) {
        return switch (function) {
            case 0x01 -> graphicEq(28);
            case 0x02 ->
                setting(
                        range(0, 255, 1),
                        range(0, 2, 0),
                        FREQUENCY,
                        word(7692, 8392, 0).or(0));
            case 0x03 ->
                setting(ANY, range(60, 120, 100), range(70, 100, 85), range(0, 6, 2), RATE, RATE, range(0, 6, 1));
            case 0x04 -> setting(ANY, range(20, 120, 70), range(0, 31, 15), RATE, range(0, 3, 3));
            case 0x05 -> setting(ANY, range(80, 120, 120), range(0, 8, 8), RATE, RATE, range(0, 2, 0), BIT);
            case 0x06 -> gate(model);
            case 0x07 -> parametricEq(2);
            case 0x08 -> parametricEq(4);
            case 0x09 -> parametricEq(6);
            case 0x0A -> parametricEq(10);
            case 0x0B, 0x0C -> parametricEq(15);
            case 0x0F -> setting(range(0, 10, 7), word(19, 20000, 19));
            case 0x10 -> setting(range(0, 10, 7), word(20, 20001, 20001));
            case 0x11 -> setting(range(0, 127, 0), word(0, input ? 24575 : 1023, 0));
            case 0x12 -> setting(range(0, 127, 0), word(0, 21844, 0));
            case MIXER ->
                setting().repeat(model.mixerWidth(), word(7692, 8312, 0).or(0), range(0, model.isPe() ? 1 : 3, 0));
            case GAIN -> setting(FADER, BIT);
            case 0x1F -> setting(ANY, range(80, 120, 120), RATE, RATE);
            case 0x20 -> graphicEq(31);
            case 0x21 -> setting(oneOf(0), range(0, 99, 99));
            case 0x22 -> setting(ANY, ANY, ANY);
            case 0x25 -> setting(oneOf(0, 20, 40, 60), ANY, ANY, ANY);
            case 0x26 -> setting(ANY, ANY, quad(60));
            case 0x28 -> setting(ANY, real(6), real(-12), real(1), ANY, real(-40), real(1));
            default -> throw new IllegalArgumentException("No DSP function has the id " + function);
        };
    }

    private static Optional<Layout> meters(int function) {
        Layout format = meter(oneOf(0));
        return Optional.ofNullable(
                switch (function) {
                    case 0x03, 0x05, 0x1F -> format.then(real(0), real(1));
                    case 0x04, 0x06 -> format.then(ANY, real(0));
                    case METER -> format.then(real(0));
                    case 0x28 -> format.then(real(0), real(1), real(0));
                    default -> null;
                });
    }

    private static Layout graphicEq(int bands) {
        return setting(ANY, BIT, range(59, 71, 63)).repeat(bands, word(8042, 8342, UNITY));
    }

    private static Layout parametricEq(int filters) {
        return setting(ANY)
                .repeat(filters, ANY, range(0, 8, 0), FREQUENCY, word(7892, 8342, UNITY), range(11, 107, 64));
    }

    private static Layout gate(AshlyNeModel model) {
        Layout gate = setting(ANY, range(20, 120, 40), range(0, 161, 20), RATE, RATE);
        return model.isPe() ? gate : gate.then(ANY, FREQUENCY, range(0, 255, 64), ANY);
    }
}
