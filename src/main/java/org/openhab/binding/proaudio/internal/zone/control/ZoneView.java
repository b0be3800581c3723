/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.control;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.device.DeviceStatus;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Option;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.binding.proaudio.internal.zone.source.Selector;

/**
 * All that a zone shows at one moment.
 *
 * @param views by channel id
 * @param values by channel id
 * @param innerZones the UIDs of the zones among its members
 * @param fader the levels that it takes
 * @param selector the device's channel behind its source; empty on a matrix
 * @param sources the choices of its source
 */
@NonNullByDefault
public record ZoneView(
        DeviceStatus status,
        Map<String, View> views,
        Map<String, Value> values,
        List<Problem> problems,
        List<String> innerZones,
        Fader fader,
        Optional<Selector> selector,
        List<Option> sources) {
    public Value value(ZoneChannel channel) {
        return values.getOrDefault(channel.id(), Value.UNDEFINED);
    }

    /** The alarms, in plain words. */
    public List<String> faults() {
        return problems.stream()
                .filter(problem -> problem.kind() == Problem.Kind.ALARM)
                .map(Problem::text)
                .toList();
    }

    boolean differsFrom(ZoneView other) {
        return !status.equals(other.status)
                || !values.equals(other.values)
                || !views.keySet().equals(other.views.keySet())
                || !innerZones.equals(other.innerZones)
                || !selector.equals(other.selector)
                || !sources.equals(other.sources);
    }

    public Optional<View> view(ZoneChannel channel) {
        return Optional.ofNullable(views.get(channel.id()));
    }
}
