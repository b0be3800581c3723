/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.device;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.model.text.Texts;

/** Notices faders that something else has left above {@code maxGain}, such as a reboot, a preset or the front panel. */
@NonNullByDefault
final class CapWatch {
    private static final String TOPIC = "above-max-gain";

    private final DeviceSettings settings;
    private final DriverContext context;
    private final Runnable onChange;
    private final Set<String> above = new TreeSet<>();

    /** {@code onChange} runs whenever the result of {@link #needsPolling} may have changed. */
    CapWatch(DeviceSettings settings, DriverContext context, Runnable onChange) {
        this.settings = settings;
        this.context = context;
        this.onChange = onChange;
    }

    /** Whether it is a fader that users have a channel for, and that can get above its cap. */
    boolean covers(Parameter<?> parameter) {
        return parameter.scale() instanceof Fader fader
                && parameter.access().writable()
                && fader.steps().max() > settings.rangeOf(parameter).max()
                && settings.isChannel(new View(parameter.id(), parameter, View.Form.PLAIN));
    }

    boolean needsPolling(Parameter<?> parameter) {
        return above.contains(parameter.id()) || settings.enforceMaxGain() && covers(parameter);
    }

    void observed(Parameter<?> fader, Value level) {
        boolean isAbove = covers(fader) && settings.isAboveCap(fader, level);
        if (isAbove ? above.add(fader.id()) : above.remove(fader.id())) {
            changed();
        }
    }

    void forget() {
        above.clear();
        changed();
    }

    private void changed() {
        onChange.run();
        if (above.isEmpty()) {
            context.clearWarning(TOPIC);
        } else {
            List<String> outputsFirst = above.stream()
                    .sorted(Comparator.comparing(id -> Group.Kind.of(id) != Group.Kind.OUTPUT))
                    .toList();
            context.warn(TOPIC, Message.of("device.above-max-gain", Texts.firstFew(outputsFirst)));
        }
    }
}
