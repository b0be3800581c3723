/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.table;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Format;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.ModuleName;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Role;

/** The three automatic mic mixers. They use the same indices for different things, the mutes among them. */
@NonNullByDefault
final class MicMixers {
    private static final int LEGACY_INPUTS = 8;
    private static final int MUTE_GROUPS = 31;
    private static final Format PRIORITY = Format.whole(1, 5);
    private static final Format THRESHOLD = Format.decibels(-80, 0, 0.5);
    private static final Format DUCKING = Format.decibels(-60, 0, 0.5);
    private static final Format RMS_AVERAGE = Format.milliseconds(1, 500, 1);
    private static final Format HOLD = Format.milliseconds(1, 50_000, 1);

    private MicMixers() {}

    static ModuleVariants variants(Group group, ModuleName module, int inputs) {
        Variant legacy = Variant.of(
                "legacy",
                group,
                module,
                table -> legacy(table, Math.min(inputs, LEGACY_INPUTS)),
                Variant.letter(module, "0>3"),
                Variant.letter(module, "1>1"));
        Variant sharing = Variant.of(
                "gain-sharing",
                group,
                module,
                table -> gainSharing(table, inputs),
                Variant.number(module, "0>3", 0.01, 2),
                Variant.number(module, "1>1", -999, 12));
        Variant gated = Variant.of(
                "gated",
                group,
                module,
                table -> gated(table, inputs),
                Variant.letter(module, "0>3"),
                Variant.number(module, "1>1", 1, 5));
        return new ModuleVariants(module, true, List.of(legacy, sharing, gated));
    }

    private static void legacy(Table table, int inputs) {
        table.under(0)
                .everyday(1, Role.GAIN, Routing.ATTENUATOR)
                .everyday(3, Role.MUTE, Format.SWITCH)
                .toggle(2, "NOM")
                .add(4, "NOM Limit", Format.whole(1, inputs));
        for (int input = 1; input <= inputs; input++) {
            table.under(input)
                    .titled("In " + input)
                    .toggle(1, "Priority")
                    .add(2, "Gain", Routing.ATTENUATOR)
                    .add(3, "Detection", Format.choice("1=Threshold", "2=Last On", "3=Push to Talk", "4=Bypass"))
                    .add(4, "Threshold", THRESHOLD)
                    .add(5, "Gate Depth", Dynamics.DEPTH)
                    .add(6, "Hold", HOLD)
                    .add(7, "Ducking Depth", DUCKING)
                    .add(8, "Decay", Dynamics.DECAY)
                    .add(10, "HPF Frequency", Format.hertz(20, 1000))
                    .add(11, "LPF Frequency", Format.hertz(1000, 20_000))
                    .add(12, "RMS Average", RMS_AVERAGE)
                    .add(14, "Attack", Dynamics.ATTACK)
                    .toggle(15, "Push to Talk")
                    .add(16, "Mute", Format.SWITCH, Role.MUTE);
        }
    }

    private static void gainSharing(Table table, int inputs) {
        output(table)
                .add(3, "Slope", Format.number(0.01, 2, 0.01, Measure.NONE))
                .add(4, "Attack", Dynamics.ATTACK)
                .add(5, "Hold", Format.milliseconds(0, 1000, 1))
                .add(6, "Decay", Format.milliseconds(5, 50_000, 5))
                .add(7, "Input RMS Average", RMS_AVERAGE)
                .add(8, "Output RMS Average", RMS_AVERAGE)
                .toggle(9, "Bypass");
        for (int input = 1; input <= inputs; input++) {
            table.secondHand()
                    .under(input)
                    .titled("In " + input)
                    .add(1, "Gain", Routing.FADER)
                    .add(2, "Mute", Format.SWITCH, Role.MUTE)
                    .add(3, "Priority Rank", PRIORITY)
                    .toggle(4, "Bypass")
                    .add(5, "Mute Group", muteGroup("0"));
        }
    }

    private static void gated(Table table, int inputs) {

        output(table)
                .toggle(3, "NOM")
                .add(4, "NOM Limit", Format.whole(1, inputs))
                .add(5, "Designated Mic", numberedChoice("In", inputs, "None=None", "LMH=Last Mic Hold"))
                .toggle(17, "Direct Outputs")
                .titled("ATS")
                .add(8, "Attack", Format.milliseconds(100, 10_000, 1))
                .add(9, "Release", Format.milliseconds(10, 1000, 1))
                .add(10, "Margin", Format.decibels(-18, 18, 1))
                .add(11, "Source", Format.choice("I=Mic Mix", "A=Ambient"))
                .add(12, "Sensitivity", Format.decibels(-20, 20, 0.5))
                .add(13, "LPF Frequency", Format.HERTZ)
                .add(14, "HPF Frequency", Format.HERTZ)
                .add(
                        15,
                        "Slope",
                        Format.numbers(Measure.DECIBEL_PER_OCTAVE, 6, 12).writtenAs((value, held) -> value + ".0"))
                .toggle(16, "Filter");
        for (int input = 1; input <= inputs; input++) {
            table.secondHand()
                    .under(input)
                    .titled("In " + input)
                    .add(1, "Priority Rank", PRIORITY)
                    .add(2, "Gain", Routing.FADER)
                    .add(3, "Mute", Format.SWITCH, Role.MUTE)
                    .add(4, "Mute Group", muteGroup("None"))
                    .add(5, "Threshold", THRESHOLD)
                    .toggle(6, "Auto Threshold")
                    .toggle(7, "Bypass")
                    .add(8, "Direct Output", Format.choice("R=Pre", "S=Post"))
                    .add(9, "LPF Frequency", Format.HERTZ)
                    .add(10, "HPF Frequency", Format.HERTZ)
                    .add(11, "RMS Average", Format.milliseconds(1, 1000, 1))
                    .add(12, "Ducking Depth", DUCKING)
                    .add(13, "Gate Depth", Dynamics.DEPTH)
                    .add(14, "Attack", Format.milliseconds(0.5, 500, 0.5))
                    .add(15, "Hold", HOLD)
                    .add(16, "Decay", HOLD)
                    .toggle(17, "NOM Gain");
        }
    }

    private static Format muteGroup(String none) {
        return numberedChoice("Group", MUTE_GROUPS, none + "=None");
    }

    private static Format numberedChoice(String noun, int count, String... others) {
        Stream<String> numbered =
                IntStream.rangeClosed(1, count).mapToObj(number -> number + "=" + noun + " " + number);
        return Format.choice(Stream.concat(Stream.of(others), numbered).toArray(String[]::new));
    }

    private static Table output(Table table) {
        return table.secondHand().under(0).everyday(1, Role.GAIN, Routing.FADER).everyday(2, Role.MUTE, Format.SWITCH);
    }
}
