/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.driver.Probe;
import org.openhab.binding.proaudio.internal.driver.Replies;
import org.openhab.binding.proaudio.internal.driver.Requester;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Credentials;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.wire.Frames;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.wire.Login;

/** Finds an Ashly NE or PE unit by the query for its MAC address, and asks who it is. */
@NonNullByDefault
public final class AshlyNeProbe implements Probe {
    public static final String THING_TYPE = "ashly-ne";

    @Override
    public Pacing pacing() {
        return AshlyNeDriver.PACING;
    }

    @Override
    public CompletableFuture<Optional<Found>> identify(Requester requester) {
        return Servers.askForMac(requester)
                .thenCompose(mac -> new Servers(mac, new Login(Credentials.DEFAULT))
                        .introduce(requester)
                        .thenApply(unit -> Optional.of(new Found(
                                THING_TYPE, label(unit), unit.properties(), Map.of("macAddress", mac.toString()))))
                        .exceptionally(ControlException.onTimeout(Optional::empty)));
    }

    @Override
    public void received(byte[] bytes, Replies replies) {
        Frames.parse(bytes).ifPresent(replies::offer);
    }

    private static String label(Servers.Introduction unit) {
        String model = "Ashly " + unit.properties().get(Identity.MODEL);
        return unit.name().isEmpty() ? model : model + " (" + unit.name() + ")";
    }
}
