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
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;

/**
 * Puts a mix back in three stages, each confirmed before the next: mutes and levels that fall, then sources, then
 * levels that rise and unmutes. Each strip orders its own level and mute. For use inside {@link Strips#execute}.
 */
@NonNullByDefault
final class SnapshotRestore<A> {
    private enum Stage {
        QUIETER,
        SOURCES,
        LOUDER
    }

    private final DeviceControl<A> device;
    private final Commands<A> commands;
    private final Map<String, Value> wanted;
    private final long order;
    private final Results results = new Results();
    private final Map<Parameter<A>, Stage> stages = new LinkedHashMap<>();

    /** @param wanted by parameter id; undefined where the snapshot has no value */
    SnapshotRestore(DeviceControl<A> device, Commands<A> commands, Map<String, Value> wanted) {
        this.device = device;
        this.commands = commands;
        this.wanted = wanted;
        order = commands.strips.nextOrder();
    }

    /** Gives the number of values that were written. */
    CompletableFuture<Integer> run(Duration readingTime) {
        List<String> ids =
                wanted.keySet().stream().filter(id -> value(id).isDefined()).toList();
        ids.forEach(id -> commands.reserve(device.catalog().parameter(id).orElseThrow(), order));
        // What is read before an earlier recall has ended would be out of date.
        CompletableFuture<?> done = commands.queue
                .afterBarriers()
                .thenCompose(over -> device.read(ids, readingTime))
                .thenAccept(told -> ids.forEach(id -> plan(id, told.containsKey(id))));
        for (Stage stage : Stage.values()) {
            done = done.thenCompose(before -> write(stage));
        }
        return done.thenCompose(all -> results.total());
    }

    private void plan(String id, boolean wasRead) {
        Parameter<A> parameter = device.catalog().parameter(id).orElseThrow();
        Value held = device.value(device.find(id).orElseThrow());
        boolean isKnown = wasRead
                && held.isDefined()
                && !commands.isUnsettled(parameter)
                && !(parameter.role() == Role.GAIN
                        && commands.strips.strip(parameter).hasLevelAfter(order));
        if (isKnown && held.equals(value(id))) {
            return;
        }
        Value value = limited(parameter);
        stages.put(
                parameter,
                switch (parameter.role()) {
                    case MUTE -> value.asBoolean() ? Stage.QUIETER : Stage.LOUDER;
                    case GAIN -> held.isDefined() && value.asDouble() <= held.asDouble() ? Stage.QUIETER : Stage.LOUDER;
                    default -> Stage.SOURCES;
                });
    }

    private CompletableFuture<Void> write(Stage stage) {
        commands.queue.together(() -> stages.keySet().stream()
                .filter(parameter -> stages.get(parameter) == stage)
                .sorted(Comparator.comparing(parameter -> parameter.role() == Role.MUTE))
                .forEach(parameter -> write(parameter, stage)));
        return results.ended();
    }

    private void write(Parameter<A> parameter, Stage stage) {
        String group = parameter.group().id() + "#";
        ControlException overtaken =
                ControlException.refused("Left as it is, because a newer command came or the device went offline");
        boolean lacksLevel = wanted.keySet().stream()
                .anyMatch(id -> id.startsWith(group) && !value(id).isDefined() && isLevel(id));
        if (commands.strips.hasBarrierAfter(order)
                || stage != Stage.QUIETER && !device.status().isOnline()) {
            results.fail(parameter.id(), overtaken);
        } else if (stage != Stage.QUIETER && results.hasFailed(id -> id.startsWith(group))) {
            results.fail(
                    parameter.id(),
                    ControlException.refused("Left as it is, because an earlier change of its channel failed"));
        } else if (stage == Stage.LOUDER && parameter.role() == Role.MUTE && lacksLevel) {
            results.fail(
                    parameter.id(), ControlException.refused("Not unmuted, because the snapshot has no level for it"));
        } else {
            results.add(
                    parameter.id(),
                    Futures.attempt(() -> commands.write(parameter, limited(parameter), order))
                            .exceptionally(failure -> {
                                ControlException cause = ControlException.of(failure);
                                throw cause.reason() == ControlException.Reason.REPLACED ? overtaken : cause;
                            }));
        }
    }

    private boolean isLevel(String id) {
        return device.catalog()
                .parameter(id)
                .filter(parameter -> parameter.role() == Role.GAIN)
                .isPresent();
    }

    private Value limited(Parameter<A> parameter) {
        return device.settings().limit(parameter, value(parameter.id()));
    }

    private Value value(String id) {
        return wanted.getOrDefault(id, Value.UNDEFINED);
    }
}
