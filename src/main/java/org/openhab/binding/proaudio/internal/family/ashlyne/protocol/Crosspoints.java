/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Reporter;
import org.openhab.binding.proaudio.internal.driver.retry.IgnoredWrites;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Field;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Layout;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.OptionId;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.WireOption;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;

/**
 * Writes the level or mute of a crosspoint. The messages that change one alone came with a supplement to the protocol.
 * An older unit acknowledges and ignores them, and gets its whole mixer instead.
 */
@NonNullByDefault
final class Crosspoints {
    /** After this many ignored writes the other kind is used, so that the last of a command's three attempts has it. */
    private static final int MISSES = 2;

    private final IgnoredWrites writes = new IgnoredWrites();
    private boolean wholeMixer;

    static boolean covers(Field field) {
        return field.slot().use() == Layout.Use.DIRECT
                && field.option().id() == OptionId.DSP_PARAMETERS
                && field.option().at(2) == PossibleBlocks.MIXER;
    }

    boolean usesWholeMixer() {
        return wholeMixer;
    }

    Reporter checkingWrites(Reporter reporter) {
        return writes.checkingWrites(reporter);
    }

    CompletableFuture<?> write(Operations operations, Parameter<Field> crosspoint, Value value) {
        // This also switches back, in case changes by someone else made the writes seem ignored.
        wholeMixer ^= writes.giveUpAfter(MISSES);
        CompletableFuture<WireOption> written = wholeMixer
                ? operations.changeInBlock(crosspoint, value)
                : operations.change(crosspoint, value).exceptionallyCompose(failure -> {
                    ControlException cause = ControlException.of(failure);
                    if (cause.reason() != ControlException.Reason.REFUSED) {
                        throw cause;
                    }
                    // Or the unit's DSP reports an error for a function that it does not know.
                    return operations.changeInBlock(crosspoint, value).thenApply(block -> {
                        wholeMixer = true;
                        return block;
                    });
                });
        return written.whenComplete((option, failure) -> {
            if (failure == null || ControlException.of(failure).reason() == ControlException.Reason.TIMEOUT) {
                writes.sent(crosspoint, value);
            }
        });
    }
}
