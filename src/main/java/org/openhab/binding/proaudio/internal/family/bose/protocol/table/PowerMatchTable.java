/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.table;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Format;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.ModuleName;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Point;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Polling;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;

/**
 * The parameters of a PowerMatch amplifier.
 *
 * @param modes the configuration of each channel, as GC reports it; empty if the unit has never answered that
 */
@NonNullByDefault
public record PowerMatchTable(AmplifierLayout layout, List<String> modes) {
    public static final int MAX_CHANNELS = 8;

    private static final Map<PowerMatchTable, WeakReference<Catalog<Point>>> IN_USE = new HashMap<>();
    private static final Group MATRIX = new Group("matrix", "Matrix");
    private static final Group GENERATOR = new Group("generator", "Generator");
    private static final Format MODE = Format.choice(
            "IN=Mono",
            "PA=Parallel",
            "BL=Bridged Low-Z",
            "B7=Bridged 70V",
            "B1=Bridged 100V",
            "QL=Quad Low-Z",
            "Q7=Quad 70V",
            "Q1=Quad 100V");
    private static final Pattern ARRAY = Pattern.compile("(\\d)\\.(\\d{3})");

    /** A table has a thousand rows, so equal amplifiers share one. */
    public Catalog<Point> catalog() {
        synchronized (IN_USE) {
            IN_USE.values().removeIf(reference -> reference.get() == null);
            WeakReference<Catalog<Point>> known = IN_USE.get(this);
            Catalog<Point> catalog = known == null ? null : known.get();
            if (catalog == null) {
                catalog = declare();
                IN_USE.put(this, new WeakReference<>(catalog));
            }
            return catalog;
        }
    }

    /** A PowerShareX has these labels too, with other cross-points, and with noise where the generator's mute is. */
    public static boolean differsOnOtherAmplifiers(Parameter<Point> parameter) {
        return parameter.group().equals(MATRIX) || parameter.group().equals(GENERATOR);
    }

    private Catalog<Point> declare() {
        List<Parameter<Point>> rows = new ArrayList<>(AmplifierLayout.deviceRows());
        rows.addAll(Parameter.alarms(new Point(Address.FAULT, Format.letters("F", "C"))));
        IntStream.rangeClosed(1, layout.outputs()).forEach(output -> output(rows, output));
        IntStream.rangeClosed(1, layout.inputs()).forEach(input -> input(rows, input));
        rows.addAll(layout.groups().parameters(AmplifierLayout.LEVEL));
        if (!modes.isEmpty()) {
            Table matrix = new Table(rows, MATRIX, new ModuleName("Matrix 1"));
            Routing.matrix(matrix, layout.inputs(), layout.outputs(), MAX_CHANNELS);
            Routing.matrixRow(matrix.titled("Generator"), MAX_CHANNELS * MAX_CHANNELS, layout.outputs());
            generator(new Table(rows, GENERATOR, new ModuleName("SigGen 1")));
        }
        return new Catalog<>(rows);
    }

    private void input(List<Parameter<Point>> rows, int number) {
        Group group = Group.input(number);
        char letter = (char) ('A' + number - 1);
        new Table(
                        rows,
                        group,
                        new ModuleName(AmplifierLayout.given(layout.inputLabels(), number)
                                .orElseGet(() -> "In " + letter)))
                .everyday(2, Role.MUTE, Format.SWITCH)
                .add(1, "Sensitivity", Format.numbers(Measure.DBU, 0, 4, 12, 24))
                .add(3, "Source", Format.choice("F=Analog", "O=Digital"), Role.SOURCE);
        rows.add(SystemTable.meter(group, AmplifierLayout.INPUT_METERS, number, Measure.DBFS));
        Table equalizer = new Table(rows, group, new ModuleName("PEQ-5band " + letter));
        Filters.parametric(equalizer, 5);
        Filters.arrayShape(equalizer.alsoLabelled("Array EQ " + letter).under(6).titled("Array"))
                .part(4, "Modules", arrayPart(1, Filters.ARRAY_MODULES))
                .part(4, "Angle", arrayPart(2, Filters.ARRAY_ANGLE))
                .toggle(6, "Bypass")
                .toggle(7, "Advanced");
    }

    private void output(List<Parameter<Point>> rows, int number) {
        Group group = Group.output(number);
        Table output = layout.addOutput(rows, number);
        rows.add(SystemTable.everyday(group, Role.FAULT, Address.alarm(number), Format.SWITCH));
        Point mode = new Point(Address.OUTPUT_CONFIGURATION, MODE.entry(number - 1));
        rows.add(Parameter.extra(group, "mode", "Mode", mode, MODE.scale())
                .readOnly()
                .polled(Polling.SELDOM));
        output.toggle(3, "Polarity");

        Filters.bandPass(new Table(rows, group, new ModuleName("Band Pass " + number)));
        Table speaker = new Table(rows, group, new ModuleName("SpeakerPEQ " + number));
        speaker.under(0)
                .add(3, "EQ Gain", Filters.EQ_GAIN)
                .alsoAt("Delay " + number, "1>3")
                .add(4, "Align Delay", Filters.ALIGN_DELAY);
        Filters.speakerBands(speaker);
        boolean bridged = AmplifierLayout.given(modes, number)
                .filter(code -> code.matches("[BQ]."))
                .isPresent();
        Dynamics.voltageLimiter(new Table(rows, group, new ModuleName("Limiter " + number)), bridged ? 142 : 71)
                .add(5, "Link Group", Format.whole(0, 4));
        new Table(rows, group, new ModuleName("Delay " + number))
                .under(1)
                .add(1, "Delay", Filters.DELAY)
                .toggle(2, "Delay Bypass");
    }

    private static void generator(Table table) {
        table.under(5)
                .add(1, "Gain", Routing.FADER)
                .toggle(2, "Repeat")
                .toggle(3, "Mute")
                .add(4, "Type", Format.choice("1=Pink Noise", "2=White Noise", "3=Tone", "4=Sweep"))
                .add(5, "Frequency", Format.HERTZ)
                .add(6, "Start Frequency", Format.HERTZ)
                .add(7, "End Frequency", Format.HERTZ)
                .add(8, "Duration", Format.number(1, 5, 1, Measure.SECOND));
    }

    /** The array is written as {@code 4.080}: four modules (part 1) that cover 80 degrees (part 2). */
    private static Format arrayPart(int part, Format format) {
        return new Format(
                format.scale(),
                text -> ARRAY.matcher(text).matches() ? format.read(text.split("\\.")[part - 1]) : Value.UNDEFINED,
                (value, held) -> part == 1
                        ? value + held.substring(1)
                        : String.format(Locale.ROOT, "%.2s%03d", held, value.asInt()));
    }
}
