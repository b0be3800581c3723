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
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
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
 * @param modes the configuration of each channel, as GC reports it; may be shorter than the outputs
 * @param inputLabels an empty or missing one stands for the factory's label
 * @param outputLabels where one is empty or missing, level and mute go by slot
 * @param defaultLabelled those of the outputs without a given label whose level goes by the factory's label instead
 */
@NonNullByDefault
public record PowerMatchTable(
        int inputs,
        int outputs,
        List<String> modes,
        List<String> inputLabels,
        List<String> outputLabels,
        Set<Integer> defaultLabelled,
        List<Integer> groups) {
    public static final int MAX_CHANNELS = 8;

    private static final Map<PowerMatchTable, WeakReference<Catalog<Point>>> IN_USE = new HashMap<>();
    private static final int INPUT_METERS = 1;
    private static final int OUTPUT_METERS = 2;
    private static final int PER_SLOT = 4;
    private static final Format LEVEL = Format.hexLevel(0);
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

    private Catalog<Point> declare() {
        List<Parameter<Point>> rows = new ArrayList<>();
        rows.add(SystemTable.everyday(Group.DEVICE, Role.STANDBY, Address.STANDBY, Format.letters("S", "N")));
        rows.add(SystemTable.preset());
        rows.addAll(Parameter.alarms(new Point(Address.FAULT, Format.letters("F", "C"))));
        IntStream.rangeClosed(1, outputs).forEach(output -> output(rows, output));
        IntStream.rangeClosed(1, inputs).forEach(input -> input(rows, input));
        groups.forEach(group -> rows.addAll(SystemTable.group(group, LEVEL)));
        Table matrix = new Table(rows, new Group("matrix", "Matrix"), new ModuleName("Matrix 1"));
        for (int input = 1; input <= inputs; input++) {
            Routing.matrixRow(matrix.titled("In " + input), (input - 1) * MAX_CHANNELS, outputs);
        }
        Routing.matrixRow(matrix.titled("Generator"), MAX_CHANNELS * MAX_CHANNELS, outputs);
        generator(new Table(rows, new Group("generator", "Generator"), new ModuleName("SigGen 1")));
        return new Catalog<>(rows);
    }

    /** An address in each module whose label the user gave. */
    public List<Address> labelChecks() {
        return Stream.concat(
                        inputLabels.stream().limit(inputs),
                        outputLabels.stream().limit(outputs))
                .filter(label -> !label.isEmpty())
                .map(label -> Address.of(new ModuleName(label), "2"))
                .toList();
    }

    /** The outputs for which the user gave no label, unless the factory's is one that the user gave to another. */
    public List<Integer> unlabelledOutputs() {
        return IntStream.rangeClosed(1, outputs)
                .filter(number -> given(outputLabels, number).isEmpty())
                .filter(number ->
                        !outputLabels.contains(defaultLabel(number)) && !inputLabels.contains(defaultLabel(number)))
                .boxed()
                .toList();
    }

    public static Point levelByDefaultLabel(int output) {
        return new Point(Address.of(new ModuleName(defaultLabel(output)), "1"), Routing.ATTENUATOR);
    }

    public static Point levelBySlot(int output) {
        return new Point(Address.slotLevel(slot(output), channelInSlot(output)), LEVEL);
    }

    private static String defaultLabel(int output) {
        return "Out " + output;
    }

    private static int slot(int output) {
        return output <= PER_SLOT ? 2 : 4;
    }

    private static int channelInSlot(int output) {
        return (output - 1) % PER_SLOT + 1;
    }

    private void input(List<Parameter<Point>> rows, int number) {
        Group group = Group.input(number);
        char letter = (char) ('A' + number - 1);
        new Table(rows, group, new ModuleName(given(inputLabels, number).orElseGet(() -> "In " + letter)))
                .everyday(2, Role.MUTE, Format.SWITCH)
                .add(1, "Sensitivity", Format.numbers(Measure.DBU, 0, 4, 12, 24))
                .add(3, "Source", Format.choice("F=Analog", "O=Digital"), Role.SOURCE);
        rows.add(SystemTable.meter(group, INPUT_METERS, number, Measure.DBFS));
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
        Optional<String> label = given(outputLabels, number);
        Table output = new Table(rows, group, new ModuleName(label.orElseGet(() -> defaultLabel(number))));
        if (label.isPresent()) {
            output.everyday(1, Role.GAIN, Routing.ATTENUATOR).everyday(2, Role.MUTE, Format.SWITCH);
        } else {
            Point level = defaultLabelled.contains(number) ? levelByDefaultLabel(number) : levelBySlot(number);
            rows.add(SystemTable.everyday(group, Role.GAIN, level.address(), level.format()));
            rows.add(SystemTable.everyday(
                    group, Role.MUTE, Address.slotMute(slot(number), channelInSlot(number)), Format.MUTE_LETTER));
        }
        rows.add(SystemTable.meter(group, OUTPUT_METERS, number, Measure.DECIBEL));
        rows.add(SystemTable.everyday(group, Role.FAULT, Address.alarm(number), Format.SWITCH));
        Point mode = new Point(Address.OUTPUT_CONFIGURATION, MODE.entry(number - 1));
        rows.add(Parameter.extra(group, "mode", "Mode", mode, MODE.scale())
                .readOnly()
                .polled(Polling.SELDOM));
        output.toggle(3, "Polarity");

        Table bandPass = new Table(rows, group, new ModuleName("Band Pass " + number)).under(1);
        Filters.highPass(bandPass, 1).toggle(8, "Bypass");
        Filters.lowPass(bandPass, 3).toggle(9, "Bypass");
        Filters.speakerBands(new Table(rows, group, new ModuleName("SpeakerPEQ " + number)), Format.HERTZ);
        boolean bridged =
                given(modes, number).filter(code -> code.matches("[BQ].")).isPresent();
        limiter(new Table(rows, group, new ModuleName("Limiter " + number)), bridged ? 142 : 71);
        new Table(rows, group, new ModuleName("Delay " + number))
                .under(1)
                .add(1, "Delay", Filters.DELAY)
                .toggle(2, "Delay Bypass");
    }

    private static void limiter(Table table, double maxVolts) {
        Format threshold = Format.number(0.5, maxVolts, 0.5, Measure.VOLT);
        table.under(0)
                .titled("Limiter")
                .add(1, "Peak Threshold", threshold)
                .add(2, "RMS Threshold", threshold)
                .add(3, "RMS Attack", Dynamics.RMS_TIME)
                .add(4, "RMS Release", Dynamics.RMS_TIME)
                .add(5, "Link Group", Format.whole(0, 4));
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

    private static Optional<String> given(List<String> texts, int number) {
        return texts.stream().skip(number - 1L).findFirst().filter(text -> !text.isEmpty());
    }
}
