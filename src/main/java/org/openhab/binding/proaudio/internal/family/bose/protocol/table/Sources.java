/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.table;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Format;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Role;

/** The inputs and signal generators of an ESP. A generator's mute has no role, so no restore unmutes it. */
@NonNullByDefault
final class Sources {
    private static final List<String> SURROUND_CHANNELS = List.of(
            "Left Front", "Right Front", "Left Surround", "Right Surround", "Center", "LFE", "Left Back", "Right Back");
    private static final Format SURROUND_FORMAT = Format.choice(
            "N=No Signal",
            "PCM16=PCM",
            "DD1=Dolby 1.0",
            "DD2=Dolby 2.0",
            "DD51=Dolby 5.1",
            "DTS1=DTS 1.0",
            "DTS2=DTS 2.0",
            "DTS21=DTS 2.1",
            "DTS30=DTS 3.0",
            "DTS40=DTS 4.0",
            "DTS50=DTS 5.0",
            "DTS51=DTS 5.1",
            "ES61D=DTS 6.1 Discrete",
            "ES61M=DTS 6.1 Matrix");

    private Sources() {}

    static void input(Table table) {
        preamp(table, 0, 14, 24, 32, 44, 54, 64);
    }

    static void legacyInput(Table table) {
        preamp(table, 0, 14, 24, 42, 48, 54, 64).add(1, "Type", Format.choice("M=Mic", "L=Line"));
    }

    static void surround(Table table) {
        table.add(1, "Source", Format.choice("O=Optical", "C=Coaxial"), Role.SOURCE)
                .readOnly(2, "Format", SURROUND_FORMAT)
                .readOnly(3, "Room Type", Format.choice("S=Small", "L=Large", "N=None"));
        for (int index = 0; index < SURROUND_CHANNELS.size(); index++) {
            table.add(4 + index, SURROUND_CHANNELS.get(index) + " Gain", Routing.FADER);
        }
    }

    static void sine(Table table) {
        table.under(1)
                .add(1, "Frequency", Format.HERTZ)
                .add(2, "Gain", Routing.FADER)
                .toggle(3, "Mute");
    }

    static void noise(Table table) {
        table.under(2).titled("White").add(1, "Gain", Routing.FADER).toggle(2, "Mute");
        table.under(3).titled("Pink").add(1, "Gain", Routing.FADER).toggle(2, "Mute");
        table.add(1, "Type", Format.choice("2=White", "3=Pink"));
    }

    static void sweep(Table table) {
        table.under(4)
                .add(1, "Gain", Routing.FADER)
                .add(2, "Speed", Format.choice("S=Slow", "F=Fast"))
                .toggle(3, "Repeat")
                .toggle(4, "Running");
    }

    private static Table preamp(Table table, double... gains) {
        return table.everyday(3, Role.GAIN, Routing.FADER)
                .everyday(4, Role.MUTE, Format.SWITCH)
                .add(2, "Preamp Gain", Format.numbers(Measure.DECIBEL, gains))
                .toggle(5, "Phantom");
    }
}
