/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Role;

/** The modules of an ESP that follow the signal's level. */
@NonNullByDefault
final class Dynamics {
    static final Format RMS_TIME = Format.milliseconds(500, 10_000, 100);

    private static final Format DETECTOR = Format.choice("L=Left", "R=Right", "M=Mix", "S=Sidechain");
    private static final Format THRESHOLD = Format.number(-40, 0, 0.5, Measure.DBFS);
    private static final Format ATTACK = Format.milliseconds(0.5, 100, 0.5);
    private static final Format DECAY = Format.milliseconds(5, 50_000, 1);
    private static final Format DEPTH = Format.decibels(-70, 0, 0.5);

    private Dynamics() {}

    static void agc(Table table) {
        table.add(2, "Threshold", THRESHOLD)
                .add(1, "Detector", Format.choice("L=Left", "R=Right", "M=Mix"))
                .toggle(6, "Bypass");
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

    static void micMixer(Table table, int inputs) {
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
                    .add(4, "Threshold", Format.decibels(-80, 0, 0.5))
                    .add(5, "Gate Depth", DEPTH)
                    .add(6, "Hold", Format.milliseconds(1, 50_000, 1))
                    .add(7, "Ducking Depth", Format.decibels(-60, 0, 0.5))
                    .add(8, "Decay", DECAY)
                    .add(10, "HPF Frequency", Format.hertz(20, 1000))
                    .add(11, "LPF Frequency", Format.hertz(1000, 20_000))
                    .add(12, "RMS Average", Format.milliseconds(1, 500, 1))
                    .add(14, "Attack", ATTACK)
                    .toggle(15, "Push to Talk")
                    .add(16, "Mute", Format.SWITCH, Role.MUTE);
        }
    }
}
