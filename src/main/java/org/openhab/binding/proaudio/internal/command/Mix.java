/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command;

import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.ValueException;
import org.openhab.binding.proaudio.internal.model.View;

/** The levels, mutes and sources of a device, taken together. */
@NonNullByDefault
public final class Mix {
    private static final Set<Role> ROLES = Set.of(Role.GAIN, Role.MUTE, Role.SOURCE);
    private static final Duration READING_TIME = Duration.ofMinutes(2);

    private final DeviceControl<?> device;

    public Mix(DeviceControl<?> device) {
        this.device = device;
    }

    /** Sets every everyday mute, and gives their number. Outputs are muted first and unmuted last. */
    public CompletableFuture<Integer> muteAll(boolean mute) {
        List<Parameter<?>> mutes = parameters().stream()
                .filter(parameter -> parameter.role() == Role.MUTE && parameter.everyday())
                .sorted(Comparator.comparing(parameter -> parameter.group().isOutput() != mute))
                .toList();
        if (mutes.isEmpty() && device.status().isOnline()) {
            throw ControlException.refused("The thing has no mute channel");
        }
        if (mutes.isEmpty()) {
            return CompletableFuture.failedFuture(ControlException.disconnected());
        }
        Results results = new Results();
        mutes.forEach(parameter -> results.add(parameter.id(), device.set(parameter.id(), Value.of(mute))));
        return results.total();
    }

    /** Reads every level, mute and source that is a channel. What the device does not tell is undefined. */
    public CompletableFuture<Map<String, Value>> read() {
        List<String> ids = parameters().stream().map(Parameter::id).toList();
        return device.read(ids, READING_TIME).thenApply(known -> {
            if (known.isEmpty()) {
                throw ControlException.refused("The device told no level, mute or source");
            }
            Map<String, Value> values = new LinkedHashMap<>();
            ids.forEach(id -> values.put(id, known.getOrDefault(id, Value.UNDEFINED)));
            return values;
        });
    }

    /**
     * Writes what differs, in the order that is never louder than need be, and gives the number of writes.
     *
     * @throws ControlException if any of the values does not fit this device; then nothing is written
     */
    public CompletableFuture<Integer> restore(Map<String, Value> values) {
        if (!device.status().isOnline()) {
            throw ControlException.disconnected();
        }
        return device.restore(checked(values), READING_TIME);
    }

    private Map<String, Value> checked(Map<String, Value> values) {
        Map<String, Parameter<?>> known =
                parameters().stream().collect(Collectors.toMap(Parameter::id, Function.identity()));
        Map<String, Value> wanted = new LinkedHashMap<>();
        values.forEach((id, given) -> {
            Parameter<?> parameter = known.get(id);
            if (parameter == null) {
                throw ControlException.refused(
                        "The snapshot has " + id + ", which is no level, mute or source channel of this thing");
            }
            try {
                // A snapshot that was edited by hand may have "OFF" or "-6 dB".
                Value value =
                        given instanceof Value.Words words ? parameter.scale().parse(words.text()) : given;
                if (parameter.scale() instanceof Fader fader
                        && value instanceof Value.Amount level
                        && level.number() > fader.steps().max()) {
                    device.settings().plausible(parameter, value);
                }
                wanted.put(id, value.isDefined() ? parameter.scale().accept(value) : value);
            } catch (ValueException | ControlException e) {
                throw ControlException.refused("The snapshot's " + id + " is wrong: " + e.getMessage());
            }
        });
        return wanted;
    }

    private List<Parameter<?>> parameters() {
        return device.catalog().views().stream()
                .filter(view -> ROLES.contains(view.parameter().role())
                        && view.parameter().access().writable())
                .filter(device.settings()::isChannel)
                .<Parameter<?>>map(View::parameter)
                .distinct()
                .toList();
    }
}
