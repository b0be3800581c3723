/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import org.openhab.binding.proaudio.internal.model.Role;

/** The parameters of a PowerShare PS404D or PS604D. Its modules are known at second hand only. */
@NonNullByDefault
public final class PowerShareTable {
    public static final int CHANNELS = 4;

    /** In a module that neither a PowerMatch nor a PowerShareX has. */
    public static final Address SIGNATURE = Address.of(new ModuleName("PEQ-9band 1"), "1>1");

    private static final Group MATRIX = new Group("matrix", "Matrix");
    private static final ModuleName MATRIX_LABEL = new ModuleName("Matrix 1");
    private static final int INPUT_SLOT = 1;
    private static final int BANDS = 9;
    private static final int MAX_VOLTS = 142;
    private static final Format DELAY = Format.delay(2400);

    /** An input's cross-points start 8 or 4 after the last one's. Only the first way has number 28, and the other 5. */
    public static final ModuleVariants CROSS_POINTS = new ModuleVariants(
            MATRIX_LABEL,
            false,
            List.of(
                    Variant.of(
                            "8 to a row",
                            MATRIX,
                            MATRIX_LABEL,
                            table -> Routing.matrix(table, CHANNELS, CHANNELS, 8),
                            Variant.letter(MATRIX_LABEL, "1>28"),
                            Variant.absent(MATRIX_LABEL, "1>5")),
                    Variant.of(
                            "4 to a row",
                            MATRIX,
                            MATRIX_LABEL,
                            table -> Routing.matrix(table, CHANNELS, CHANNELS, 4),
                            Variant.letter(MATRIX_LABEL, "1>5"),
                            Variant.absent(MATRIX_LABEL, "1>28"))));

    private PowerShareTable() {}

    public static Catalog<Point> catalog(AmplifierLayout layout, List<Parameter<Point>> crossPoints) {
        List<Parameter<Point>> rows = new ArrayList<>(AmplifierLayout.deviceRows());
        IntStream.rangeClosed(1, CHANNELS).forEach(output -> output(rows, layout, output));
        IntStream.rangeClosed(1, CHANNELS).forEach(input -> input(rows, layout, input));
        rows.addAll(layout.groups().parameters(AmplifierLayout.LEVEL));
        rows.addAll(crossPoints);
        Routing.matrixMutes(new Table(rows, MATRIX, MATRIX_LABEL), CHANNELS, CHANNELS);
        return new Catalog<>(rows);
    }

    private static void input(List<Parameter<Point>> rows, AmplifierLayout layout, int number) {
        Group group = Group.input(number);
        Optional<String> label = AmplifierLayout.given(layout.inputLabels(), number);
        Table input = module(rows, group, label.orElseGet(() -> "In " + number));
        if (label.isPresent()) {
            input.everyday(2, Role.MUTE, Format.SWITCH);
        } else {
            rows.add(SystemTable.everyday(group, Role.MUTE, Address.slotMute(INPUT_SLOT, number), Format.MUTE_LETTER));
        }
        input.add(3, "Source", Format.choice("F=Analog", "O=Dante"), Role.SOURCE);
        rows.add(SystemTable.meter(group, AmplifierLayout.INPUT_METERS, number, Measure.DBFS));
        Filters.parametric(module(rows, group, "PEQ-9band " + number), BANDS);
    }

    private static void output(List<Parameter<Point>> rows, AmplifierLayout layout, int number) {
        Group group = Group.output(number);
        layout.addOutput(rows, number).secondHand().toggle(3, "Polarity");
        Filters.bandPass(module(rows, group, "Band Pass " + number));
        Filters.speakerBands(module(rows, group, "SpeakerPEQ " + number));
        Dynamics.voltageLimiter(module(rows, group, "Limiter " + number), MAX_VOLTS);
        module(rows, group, "Delay " + number).under(1).add(1, "Delay", DELAY).toggle(3, "Delay Bypass");
    }

    private static Table module(List<Parameter<Point>> rows, Group group, String label) {
        return new Table(rows, group, new ModuleName(label)).secondHand();
    }
}
