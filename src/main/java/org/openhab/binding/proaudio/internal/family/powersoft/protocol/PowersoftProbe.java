/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft.protocol;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.driver.Probe;
import org.openhab.binding.proaudio.internal.driver.Replies;
import org.openhab.binding.proaudio.internal.driver.Requester;

/** Finds a Powersoft amplifier by asking for its INFO. */
@NonNullByDefault
public final class PowersoftProbe implements Probe {
    private final CallSender caller = new CallSender();

    @Override
    public Pacing pacing() {
        return Pacing.FREE;
    }

    @Override
    public CompletableFuture<Optional<Found>> identify(Requester requester) {
        return caller.readWithRetries(requester, Info.CALL).thenApply(Info::of).thenApply(info -> {
            String label = (info.vendor() + " " + info.model()).strip();
            return Optional.of(new Found(
                    "powersoft", label.isEmpty() ? "Powersoft Amplifier" : label, info.properties(), Map.of()));
        });
    }

    @Override
    public void received(byte[] bytes, Replies replies) {
        Frames.decode(bytes).ifPresent(replies::offer);
    }
}
