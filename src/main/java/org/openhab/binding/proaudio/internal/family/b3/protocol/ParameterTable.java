/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Frames;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Modules;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Section;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Parameter.Metering;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Scale;
import org.openhab.binding.proaudio.internal.model.Toggle;
import org.openhab.binding.proaudio.internal.model.text.Texts;

/** Every parameter of a B3 unit whose number is known. The vendor publishes few ranges, so most are generous. */
@NonNullByDefault
final class ParameterTable {
    private static final Fader FADER = Fader.of(-72, 12, 0.01);
    private static final Numeric LEVEL = Numeric.of(-144, 0, 0.01, Measure.DBFS);
    /** The manual of a B3 unit gives its levels in dBFS. */
    private static final Metering DBFS = Metering.of(LEVEL.steps().min(), 0);

    private static final Numeric THRESHOLD = Numeric.of(-96, 0, 0.01, Measure.DECIBEL);
    private static final Numeric BOOST_OR_CUT = Numeric.of(-24, 24, 0.01, Measure.DECIBEL);
    private static final Numeric FREQUENCY = Numeric.of(20, 20_000, 1, Measure.HERTZ);
    private static final Numeric RATIO = Numeric.of(1, 20, 0.01, Measure.NONE);
    private static final Numeric TIME = Numeric.of(1, 10_000, 1, Measure.MILLISECOND);
    private static final Numeric SLOPE = Numeric.of(6, 48, 6, Measure.DECIBEL_PER_OCTAVE);
    private static final Numeric Q = Numeric.of(0.1, 100, 0.01, Measure.NONE);
    private static final Numeric CODE = Numeric.whole(0, 15);
    private static final Numeric BYTE = Numeric.whole(0, 255);
    private static final Numeric RAW = Numeric.whole(0, Short.MAX_VALUE);
    private static final Scale SWITCH = Toggle.SWITCH;

    private final List<Parameter<Field>> table = new ArrayList<>();
    private final Layout layout;

    private ParameterTable(Layout layout) {
        this.layout = layout;
    }

    static Catalog<Field> of(Layout layout) {
        ParameterTable builder = new ParameterTable(layout);
        builder.table.add(Parameter.everyday(
                        Group.DEVICE, Role.PRESET, new Field(new Address.Scene(), 1), Numeric.whole(1, Frames.SCENES))
                .writeOnly());
        IntStream.range(0, layout.outputs()).forEach(builder::output);
        IntStream.range(0, layout.inputs()).forEach(builder::input);
        builder.matrix();
        builder.tracking();
        IntStream.range(0, Frames.GPIO_PINS).forEach(builder::pin);
        return new Catalog<>(builder.table);
    }

    private void output(int channel) {
        Group group = Group.output(channel + 1);
        strip(group, Modules.OUTPUT, channel, 8)
                .add(4, "Polarity", SWITCH)
                .add(5, "Sensitivity", CODE)
                .add(7, "Link", SWITCH);
        module(group, "HPF", Modules.FILTERS + channel)
                .add(4, "Frequency", FREQUENCY)
                .add(3, "Slope", SLOPE);
        module(group, "LPF", Modules.FILTERS + channel)
                .add(0x14, "Frequency", FREQUENCY)
                .add(0x13, "Slope", SLOPE);
        equalizer(group, Modules.OUTPUT_EQ + channel);
        module(group, "Delay", Modules.DELAY + channel)
                .add(1, "Bypass", SWITCH)
                .add(2, "", Numeric.of(0, 2000, 1, Measure.MILLISECOND))
                .add(3, "Microseconds", Numeric.whole(0, 999));
    }

    private void input(int channel) {
        Group group = Group.input(channel + 1);
        strip(group, Modules.INPUT, channel, 12)
                .add(9, "Polarity", SWITCH)
                .add(3, "Sensitivity", CODE)
                .add(4, "Phantom Power", SWITCH)
                .add(11, "Link", SWITCH)
                .add(5, "Generator Type", CODE)
                .add(6, "Generator Frequency", FREQUENCY)
                .add(7, "Generator Level", Numeric.of(-72, 0, 0.01, Measure.DECIBEL));
        dynamics(module(group, "Expander", Modules.EXPANDER + channel));
        dynamics(module(group, "Compressor", Modules.COMPRESSOR + channel)).add(6, "Makeup", BOOST_OR_CUT);
        module(group, "AGC", Modules.AGC + channel)
                .add(1, "Bypass", SWITCH)
                .add(2, "Threshold", THRESHOLD)
                .add(3, "Target", THRESHOLD)
                .add(4, "Ratio", RATIO)
                .add(5, "Attack", TIME)
                .add(6, "Release", TIME);
        equalizer(group, Modules.INPUT_EQ + channel);
        module(group, "Feedback", Modules.FEEDBACK + channel)
                .add(1, "Bypass", SWITCH)
                .add(8, "Panic Threshold", THRESHOLD)
                .add(9, "Depth", Numeric.of(-48, 48, 0.01, Measure.DECIBEL))
                .add(10, "Threshold", THRESHOLD);
        table.add(indexed(group, "Automixer", Modules.AUTOMIXER, channel)
                .parameter(6, "Mute", SWITCH)
                .as(Role.MUTE));
        new Rows(group, "Tracking", number -> new Address.Slot(Section.TRACKING, number, channel))
                .add(0x0d, "Enabled", SWITCH)
                .add(0x08, "Priority", BYTE)
                .add(0x09, "Serial Type", BYTE)
                .add(0x0a, "Camera Address", BYTE)
                .add(0x0b, "Protocol", BYTE)
                .add(0x0c, "Preset Point", BYTE)
                .add(0x0e, "Command Type", BYTE)
                .add(0x11, "Command Enabled", SWITCH);
    }

    private Rows strip(Group group, int module, int channel, int level) {
        Rows rows = indexed(group, "", module, channel);
        table.add(Parameter.gain(group, rows.field(Modules.GAIN, FADER), FADER));
        table.add(Parameter.mute(group, rows.field(2, SWITCH)));
        table.add(Parameter.everyday(group, Role.LEVEL, rows.field(level, LEVEL), LEVEL)
                .metering(DBFS));
        return rows;
    }

    private static Rows dynamics(Rows module) {
        return module.add(1, "Switch", SWITCH)
                .add(2, "Threshold", THRESHOLD)
                .add(3, "Ratio", RATIO)
                .add(4, "Attack", TIME)
                .add(5, "Release", TIME);
    }

    private void equalizer(Group group, int module) {
        module(group, "EQ", module).add(1, "Bypass", SWITCH);
        for (int band = 0; band < layout.bands(); band++) {
            Rows rows = indexed(group, "PEQ " + (band + 1), module, band)
                    .add(2, "Switch", SWITCH)
                    .add(3, "Frequency", FREQUENCY)
                    .add(4, "Gain", BOOST_OR_CUT)
                    .add(5, "Q", Q);
            // Nobody knows which code is which filter.
            table.add(rows.parameter(6, "Type", CODE).readOnly());
        }
    }

    private void matrix() {
        Group group = new Group("matrix", "Matrix");
        for (int input = 0; input < layout.inputs(); input++) {
            for (int output = 0; output < layout.outputs(); output++) {
                String crosspoint = "In " + (input + 1) + " Out " + (output + 1);
                indexed(group, crosspoint, Modules.MATRIX, output << 8 | input).add(1, "Enabled", SWITCH);
            }
        }
    }

    private void tracking() {
        new Rows(new Group("tracking", "Voice Tracking"), "", number -> new Address.Slot(Section.TRACKING, number, 0))
                .add(7, "Enabled", SWITCH)
                .add(1, "Threshold", THRESHOLD)
                .add(2, "Default Mic", BYTE)
                .add(3, "Response Time", RAW)
                .add(4, "Default Mic Time", RAW)
                .add(5, "Round Robin Interval", RAW)
                .add(6, "Round Robin Count", RAW);
    }

    /** Two parameters, since a frame that reads a pin also names it an input. */
    private void pin(int number) {
        Rows rows = new Rows(Group.numbered("GPIO", number + 1), "", Address.Pin::new);
        table.add(rows.parameter(number, "Input", SWITCH).readOnly());
        table.add(rows.parameter(number, "Output", SWITCH).writeOnly());
    }

    private Rows module(Group group, String title, int module) {
        return new Rows(group, title, number -> new Address.Module(module, number));
    }

    private Rows indexed(Group group, String title, int module, int index) {
        return new Rows(group, title, number -> new Address.Module(module, number, index));
    }

    /** The parameters of one module. An id is the title in lower case, with hyphens. */
    private final class Rows {
        private final Group group;
        private final String prefix;
        private final Function<Integer, Address> addresses;

        Rows(Group group, String prefix, Function<Integer, Address> addresses) {
            this.group = group;
            this.prefix = prefix;
            this.addresses = addresses;
        }

        Rows add(int number, String name, Scale scale) {
            table.add(parameter(number, name, scale));
            return this;
        }

        Parameter<Field> parameter(int number, String name, Scale scale) {
            String title = (prefix + " " + name).strip().intern();
            return Parameter.extra(group, Texts.normalize(title).replace(' ', '-'), title, field(number, scale), scale);
        }

        Field field(int number, Scale scale) {
            boolean decimals = scale instanceof Fader
                    || scale instanceof Numeric numeric
                            && numeric.steps().spacing().orElseThrow() < 1;
            return new Field(addresses.apply(number), decimals ? 100 : 1);
        }
    }
}
