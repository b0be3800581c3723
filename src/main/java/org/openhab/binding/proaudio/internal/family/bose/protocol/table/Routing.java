/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.table;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Format;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.ModuleName;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Role;

/** The modules of an ESP that carry, mix and choose signals. */
@NonNullByDefault
final class Routing {
    static final Format FADER = Format.level(12);
    static final Format ATTENUATOR = Format.level(0);

    private Routing() {}

    static void gain(Table table) {
        table.everyday(1, Role.GAIN, FADER).everyday(2, Role.MUTE, Format.SWITCH);
    }

    static void output(Table table) {
        gain(table);
        table.toggle(3, "Polarity");
    }

    static void selector(Table table, int inputs) {
        table.everyday(1, Role.SOURCE, Format.source(1, inputs));
    }

    static void router(Table table, int inputs, int outputs) {
        Format source = Format.source(0, inputs);
        for (int output = 1; output <= outputs; output++) {
            table.add(output, "Out " + output + " Source", source, Role.SOURCE);
        }
    }

    static void matrix(Table table, int inputs, int outputs, int pointsPerRow) {
        for (int input = 1; input <= inputs; input++) {
            matrixRow(table.titled("In " + input), (input - 1) * pointsPerRow, outputs);
        }
    }

    /** Only later firmware has them. */
    static ModuleVariants matrixMutes(Group group, ModuleName module, int inputs, int outputs) {
        return new ModuleVariants(
                module,
                false,
                List.of(Variant.of(
                        "with mutes",
                        group,
                        module,
                        table -> matrixMutes(table, inputs, outputs),
                        Variant.letter(module, "3>1"))));
    }

    static void matrixMutes(Table table, int inputs, int outputs) {
        for (int input = 1; input <= inputs; input++) {
            table.secondHand().under(3).add(input, "In " + input + " Mute", Format.SWITCH, Role.MUTE);
        }
        for (int output = 1; output <= outputs; output++) {
            table.secondHand().under(4).add(output, "Out " + output + " Mute", Format.SWITCH, Role.MUTE);
        }
    }

    /** The cross-points of one input, which are numbered on from those before it. */
    static void matrixRow(Table row, int pointsBefore, int outputs) {
        for (int output = 1; output <= outputs; output++) {
            Table point = row.titled("Out " + output);
            point.under(2).add(pointsBefore + output, "Gain", ATTENUATOR);
            point.under(1).add(pointsBefore + output, "Mute", Format.CROSS_POINT_MUTE, Role.MUTE);
        }
    }

    static void mixer(Table table, int inputs, int outputs) {
        mixerStrips(table.under(1), "In ", inputs);
        mixerStrips(table.under(2), "Out ", outputs);
        for (int input = 1; input <= inputs; input++) {
            Table row = table.titled("In " + input);
            row.under(3).add(input, "Routing", Format.routing());
            for (int output = 1; output <= outputs; output++) {
                String point = "(" + input + "," + output + ")";
                row.under(4).add(point, "Out " + output + " Mute", Format.CROSS_POINT_MUTE, Role.MUTE);
            }
        }
    }

    private static void mixerStrips(Table table, String side, int count) {
        for (int strip = 1; strip <= count; strip++) {
            table.titled(side + strip)
                    .add(2 * strip - 1, "Gain", FADER)
                    .add(2 * strip, "Mute", Format.SWITCH, Role.MUTE);
        }
    }
}
