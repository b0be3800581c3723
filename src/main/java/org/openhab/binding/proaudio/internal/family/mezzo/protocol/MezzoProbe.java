/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.driver.Probe;
import org.openhab.binding.proaudio.internal.driver.Replies;
import org.openhab.binding.proaudio.internal.driver.Requester;

/** Finds a Mezzo by reading its identity and nickname. */
@NonNullByDefault
public final class MezzoProbe implements Probe {
    private final Reader reader = new Reader(new TaggedRequests());

    @Override
    public Pacing pacing() {
        return TaggedRequests.PACING;
    }

    @Override
    public CompletableFuture<Optional<Found>> identify(Requester requester) {
        List<Field> fields = new ArrayList<>(Info.FIELDS);
        fields.add(Row.NICKNAME.only());
        return reader.read(requester, fields).thenApply(memory -> {
            Info info = Info.of(memory);
            String nickname = memory.text(Row.NICKNAME.only());
            String label = "Powersoft " + (info.model().isEmpty() ? "Mezzo" : info.model())
                    + (nickname.isEmpty() ? "" : " (" + nickname + ")");
            return Optional.of(new Found("powersoft-mezzo", label, info.properties(), Map.of()));
        });
    }

    @Override
    public void received(byte[] bytes, Replies replies) {
        Frames.decode(bytes).ifPresent(replies::offer);
    }
}
