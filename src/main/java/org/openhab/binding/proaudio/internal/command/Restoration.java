/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;

/**
 * Puts a mix back in stages, each confirmed before the next: mutes, levels that fall, sources, levels that rise,
 * unmutes. A fader that the device ignores while muted falls just before its mute, and rises after its unmute.
 */
@NonNullByDefault
final class Restoration {
    private enum Stage {
        MUTE,
        LOWER,
        SOURCE,
        RAISE,
        UNMUTE,
        RAISE_ONCE_OPEN
    }

    private final DeviceControl<?> device;
    private final Claims.Claim claim;
    private final Map<Parameter<?>, Value> wanted;
    private final Map<String, Value> present;
    private final Batch batch;

    Restoration(
            DeviceControl<?> device, Claims.Claim claim, Map<Parameter<?>, Value> wanted, Map<String, Value> present) {
        this.device = device;
        this.claim = claim;
        this.wanted = wanted;
        this.present = present;
        batch = new Batch(device);
    }

    CompletableFuture<Integer> run() {
        CompletableFuture<Void> stages = CompletableFuture.completedFuture(null);
        for (Stage stage : Stage.values()) {
            stages = stages.thenCompose(done -> write(stage));
        }
        return stages.thenApply(done -> batch.outcome());
    }

    private CompletableFuture<Void> write(Stage stage) {
        List<Parameter<?>> due = new ArrayList<>();
        wanted.forEach((parameter, value) -> {
            if (!value.isDefined()
                    || value.equals(held(parameter))
                    || stageOf(parameter, limited(parameter)) != stage) {
                return;
            }
            if (!claim.holds(parameter.id())) {
                batch.fail(parameter, "Left as it is, because a newer command came or the device went offline");
            } else if (stage.compareTo(Stage.LOWER) > 0 && batch.hasFailed(parameter.group())) {
                batch.fail(parameter, "Left as it is, because an earlier change of its channel failed");
            } else if (stage == Stage.UNMUTE && lacksLevel(parameter.group())) {
                batch.fail(parameter, "Not unmuted, because the snapshot has no level for it");
            } else {
                due.add(parameter);
            }
        });
        due.sort(Comparator.comparing(parameter -> parameter.role() == Role.MUTE));
        return batch.write(due, this::limited);
    }

    private Value limited(Parameter<?> parameter) {
        return device.settings().limit(parameter, wanted.getOrDefault(parameter, Value.UNDEFINED));
    }

    private Stage stageOf(Parameter<?> parameter, Value value) {
        Value held = held(parameter);
        return switch (parameter.role()) {
            case MUTE -> value.asBoolean() ? Stage.MUTE : Stage.UNMUTE;
            case GAIN -> {
                boolean rises = held.isDefined() && value.asDouble() > held.asDouble();
                if (device.ignoresWhileMuted(parameter)) {
                    yield rises ? Stage.RAISE_ONCE_OPEN : Stage.MUTE;
                }
                yield held.isDefined() && !rises ? Stage.LOWER : Stage.RAISE;
            }
            default -> Stage.SOURCE;
        };
    }

    private boolean lacksLevel(Group group) {
        return wanted.entrySet().stream()
                .anyMatch(entry -> entry.getKey().role() == Role.GAIN
                        && entry.getKey().group().equals(group)
                        && !entry.getValue().isDefined());
    }

    private Value held(Parameter<?> parameter) {
        return present.getOrDefault(parameter.id(), Value.UNDEFINED);
    }
}
