/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command;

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
        return !fader.scale().confirms(lowest(fader, level, steps -> {}), level);
    }

    /** The write's level, or a lower one that follows. It takes along the steps down that start from it. */
    Value limit(Write<?> write) {
        return lowest(write.parameter, write.value, steps -> steps.mergeInto(write));
    }

    private Value lowest(Parameter<?> fader, Value start, Consumer<Stepping<?>> onStepsDown) {
        Value lowest = start;
        Value level = start;
        boolean isNext = true;
        for (Write<?> later : writes) {
            if (later.isBarrier()) {
                // Steps after a recall start from the preset's level.
                level = Value.UNDEFINED;
            } else if (later.parameter.id().equals(fader.id())) {
                level = levelAfter(later, level);
                boolean falls = level.isDefined() && level.asDouble() < lowest.asDouble();
                lowest = falls ? level : lowest;
                if (falls && isNext && later instanceof Stepping<?> steps) {
                    onStepsDown.accept(steps);
                } else {
                    isNext = false;
                }
            }
        }
        return lowest;
    }

    private static Value levelAfter(Write<?> write, Value before) {
        if (write instanceof Stepping<?> steps) {
            return before.isDefined() ? steps.aim(before) : before;
        }
        return write.isLevel() ? write.value : Value.UNDEFINED;
    }
}
