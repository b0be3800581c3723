/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Ends each fade that falls at its goal, and waits for the mutes and lower levels that a device is owed. */
public final class FallsBeforeStop {
    private static final Duration LOOK_AGAIN = Duration.ofMillis(10);

    private final DeviceLink<?> link;
    private final Strips strips;
    private final CompletableFuture<Boolean> finished = new CompletableFuture<>();

    public FallsBeforeStop(DeviceLink<?> link, Strips strips) {
        this.link = link;
        this.strips = strips;
    }

    public CompletableFuture<Boolean> finish() {
        review();
        return finished;
    }

    private void review() {
        List<Strip> falling = link.isOnline() && !link.isAsleep()
                ? strips.unsettled().stream().filter(FallsBeforeStop::isFalling).toList()
                : List.of();
        for (Strip strip : falling) {
            if (strip.progress.isRamping()) {
                strip.progress.fade = Optional.empty();
                strip.progress.transition = Optional.empty();
                strip.mover.advance();
            }
        }
        if (falling.isEmpty()) {
            finished.complete(true);
        } else {
            link.schedule(LOOK_AGAIN, () -> strips.execute(this::review));
        }
    }

    private static boolean isFalling(Strip strip) {
        return strip.record.muteOwed && !strip.progress.muteRetries.shouldGiveUp()
                || strip.isFallOwed() && !strip.seen.isMuted() && !strip.progress.levelRetries.shouldGiveUp();
    }
}
