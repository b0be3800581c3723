/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.table;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.settings.Settings;

/** The parameters behind the system and device commands that both kinds of unit know. */
@NonNullByDefault
public final class SystemTable {
    private static final int MAX_GROUP = 64;

    private SystemTable() {}

    public static List<Integer> groups(Settings settings) {
        return settings.numbers("groups", 1, MAX_GROUP);
    }

    public static Parameter<Point> preset() {
        return everyday(Group.DEVICE, Role.PRESET, Address.PARAMETER_SET, Format.parameterSet());
    }

    public static List<Parameter<Point>> group(int number, Format level) {
        return strip(Group.numbered("Group", number), Address.groupLevel(number), level, Address.groupMute(number));
    }

    static List<Parameter<Point>> slotChannel(Group group, int slot, int channel, Format level) {
        return strip(group, Address.slotLevel(slot, channel), level, Address.slotMute(slot, channel));
    }

    static Parameter<Point> meter(Group group, int slot, int channel, Measure measure) {
        return everyday(
                group,
                Role.LEVEL,
                Address.signalLevels(slot),
                Format.meter(measure).entry(channel - 1));
    }

    static Parameter<Point> everyday(Group group, Role role, Address address, Format format) {
        return Parameter.everyday(group, role, new Point(address, format), format.scale());
    }

    private static List<Parameter<Point>> strip(Group group, Address gain, Format level, Address mute) {
        return List.of(everyday(group, Role.GAIN, gain, level), everyday(group, Role.MUTE, mute, Format.MUTE_LETTER));
    }
}
