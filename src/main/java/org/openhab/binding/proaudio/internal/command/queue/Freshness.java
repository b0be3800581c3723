/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command.queue;

import java.time.Duration;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.line.Countdown;
import org.openhab.binding.proaudio.internal.line.Line;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;

/** How old a write to a fader may get, and the read that it was worked out from, while it waits for the line. */
@NonNullByDefault
final class Freshness {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(25);

    /** Half a second, less the time that a frame may travel. */
    private static final Duration MOMENT = Duration.ofMillis(450);

    final long askedAt;

    /** How long a read or a turn of a knob stays fresh on this line. */
    final Duration moment;

    private final Line line;
    private final Parameter<?> parameter;
    private final Countdown countdown;
    private int oldReads;

    Freshness(Line line, Pacing pacing, Parameter<?> parameter) {
        this.line = line;
        this.parameter = parameter;
        askedAt = line.nanoTime();
        countdown = line.countdown();
        Duration twoGaps = pacing.gap().multipliedBy(2);
        moment = twoGaps.compareTo(MOMENT) > 0 ? twoGaps : MOMENT;
    }

    boolean isOverdue() {
        return canBeOverdue() && left().compareTo(Duration.ZERO) <= 0;
    }

    /** Refuses a rise that nobody expects any more. */
    void requireIfRising(Value held, Value level) {
        if (isOverdue() && (!held.isDefined() || level.asDouble() > held.asDouble())) {
            throw ControlException.refused(
                    "Not raised, because it waited " + LONGEST_WAIT.toSeconds() + " s behind other commands");
        }
    }

    void whenOverdue(Runnable task) {
        if (canBeOverdue()) {
            countdown.set(left(), task);
        }
    }

    /** After a few rounds a read lasts longer, so that a line that is slower than it claims still gets its write. */
    void whenReadIsOld(Runnable task) {
        if (parameter.role() == Role.GAIN) {
            countdown.set(moment.multipliedBy(1 + oldReads / CommandQueue.ATTEMPTS), () -> {
                oldReads++;
                task.run();
            });
        }
    }

    void stopWatching() {
        countdown.cancel();
    }

    /** Crosspoints and the like are set by the hundred, which takes a slow line longer. */
    private boolean canBeOverdue() {
        return parameter.role() == Role.GAIN && parameter.everyday();
    }

    private Duration left() {
        return LONGEST_WAIT.minusNanos(line.nanoTime() - askedAt);
    }
}
