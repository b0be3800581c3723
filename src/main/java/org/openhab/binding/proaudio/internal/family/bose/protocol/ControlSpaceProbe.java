/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.driver.Probe;
import org.openhab.binding.proaudio.internal.driver.Replies;
import org.openhab.binding.proaudio.internal.driver.Requester;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.Address;

/** Finds an ESP or a PowerMatch by asking for its address. Only an amplifier has a standby state. */
@NonNullByDefault
public final class ControlSpaceProbe implements Probe {
    private static final Duration FIRST_REPLY = Duration.ofMillis(1200);

    private final ReplyParser parser = new ReplyParser();

    @Override
    public Pacing pacing() {
        return Pacing.oneAtATime(Duration.ofMillis(ControlSpaceDriver.DEFAULT_GAP_MILLIS));
    }

    @Override
    public CompletableFuture<Optional<Found>> identify(Requester requester) {
        // The empty line ends whatever another family's probe has left in the unit's buffer.
        return requester
                .send(Requests.frame(""))
                .thenCompose(
                        done -> requester.ask(Requests.query(Address.IP_ADDRESS).within(FIRST_REPLY)))
                .thenCompose(address -> Requests.readOptional(requester, Address.STANDBY, 2))
                .thenCompose(standby -> standby.isPresent()
                        ? amplifier(requester)
                        : completedFuture(Optional.of(found("bose-esp", "Bose ControlSpace ESP"))));
    }

    @Override
    public void received(byte[] bytes, Replies replies) {
        parser.parse(bytes).forEach(replies::offer);
    }

    @Override
    public void resync() {
        parser.reset();
    }

    /** An amplifier without an output configuration is of another series. */
    private static CompletableFuture<Optional<Found>> amplifier(Requester requester) {
        return Requests.readOptional(requester, Address.OUTPUT_CONFIGURATION, 2)
                .thenApply(answer -> answer.map(modes ->
                        found("bose-powermatch", "Bose PowerMatch (" + modes.split(",").length + " Channels)")));
    }

    private static Found found(String thingType, String label) {
        return new Found(thingType, label, Map.of(Identity.VENDOR, ControlSpaceDriver.VENDOR), Map.of());
    }
}
