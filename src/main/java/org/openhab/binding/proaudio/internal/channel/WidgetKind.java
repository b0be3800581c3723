/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.channel;

import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.ValueGrid;
import org.openhab.binding.proaudio.internal.model.View;

/** What a user interface offers for a writable number. Main UI goes by an item's tags, and then by its options. */
@NonNullByDefault
enum WidgetKind {
    /** Needs options, and must not be tagged as a control. */
    PICKER,
    /** Main UI has it for plain numbers only. */
    NUMBER_BOX("Setpoint"),
    SLIDER("Setpoint", "Level");

    private static final int MOST_STEPS_TO_LIST = 16;

    private final Set<String> tags;

    WidgetKind(String... tags) {
        this.tags = Set.of(tags);
    }

    /** Absent where the channel type says it all, as for faders, switches and whatever is only read. */
    static Optional<WidgetKind> of(View view) {
        Parameter<?> parameter = view.parameter();
        if (!parameter.access().writable() || !(parameter.scale() instanceof Numeric numeric)) {
            return Optional.empty();
        }
        ValueGrid steps = numeric.steps();
        if (parameter.isSelector() || steps.count() <= MOST_STEPS_TO_LIST) {
            return Optional.of(PICKER);
        }
        // One stray tap takes a slider to its end, which is too easy for a preamp, a generator or a limiter.
        boolean boostsAndCuts = numeric.measure() == Measure.DECIBEL && steps.min() < 0 && steps.max() > 0;
        return Optional.of(boostsAndCuts || States.hasUnit(numeric.measure()) ? SLIDER : NUMBER_BOX);
    }

    Set<String> tags() {
        return tags;
    }
}
