/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.table;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Format;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Point;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Parameter.Metering;
import org.openhab.binding.proaudio.internal.model.Role;

/** The parameters behind the system and device commands that processors and amplifiers know. */
@NonNullByDefault
final class SystemTable {
    private static final Parameter<Point> PRESET =
            everyday(Group.DEVICE, Role.PRESET, Address.PARAMETER_SET, Format.parameterSet());

    /** GL counts from -60 dB to 0 dB: in dBFS, or on an amplifier's output from its highest voltage. */
    private static final Metering LEVELS = Metering.of(-60, 0);

    private SystemTable() {}

    static Parameter<Point> preset() {
        return PRESET;
    }

    static List<Parameter<Point>> slotChannel(Group group, int slot, int channel, Format level) {
        return strip(group, Address.slotLevel(slot, channel), level, Address.slotMute(slot, channel));
    }

    static Parameter<Point> meter(Group group, int slot, int channel, Measure measure) {
        return everyday(
                        group,
                        Role.LEVEL,
                        Address.signalLevels(slot),
                        Format.meter(measure).entry(channel - 1))
                .metering(LEVELS);
    }

    static Parameter<Point> everyday(Group group, Role role, Address address, Format format) {
        return Parameter.everyday(group, role, new Point(address, format), format.scale());
    }

    static List<Parameter<Point>> strip(Group group, Address gain, Format level, Address mute) {
        return List.of(everyday(group, Role.GAIN, gain, level), everyday(group, Role.MUTE, mute, Format.MUTE_LETTER));
    }
}
