/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Field;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.OptionId;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.UnitLayouts;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.WireOption;
import org.openhab.binding.proaudio.internal.model.Alarm;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;

/** The protect flags of an amplifier and its channels, as alarms. */
@NonNullByDefault
final class Alarms {
    private static final WireOption PROTECT = WireOption.of(OptionId.AMP_PROTECT);

    private final List<Parameter<Field>> flags;
    private final Set<WireOption> options = new LinkedHashSet<>();
    private final List<Parameter<Field>> parameters;

    Alarms(List<Parameter<Field>> table) {
        flags = table.stream()
                .filter(parameter -> parameter.address().layout() == UnitLayouts.AMP_PROTECT
                        || parameter.address().layout() == UnitLayouts.CHANNEL_PROTECT)
                .toList();
        flags.forEach(flag -> options.add(flag.address().option()));
        parameters = flags.isEmpty() ? List.of() : Parameter.alarms(flags.get(0).address());
    }

    /** The summary of all flags; none on a unit that is no amplifier. */
    List<Parameter<Field>> parameters() {
        return parameters;
    }

    static boolean isSummary(Parameter<Field> parameter) {
        return parameter.id().equals(Parameter.FAULT) || parameter.id().equals(Parameter.ALARMS);
    }

    Set<WireOption> options() {
        return Collections.unmodifiableSet(options);
    }

    /** Empty if the replies hold none of the flags, which is not to say that all is well. */
    Optional<List<Alarm>> active(Map<WireOption, WireOption> replies) {
        List<Alarm> active = new ArrayList<>();
        boolean answered = false;
        for (Parameter<Field> flag : flags) {
            Value raised = flag.address().decode(replies);
            answered |= raised.isDefined();
            if (raised.equals(Value.ON)) {
                active.add(alarm(flag));
            }
        }
        WireOption protect = replies.get(PROTECT);
        for (int at = UnitLayouts.AMP_PROTECT.longest(); protect != null && at < protect.length(); at++) {
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                if ((protect.at(at) >> bit & 1) == 1) {
                    active.add(new Alarm("Amplifier: unknown alarm (byte " + (at + 1) + ", bit " + bit + ")", true));
                }
            }
        }
        return answered ? Optional.of(active) : Optional.empty();
    }

    private static Alarm alarm(Parameter<Field> flag) {
        return flag.group().equals(Group.DEVICE)
                ? new Alarm(flag.title().replace("Fault", "fault"), true)
                : Alarm.of(flag.group(), "protect", true);
    }
}
