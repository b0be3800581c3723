/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model.matrix;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;

/**
 * The way from one input to one output through a device's matrix. It passes signal while it is not muted, is routed,
 * and its fader is above its bottom. Every crosspoint has a mute or a route.
 *
 * @param route a switch that must be ON, such as an Ashly's {@code routed} or a B3's {@code enabled}
 */
@NonNullByDefault
public record Crosspoint(Optional<Parameter<?>> gain, Optional<Parameter<?>> mute, Optional<Parameter<?>> route) {
    /**
     * Takes the ids of two groups, such as {@code input-1} and {@code output-2}. A matrix in a processor's design is
     * not found, since nothing tells how it is wired to the inputs and outputs.
     */
    public static Optional<Crosspoint> find(Catalog<?> catalog, String input, String output) {
        Optional<String> from = Group.Kind.INPUT.numberOf(input);
        Optional<String> to = Group.Kind.OUTPUT.numberOf(output);
        if (from.isEmpty() || to.isEmpty()) {
            return Optional.empty();
        }
        String prefix = "matrix#in-" + from.get() + "-out-" + to.get() + "-";
        Optional<Parameter<?>> mute = writable(catalog, prefix + "mute");
        Optional<Parameter<?>> route =
                writable(catalog, prefix + "routed").or(() -> writable(catalog, prefix + "enabled"));
        return mute.isEmpty() && route.isEmpty()
                ? Optional.empty()
                : Optional.of(new Crosspoint(writable(catalog, prefix + "gain"), mute, route));
    }

    public List<Parameter<?>> parameters() {
        return Stream.of(gain, mute, route).flatMap(Optional::stream).toList();
    }

    /** Empty if the readings do not tell. */
    public Optional<Boolean> isOpen(Function<Parameter<?>, Value> readings) {
        boolean isClosed = mute.map(readings).equals(Optional.of(Value.ON))
                || route.map(readings).equals(Optional.of(Value.OFF))
                || gain.filter(fader -> isAtBottom(fader, readings.apply(fader)))
                        .isPresent();
        return isClosed || parameters().stream().map(readings).allMatch(Value::isDefined)
                ? Optional.of(!isClosed)
                : Optional.empty();
    }

    /** Some units hold their lowest step when they are asked for off. */
    public static boolean isAtBottom(Parameter<?> gain, Value held) {
        return gain.scale() instanceof Fader fader
                && held instanceof Value.Amount level
                && level.number() <= fader.steps().min();
    }

    private static Optional<Parameter<?>> writable(Catalog<?> catalog, String id) {
        return catalog.parameter(id)
                .filter(parameter -> parameter.access().writable())
                .map(parameter -> parameter);
    }
}
