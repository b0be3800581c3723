/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Field;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.UnitLayouts;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.WireOption;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;

/**
 * An amplifier is in standby if it was told so, or if its supply says so: the rear contact shows only in the latter.
 */
@NonNullByDefault
final class Standby {
    private final List<Parameter<Field>> sources;
    private final Set<WireOption> options = new LinkedHashSet<>();

    Standby(List<Parameter<Field>> table) {
        sources = table.stream()
                .filter(parameter ->
                        parameter.role() == Role.STANDBY || parameter.address().layout() == UnitLayouts.POWER_STATUS)
                .toList();
        sources.forEach(source -> options.add(source.address().option()));
    }

    Set<WireOption> options() {
        return Collections.unmodifiableSet(options);
    }

    Value state(Map<WireOption, WireOption> replies) {
        List<Value> told =
                sources.stream().map(source -> source.address().decode(replies)).toList();
        return told.contains(Value.ON) ? Value.ON : told.contains(Value.OFF) ? Value.OFF : Value.UNDEFINED;
    }

    /** One option proves standby, but it takes both to prove its end. */
    void pushed(WireOption option, DriverContext context) {
        for (Parameter<Field> standby : sources) {
            if (standby.role() == Role.STANDBY && options.contains(option.address())) {
                if (state(Map.of(option.address(), option)).equals(Value.ON)) {
                    context.report(standby, Value.ON);
                } else {
                    context.refresh(List.of(standby));
                }
            }
        }
    }
}
