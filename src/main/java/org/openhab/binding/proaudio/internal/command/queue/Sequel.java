/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command.queue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;

/**
 * The commands that wait behind a write. They were asked later, so the write must leave no fader above them. A job that
 * runs alone ends the sequel: a preset that it saves must hold the levels that were asked before it.
 */
@NonNullByDefault
final class Sequel {
    private final List<Write<?>> writes = new ArrayList<>();

    Sequel(List<QueuedCommand<?>> later) {
        for (QueuedCommand<?> command : later) {
            if (!(command instanceof Write<?> write)) {
                break;
            }
            writes.add(write);
        }
    }

    List<Write<?>> levels() {
        return writes.stream().filter(Write::isLevel).toList();
    }

    boolean steps(Parameter<?> fader) {
        return writes.stream()
                .anyMatch(write ->
                        write instanceof Stepping && write.parameter.id().equals(fader.id()));
    }

    boolean lowers(Parameter<?> fader, Value level) {
        return !fader.scale().confirms(lowest(fader, level, adjustment -> {}), level);
    }

    /** The write's level, or a lower one that follows. It takes along the steps down that start from it. */
    Value limit(Write<?> write) {
        return lowest(write.parameter, write.value, write::takeAlong);
    }

    private Value lowest(Parameter<?> fader, Value start, Consumer<Adjustment<?>> takeAlong) {
        Value lowest = start;
        Value level = start;
        List<Adjustment<?>> fromStart = new ArrayList<>();
        boolean dependsOnStart = true;
        for (Write<?> later : upToLastLevel(fader)) {
            if (later instanceof Adjustment<?> adjustment) {
                level = level.isDefined() ? adjustment.foresee(level) : level;
                fromStart.add(adjustment);
            } else {
                // Steps after a recall start from the preset's level.
                level = later.isBarrier() ? Value.UNDEFINED : later.value;
                dependsOnStart = false;
            }
            if (later.isLevel() && level.isDefined() && level.asDouble() < lowest.asDouble()) {
                lowest = level;
                if (dependsOnStart) {
                    fromStart.forEach(takeAlong);
                    fromStart.clear();
                }
            }
        }
        return lowest;
    }

    /** The recalls and the fader's writes, without those of a running fade, which can only be at the end. */
    private List<Write<?>> upToLastLevel(Parameter<?> fader) {
        List<Write<?>> own = writes.stream()
                .filter(write -> write.isBarrier() || write.parameter.id().equals(fader.id()))
                .toList();
        int end = own.size();
        while (end > 0 && !own.get(end - 1).isLevel()) {
            end--;
        }
        return own.subList(0, end);
    }
}
