/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.ashlyne;

import static org.openhab.binding.proaudio.sim.ashlyne.Cell.ANY;
import static org.openhab.binding.proaudio.sim.ashlyne.Cell.BIT;
import static org.openhab.binding.proaudio.sim.ashlyne.Cell.CHARACTER;
import static org.openhab.binding.proaudio.sim.ashlyne.Cell.FADER;
import static org.openhab.binding.proaudio.sim.ashlyne.Cell.WORD;
import static org.openhab.binding.proaudio.sim.ashlyne.Cell.oneOf;
import static org.openhab.binding.proaudio.sim.ashlyne.Cell.quad;
import static org.openhab.binding.proaudio.sim.ashlyne.Cell.range;
import static org.openhab.binding.proaudio.sim.ashlyne.Cell.real;
import static org.openhab.binding.proaudio.sim.ashlyne.Cell.word;
import static org.openhab.binding.proaudio.sim.ashlyne.Layout.meter;
import static org.openhab.binding.proaudio.sim.ashlyne.Layout.setting;
import static org.openhab.binding.proaudio.sim.ashlyne.Layout.setup;
import static org.openhab.binding.proaudio.sim.ashlyne.Layout.status;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Appendix A of Ashly's document: which options a product has, and a typical choice of DSP blocks. */
@NonNullByDefault
final class UnitLayouts {
    private final Map<Key, Layout> options = new LinkedHashMap<>();
    private final AshlyNeModel model;

    private UnitLayouts(AshlyNeModel model) {
        this.model = model;
    }

    static Map<Key, Layout> of(AshlyNeModel model) {
        UnitLayouts unit = new UnitLayouts(model);
        unit.common();
        if (model.isAmplifier()) {
            unit.amplifier();
        }
        if (model.hasDsp()) {
            unit.dsp();
        }
        switch (model) {
            case PE_DSP -> unit.peDspCard();
            case PE_COBRANET -> unit.cobraNet(0);
            case NE8250 -> unit.clock();
            case NE8800 -> unit.rackmount();
            case FR16 -> unit.remote();
            case PE_STANDARD, NE4250, NE24_24M -> {}
        }
        return unit.options;
    }

    private void common() {
        put(setup().name(), 0x6E);
        put(setup().name(), 0x6F);
        put(status().repeat(model.information().length, ANY), 0x71);
        for (int type = 0; type < 2; type++) {
            each(type == 0 ? model.outputs() : model.inputs(), setting(BIT), 0x02, type);
            each(type == 0 ? model.outputs() : model.inputs(), setting().name(), 0x04, type);
        }
    }

    private void amplifier() {
        int channels = model.outputs();
        put(status(oneOf(channels == 2 ? 3 : channels == 4 ? 7 : 8), ANY), 0x05);
        put(status(BIT), 0x06);
        put(setup(BIT, BIT), 0x0D);
        each(channels, setting(ANY, ANY, range(0, 8, 0), ANY), 0x09, 0);
        each(channels, meter(BIT, range(0, 40, 40)), 0x41, 0);
        each(channels, meter(word(0, 1023, 381)), 0x42, 0);
        each(channels, meter(word(0, 1023, 0)), 0x43, 0);
        each(channels, meter(ANY, ANY), 0x45, 0);
        each(channels, meter(ANY), 0x46, 0);
        if (!model.hasDsp()) {
            each(channels, meter(BIT, ANY), 0x40, 0);
        }
        if (!model.isPe()) {
            put(meter().repeat(5, ANY), 0x4A);
            put(status(ANY), 0x4B);
            sources(0, channels);
        }
    }

    private void dsp() {
        each(4, setting(ANY, FADER), 0x10);
        each(4, setting(range(0, 8, 0)), 0x11);
        each(4, setting().name(), 0x12);
        Layout level = meter(ANY, real(0));
        for (int channel = 0; channel < model.outputs(); channel++) {
            put(level, 0x88, 0, channel, 0);
            place(0, channel, DspLayouts.MIXER, 0x0F, 0x10, 0x09, 0x11, DspLayouts.GAIN, 0x05);
        }
        for (int channel = 0; channel < model.inputs(); channel++) {
            put(level, 0x88, 1, channel, 0);
            place(1, channel, DspLayouts.GAIN, 0x06, 0x08, 0x11);
            if (model == AshlyNeModel.NE24_24M) {
                place(1, channel, 0x25);
            }
        }
    }

    private void peDspCard() {
        put(setting(range(0, 7, 0)), 0x0F);
        each(1, status(oneOf(15), oneOf(0x10)), 0x47);
    }

    private void rackmount() {
        cobraNet(1);
        clock();
        each(4, setup(WORD, range(4, 6, 5)), 0x1A);
        for (int channel = 1; channel <= 8; channel++) {
            put(setup(range(0, 8, 0), range(0, 7, 0)), 0x1B, channel);
        }
        each(2, setup(BIT).repeat(4, BIT, ANY), 0x19);
        each(2, status().repeat(4, BIT), 0x48);
        each(4, status(oneOf(2), ANY), 0x47);
        put(status(ANY, ANY), 0x49);
        put(status(oneOf(1)).repeat(8, ANY), 0x50);
        put(status().repeat(8, ANY), 0x53);
        place(1, 0, 0x02, 0x03, 0x04, 0x0C, 0x12, 0x1A, 0x20, 0x26);
        place(0, 0, 0x01, 0x07, 0x0A, 0x1F, 0x21, 0x22, 0x28);
    }

    private void cobraNet(int channelType) {
        sources(channelType, model.outputs());
        each(4, setup(WORD), 0x16);
        each(model.outputs(), setup(range(0, 8, 0), range(0, 7, 0)), 0x17);
        Layout information = status(oneOf(2), oneOf(11), oneOf(9), WORD, quad(0x2B010203));
        put(information.then("CM-2".chars().mapToObj(Cell::oneOf).toArray(Cell[]::new)), 0x78);
        put(status(BIT, ANY, ANY, ANY, WORD, quad(0), quad(0)), 0x79);
        each(4, status(ANY, ANY), 0x7A);
    }

    private void sources(int channelType, int channels) {
        Layout source = setting(oneOf(1, 0, 2, 3, 16, 17, 32));
        each(channels, model.isPe() ? source : source.then(range(0, 3, 1)), 0x18, channelType);
    }

    private void clock() {
        put(
                setup(
                        BIT,
                        range(0, 99, 12),
                        range(1, 12, 1),
                        range(1, 31, 17),
                        range(0, 23, 0),
                        range(0, 59, 0),
                        range(0, 59, 0),
                        range(1, 7, 2)),
                0x2D);
        each(
                100,
                setup().name()
                        .then(
                                range(0, 5, 0),
                                range(0, 23, 0),
                                range(0, 59, 0),
                                range(0, 127, 0),
                                BIT,
                                range(0, 23, 0),
                                quad(0),
                                quad(0)),
                0x2E);
    }

    private void remote() {
        Cell scaling = word(7692, 8312, Cell.UNITY);
        Cell threshold = word(7892, 8392, Cell.UNITY);
        put(setup(oneOf(0), range(0, 3, 3), range(0, 255, 16)).repeat(16, CHARACTER), 0x25);
        each(
                16,
                setup(range(0, 3, 0))
                        .repeat(6, ANY)
                        .then(BIT, range(0, 23, 0), ANY, BIT, scaling, scaling, threshold, threshold, ANY),
                0x26);
        put(status(oneOf(1)).repeat(20, ANY), 0x50);
    }

    private void place(int type, int channel, int... functions) {
        for (int function : functions) {
            options.putAll(DspLayouts.block(model, type, channel, function));
        }
    }

    private void each(int count, Layout layout, int option) {
        for (int number = 0; number < count; number++) {
            put(layout, option, number);
        }
    }

    private void each(int count, Layout layout, int option, int channelType) {
        for (int channel = 0; channel < count; channel++) {
            put(layout, option, channelType, channel);
        }
    }

    private void put(Layout layout, int... key) {
        options.put(Key.of(key), layout);
    }
}
