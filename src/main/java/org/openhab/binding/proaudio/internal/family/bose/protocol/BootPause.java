/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import java.time.Duration;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.driver.Requester;
import org.openhab.binding.proaudio.internal.model.text.Message;

/** The quiet that a processor needs after RESET: owners report that it hangs if it is spoken to while it boots. */
@NonNullByDefault
final class BootPause {
    private static final Duration LONGEST = Duration.ofMinutes(1);
    private static final Duration CHECK = Duration.ofMillis(100);

    /** Keeps the next frame back until the device has been taken offline, whatever {@code requestGap} is. */
    private static final Pacing AFTER_RESET = Pacing.oneAtATime(Duration.ofMillis(500));

    private boolean beginning;
    private OptionalLong quietUntil = OptionalLong.empty();

    CompletableFuture<Void> begin(Exchange exchange, Supplier<CompletableFuture<Void>> reset) {
        DriverContext context = exchange.context();
        beginning = true;
        return reset.get().whenComplete((sent, failure) -> beginning = false).thenRun(() -> {
            quietUntil = OptionalLong.of(context.nanoTime() + LONGEST.toNanos());
            context.later(
                    Duration.ZERO,
                    later -> CompletableFuture.failedFuture(ControlException.absent(Message.of("bose.restarting"))));
        });
    }

    Pacing pacing(Pacing usual) {
        return beginning ? usual.strictest(AFTER_RESET) : usual;
    }

    /** The unit has said {@code Ready}, or has taken a new session. */
    void end() {
        quietUntil = OptionalLong.empty();
    }

    boolean isQuietAt(long now) {
        return quietUntil.isPresent() && quietUntil.getAsLong() - now > 0;
    }

    /** Completes when the unit may be spoken to. */
    CompletableFuture<Void> await(Requester requester, LongSupplier clock) {
        return isQuietAt(clock.getAsLong())
                ? requester.pause(CHECK).thenCompose(done -> await(requester, clock))
                : CompletableFuture.allOf();
    }
}
