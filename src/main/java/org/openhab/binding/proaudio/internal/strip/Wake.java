/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.strip;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.command.queue.CommandQueue;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.line.Countdown;
import org.openhab.binding.proaudio.internal.line.Futures;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;

/** Takes a device out of standby, once for all strips that are being switched on. Its other zones stay off. */
@NonNullByDefault
final class Wake {
    enum Power {
        UNKNOWN,
        /** Not known either, but it was awake when it was last read. */
        MAY_BE_AWAKE,
        STANDBY,
        AWAKE
    }

    /** A unit that confirms nothing for this long takes no command in standby. */
    private static final Duration UNRESPONSIVE_AFTER = Duration.ofSeconds(2);

    /** What replaces a wake-up is another one, or a standby command, which ends the power ON itself. */
    private static final Set<ControlException.Reason> REASONS_TO_TRY_AGAIN = Set.of(
            ControlException.Reason.TIMEOUT, ControlException.Reason.DISCONNECTED, ControlException.Reason.REPLACED);

    private static final Duration LOOK_AGAIN = Duration.ofMillis(250);

    private final DeviceLink<?> link;
    private final Strips strips;
    private final Countdown nextLook;
    /** All that have asked for the present wake-up. A mute since then does not make one a strip of another zone. */
    private final Set<Strip> switchedOn = new HashSet<>();

    private long readAtOrder;
    private long lastConfirmedAt;

    /** Until then a standby command may take effect that a wake-up under way has hidden. */
    private Optional<Long> mayFallAsleepUntil = Optional.empty();

    private boolean busy;
    private boolean othersAreOff;
    private boolean wasIgnoredOnce;

    Wake(DeviceLink<?> link, Strips strips, Countdown nextLook) {
        this.link = link;
        this.strips = strips;
        this.nextLook = nextLook;
    }

    /** Known only from a read that began after the command with this order. */
    Power power(long order) {
        if (!link.hasStandby()) {
            return Power.AWAKE;
        }
        if (busy || readAtOrder < order) {
            return strips.isAsleep() ? Power.UNKNOWN : Power.MAY_BE_AWAKE;
        }
        return needsWaking() ? Power.STANDBY : Power.AWAKE;
    }

    /** A unit that is still in standby confirms that command at once, also if it is about to wake. */
    void standbyWasAsked(boolean standby) {
        mayFallAsleepUntil = Optional.of(strips.now() + CommandQueue.STANDBY_TIME.toNanos())
                .filter(time -> standby && strips.isAsleep());
    }

    void deviceConfirmed() {
        lastConfirmedAt = strips.now();
    }

    void forget() {
        readAtOrder = 0;
    }

    void stop() {
        nextLook.cancel();
        forget();
    }

    /** Call whenever a strip has moved. */
    void review() {
        if (!strips.anyWakes()) {
            switchedOn.clear();
            wasIgnoredOnce = false;
            return;
        }
        strips.unsettled().stream().filter(strip -> strip.progress.wakes()).forEach(switchedOn::add);
        if (busy || !link.isOnline()) {
            return;
        }
        List<Strip> waking = strips.unsettled().stream()
                .filter(strip -> strip.progress.wakes() && !link.isBehindBarrier(strip.progress.muteOrder))
                .toList();
        if (waking.isEmpty() || !link.hasStandby()) {
            return;
        }
        long order = waking.stream()
                .mapToLong(strip -> strip.progress.muteOrder)
                .min()
                .orElseThrow();
        if (waking.stream().anyMatch(strip -> readAtOrder < strip.progress.muteOrder)) {
            readAtOrder = strips.nextOrder();
            othersAreOff = false;
            await(link.read(Parameter.STANDBY, order, Duration.ZERO).result(), failure -> {});
        } else if (needsWaking()) {
            wakeWhenQuiet(waking, order);
        }
    }

    private boolean needsWaking() {
        return strips.isAsleep()
                || mayFallAsleepUntil.filter(time -> strips.now() - time < 0).isPresent();
    }

    private void wakeWhenQuiet(List<Strip> waking, long order) {
        if (!othersAreOff) {
            othersAreOff = true;
            switchOffOthers(order);
            review();
            return;
        }
        boolean isQuiet = waking.stream().allMatch(strip -> strip.mover.isReadyToWake())
                && strips.unsettled().stream().noneMatch(Wake::mayBeTooLoud);
        boolean isUnresponsive = strips.now() - lastConfirmedAt >= UNRESPONSIVE_AFTER.toNanos();
        boolean mayBreakSilence =
                strips.unsettled().stream().anyMatch(strip -> strip.record.muteOwed && strip.record.isSilenced());
        if (isQuiet || isUnresponsive && !mayBreakSilence && waking.stream().noneMatch(Wake::isKnownToBeLoud)) {
            mayFallAsleepUntil = Optional.empty();
            await(link.leaveStandby(order), failure -> {
                forget();
                // Some units do not acknowledge it, so the first may just have been lost.
                boolean mayBeLost = failure.reason() == ControlException.Reason.UNCONFIRMED && !wasIgnoredOnce;
                wasIgnoredOnce |= mayBeLost;
                if (!mayBeLost && !REASONS_TO_TRY_AGAIN.contains(failure.reason())) {
                    waking.forEach(strip -> strip.mover.dropUnmute(failure));
                }
            });
        } else {
            nextLook.set(LOOK_AGAIN, this::review);
        }
    }

    private void switchOffOthers(long order) {
        busy = true;
        for (Strip strip : strips.all()) {
            long own = Math.max(order, strip.progress.muteOrder);
            if (!strip.record.isInZone()) {
                if (link.needsReadBeforeUnmute(strip)) {
                    new LevelCommands(strip).oweRead(Math.max(order, strip.progress.moveOrder));
                }
            } else if (!switchedOn.contains(strip) && strip.record.off && strip.record.shouldBeMuted()) {
                // It may have been opened at the device since it was last read.
                new MuteCommands(strip).oweMute(own, Duration.ZERO);
            } else if (!switchedOn.contains(strip)) {
                new MuteCommands(strip).switchOff(Duration.ZERO, own);
            }
            strip.mover.advance();
        }
        busy = false;
        strips.advanceUnsettled();
    }

    private void await(CompletableFuture<Value> result, Consumer<ControlException> onFailure) {
        busy = true;
        Runnable goOn = () -> {
            busy = false;
            deviceConfirmed();
            strips.advanceUnsettled();
        };
        Futures.then(result, held -> goOn.run(), failure -> {
            onFailure.accept(failure);
            goOn.run();
        });
    }

    private static boolean mayBeTooLoud(Strip strip) {
        boolean isMoving =
                strip.record.levelOwed && !strip.progress.isRamping() && !strip.progress.levelRetries.shouldGiveUp();
        return strip.record.muteOwed || isMoving && !strip.record.isInZone();
    }

    private static boolean isKnownToBeLoud(Strip strip) {
        return strip.seen.isOpen() && strip.seen.levelKnownSinceOnline && strip.isAboveGoal();
    }
}
