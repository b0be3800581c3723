/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.driver.Probe;
import org.openhab.binding.proaudio.internal.driver.Replies;
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.driver.Requester;
import org.openhab.binding.proaudio.internal.driver.retry.Retry;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.PowerShareTable;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Reply;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.ReplyParser;

/** Finds a processor or an amplifier, and tells which by what it answers. Only an amplifier has a standby state. */
@NonNullByDefault
public final class ControlSpaceProbe implements Probe {
    /** An amplifier in standby may answer only the second, and a CSP only the third. */
    private static final List<Address> GREETINGS = List.of(Address.IP_ADDRESS, Address.STANDBY, Address.ANY_MODULE);

    private static final Duration GREETING_TIME = Duration.ofMillis(375);

    /** No later greeting gives a slow answer to this one more time. */
    private static final Duration LAST_GREETING_TIME = Duration.ofMillis(600);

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
                .thenCompose(done -> greet(requester, 0))
                .thenCompose(reply -> Requests.readOptional(requester, Address.STANDBY, 2))
                .thenCompose(standby -> standby.isPresent()
                        ? amplifier(requester, "S".equals(standby.get()))
                        : CompletableFuture.completedFuture(found("bose-esp", "Bose ControlSpace DSP")));
    }

    @Override
    public void received(byte[] bytes, Replies replies) {
        parser.parse(bytes).forEach(replies::offer);
    }

    @Override
    public void resync() {
        parser.reset();
    }

    /** A late answer to an earlier greeting will do. */
    private static CompletableFuture<Reply> greet(Requester requester, int index) {
        Predicate<Reply> answers = reply -> reply instanceof Reply.Nak
                || reply instanceof Reply.Value value
                        && GREETINGS.stream().map(Address::key).anyMatch(value.key()::equals);
        boolean isLast = index + 1 == GREETINGS.size();
        CompletableFuture<Reply> reply =
                requester.ask(Request.of(Requests.frame(GREETINGS.get(index).query()), Reply.class, answers)
                        .within(isLast ? LAST_GREETING_TIME : GREETING_TIME));
        return isLast ? reply : Retry.orIfSilent(reply, () -> greet(requester, index + 1));
    }

    /** Only a PowerMatch has an output configuration. */
    private static CompletableFuture<Optional<Found>> amplifier(Requester requester, boolean inStandby) {
        return Requests.readOptional(requester, Address.OUTPUT_CONFIGURATION, 2)
                .thenCompose(modes -> modes.isPresent()
                        ? CompletableFuture.completedFuture(found(
                                "bose-powermatch",
                                "Bose PowerMatch (" + modes.get().split(",").length + " Channels)"))
                        : laterAmplifier(requester, inStandby));
    }

    /** One with a fault output is a PowerShareX, which has no thing type here. One that is asleep cannot be told. */
    private static CompletableFuture<Optional<Found>> laterAmplifier(Requester requester, boolean inStandby) {
        Optional<Found> powerShare = found("bose-powershare", "Bose PowerShare");
        return Retry.unlessSilent(requester.ask(Requests.briefly(Requests.moduleQuery(PowerShareTable.SIGNATURE))))
                .thenCompose(reply -> {
                    if (reply.filter(Reply.Value.class::isInstance).isPresent()) {
                        return CompletableFuture.completedFuture(powerShare);
                    }
                    if (reply.isEmpty() && inStandby) {
                        return CompletableFuture.completedFuture(
                                found("bose-powermatch", "Bose Amplifier (in Standby)"));
                    }
                    return Requests.readOptional(requester, Address.FAULT, 2)
                            .thenApply(fault -> powerShare.filter(found -> fault.isEmpty()));
                });
    }

    private static Optional<Found> found(String thingType, String label) {
        return Optional.of(new Found(thingType, label, Map.of(Identity.VENDOR, ControlSpaceDriver.VENDOR), Map.of()));
    }
}
