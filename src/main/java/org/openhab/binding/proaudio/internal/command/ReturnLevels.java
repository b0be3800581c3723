/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.device.DeviceSettings;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;

/** The level that ON takes each fader back to: the last one that it rested at above {@code minGain}. */
@NonNullByDefault
final class ReturnLevels {
    /** A read can still tell of a level that is this many writes old. */
    private static final int PASSING_LEVELS = 4;

    private final DeviceSettings settings;

    private final Map<String, Double> levels;
    private final Map<String, Deque<Value>> passing = new HashMap<>();

    /** Only for faders that are off. The others tell their level after a restart, and a stored one may be too high. */
    private final Map<String, Double> stored;

    private Consumer<Map<String, Double>> store = unsaved -> {};

    /** @param levels as they were before a restart; kept up to date from now on */
    ReturnLevels(DeviceSettings settings, Map<String, Double> levels) {
        this.settings = settings;
        this.levels = levels;
        stored = new HashMap<>(levels);
    }

    void storeIn(Consumer<Map<String, Double>> newStore) {
        store = newStore;
    }

    /** Where ON takes the fader from that level. */
    Optional<Double> from(Parameter<?> fader, Value level) {
        return isSilent(fader, level) || isPassing(fader, level) ? of(fader) : Optional.of(level.asDouble());
    }

    private Optional<Double> of(Parameter<?> fader) {
        return Optional.ofNullable(levels.get(fader.id()));
    }

    boolean isSilent(Parameter<?> parameter, Value level) {
        return parameter.scale() instanceof Fader fader
                && settings.rangeOf(parameter).isSilent(fader, level.asDouble());
    }

    void observed(Parameter<?> fader, Value level) {
        if (isSilent(fader, level)) {
            passing.remove(fader.id());
            keep(fader);
        } else if (!isPassing(fader, level)) {
            passing.remove(fader.id());
            levels.put(fader.id(), level.asDouble());
            if (stored.remove(fader.id()) != null) {
                store.accept(Map.copyOf(stored));
            }
        }
    }

    /** A level that OFF overtakes is never confirmed, and ON must not return above it. */
    void asked(Parameter<?> fader, Value level, Value held) {
        if (fader.scale() instanceof Fader scale && settings.rangeOf(fader).isOff(scale, level.asDouble())) {
            return;
        }
        passing.remove(fader.id());
        if (of(fader).filter(known -> level.asDouble() < known).isPresent()) {
            levels.put(fader.id(), level.asDouble());
            if (held.isDefined()) {
                passesThrough(fader, held);
            }
        }
    }

    /** A level on the way down, which is none to return to. */
    void passesThrough(Parameter<?> fader, Value level) {
        Deque<Value> recent = passing.getOrDefault(fader.id(), new ArrayDeque<>());
        passing.put(fader.id(), recent);
        recent.addFirst(level);
        if (recent.size() > PASSING_LEVELS) {
            recent.removeLast();
        }
    }

    /** Has the fader's return level outlast a restart. */
    void keep(Parameter<?> fader) {
        Double level = levels.get(fader.id());
        if (level != null && !level.equals(stored.put(fader.id(), level))) {
            store.accept(Map.copyOf(stored));
        }
    }

    private boolean isPassing(Parameter<?> fader, Value level) {
        Deque<Value> recent = passing.get(fader.id());
        return recent != null && recent.stream().anyMatch(sent -> fader.scale().confirms(sent, level));
    }
}
