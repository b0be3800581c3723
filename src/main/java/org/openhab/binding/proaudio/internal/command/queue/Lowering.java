/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command.queue;

import java.time.Duration;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;

/** Brings a fader down to a level if it is above that. The writes ahead of it heed it as they do any level. */
@NonNullByDefault
final class Lowering<A> extends Adjustment<A> {
    Lowering(CommandQueue<A> queue, Target<A> fader, Value level) {
        super(
                queue,
                fader,
                held -> isAbove(fader.parameter, held, level) ? level : held,
                Duration.ZERO,
                CommandQueue.ATTEMPTS);
    }

    @Override
    boolean isLevel() {
        return true;
    }

    private static boolean isAbove(Parameter<?> parameter, Value held, Value level) {
        return parameter.scale() instanceof Fader fader
                && fader.exceeds(held.asDouble(), Math.max(level.asDouble(), fader.afterOff()));
    }
}
