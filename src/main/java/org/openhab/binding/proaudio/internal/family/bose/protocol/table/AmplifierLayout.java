/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Format;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.ModuleName;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Point;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;

/**
 * The channels of an amplifier, and how each output is addressed.
 *
 * @param inputLabels an empty or missing one stands for the factory's label
 * @param outputLabels where one is empty or missing, level and mute go by slot
 * @param defaultLabelled those of the outputs without a given label whose level goes by the factory's label instead
 */
@NonNullByDefault
public record AmplifierLayout(
        int inputs,
        int outputs,
        List<String> inputLabels,
        List<String> outputLabels,
        Set<Integer> defaultLabelled,
        Groups groups) {
    static final int INPUT_METERS = 1;
    static final Format LEVEL = Format.hexLevel(0);

    private static final int OUTPUT_METERS = 2;
    private static final int PER_SLOT = 4;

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

    static List<Parameter<Point>> deviceRows() {
        return List.of(
                SystemTable.everyday(Group.DEVICE, Role.STANDBY, Address.STANDBY, Format.letters("S", "N")),
                SystemTable.preset());
    }

    /** Adds an output's gain, mute and meter, and gives the table of its own module. */
    Table addOutput(List<Parameter<Point>> rows, int number) {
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
        return output;
    }

    static Optional<String> given(List<String> texts, int number) {
        return texts.stream().skip(number - 1L).findFirst().filter(text -> !text.isEmpty());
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
}
