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
import org.openhab.binding.proaudio.internal.model.Measure;

/** The modules that follow the signal's level. */
@NonNullByDefault
final class Dynamics {
    static final Format RMS_TIME = Format.milliseconds(500, 10_000, 100);

    private static final Format DETECTOR = Format.choice("L=Left", "R=Right", "M=Mix", "S=Sidechain");
    private static final Format THRESHOLD = Format.number(-40, 0, 0.5, Measure.DBFS);
    static final Format ATTACK = Format.milliseconds(0.5, 100, 0.5);
    static final Format DECAY = Format.milliseconds(5, 50_000, 1);
    static final Format DEPTH = Format.decibels(-70, 0, 0.5);

    private Dynamics() {}

    static ModuleVariants agc(Group group, ModuleName module, int inputs) {
        Variant legacy = Variant.of(
                "legacy",
                group,
                module,
                Dynamics::legacyAgc,
                Variant.letter(module, "6"),
                Variant.number(module, "2", -40, 0));
        Variant enhanced = Variant.of(
                "enhanced",
                group,
                module,
                table -> enhancedAgc(table.secondHand(), inputs),
                Variant.number(module, "0>1", 0, 60),
                Variant.letter(module, "1>10"));
        return new ModuleVariants(module, true, List.of(legacy, enhanced));
    }

    static void compressor(Table table) {
        table.add(1, "Detector", DETECTOR)
                .add(2, "Threshold", THRESHOLD)
                .add(3, "Ratio", Format.number(1, 20, 0.1, Measure.NONE))
                .add(4, "Attack", ATTACK)
                .add(5, "Release", Format.milliseconds(1, 1000, 0.5))
                .toggle(6, "Bypass");
    }

    static void ducker(Table table) {
        table.add(2, "Threshold", THRESHOLD)
                .add(3, "Range", DEPTH)
                .add(4, "Attack", ATTACK)
                .add(5, "Hold", Format.milliseconds(0, 1000, 1))
                .add(6, "Decay", DECAY)
                .toggle(7, "Bypass");
    }

    static void gate(Table table) {
        ducker(table.add(1, "Detector", DETECTOR));
    }

    static void limiter(Table table) {
        table.add(1, "Detector", DETECTOR)
                .add(2, "Peak Threshold", THRESHOLD)
                .toggle(6, "Bypass")
                .add(7, "RMS Threshold", THRESHOLD)
                .add(8, "RMS Attack", RMS_TIME)
                .add(9, "RMS Release", RMS_TIME);
    }

    /** The limiter of an amplifier's output. */
    static Table voltageLimiter(Table table, double maxVolts) {
        Format threshold = Format.number(0.5, maxVolts, 0.5, Measure.VOLT);
        return table.under(0)
                .titled("Limiter")
                .add(1, "Peak Threshold", threshold)
                .add(2, "RMS Threshold", threshold)
                .add(3, "RMS Attack", RMS_TIME)
                .add(4, "RMS Release", RMS_TIME);
    }

    private static void legacyAgc(Table table) {
        table.add(2, "Threshold", THRESHOLD)
                .add(1, "Detector", Format.choice("L=Left", "R=Right", "M=Mix"))
                .toggle(6, "Bypass");
    }

    private static void enhancedAgc(Table table, int inputs) {
        Format target = Format.decibels(-40, 24, 1);
        table.under(0).add(1, "Total Gain Limit", Format.decibels(0, 60, 1));
        for (int number = 1; number <= inputs; number++) {
            Table input = table.under(number).titled("In " + number);
            input.add(1, "Threshold", Format.decibels(-70, 0, 1))
                    .add(2, "Lowest Target", target)
                    .add(3, "Highest Target", target);
            correction(input.titled("Cut"), 4);
            correction(input.titled("Boost"), 7);
            input.toggle(10, "Bypass");
        }
    }

    private static void correction(Table table, int firstIndex) {
        table.add(firstIndex, "Rate (dB/s)", Format.number(0, 9000, 0.1, Measure.NONE))
                .add(firstIndex + 1, "Range", Format.decibels(0, 30, 1))
                .add(firstIndex + 2, "Hold", Format.number(0, 60, 1, Measure.SECOND));
    }
}
