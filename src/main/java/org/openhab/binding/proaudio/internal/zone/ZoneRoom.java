/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.audio.Room;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.zone.control.Zone;
import org.openhab.binding.proaudio.internal.zone.control.ZoneChannel;
import org.openhab.binding.proaudio.internal.zone.member.ZoneThing;

/** A zone as its audio sink sees it. */
@NonNullByDefault
record ZoneRoom(ZoneThing thing, Zone zone, Runnable showStatus) implements Room {
    @Override
    public String id() {
        return thing.uid();
    }

    @Override
    public String label() {
        return thing.label();
    }

    /** A member that has not followed must not keep the sound from the others. */
    @Override
    public CompletableFuture<?> announce(Optional<Double> volume) {
        return zone.announce(volume).exceptionallyCompose(failure -> {
            Value announcing = zone.view().value(ZoneChannel.ANNOUNCE);
            return announcing.equals(Value.ON)
                            && ControlException.of(failure).reason() == ControlException.Reason.UNCONFIRMED
                    ? CompletableFuture.completedFuture(announcing)
                    : CompletableFuture.failedFuture(failure);
        });
    }

    @Override
    public CompletableFuture<?> endAnnouncement() {
        return zone.set(ZoneChannel.ANNOUNCE.id(), Value.OFF);
    }

    @Override
    public void sinksChanged() {
        showStatus.run();
    }
}
