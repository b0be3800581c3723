/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.driver.Requester;
import org.openhab.binding.proaudio.internal.family.b3.protocol.Frames.Form;

/** Finds out whether a unit answers V2 blocks, in which form, and for which parameters. */
@NonNullByDefault
final class BlockSupport {
    /** A lost reply must not condemn a unit to V1 for good. */
    private static final List<Duration> LATER_TRIES =
            List.of(Duration.ofSeconds(3), Duration.ofSeconds(10), Duration.ofSeconds(60));

    private static final int MISSES_TO_GIVE_UP = 2;

    private final Map<Address.Slot, Integer> misses = new HashMap<>();
    private Optional<Form> form = Optional.empty();

    CompletableFuture<Void> detect(Exchange exchange) {
        misses.clear();
        Form first = form.orElse(Form.PRINTED);
        form = Optional.empty();
        LATER_TRIES.forEach(delay ->
                exchange.context().later(delay, later -> tryBoth(later, first, Requests.ATTEMPTS)));
        return tryBoth(exchange, first, 1);
    }

    /** @throws ControlException if the unit takes no blocks */
    Form form() {
        return form.orElseThrow(() -> ControlException.refused("The unit does not answer V2 blocks"));
    }

    boolean answers(Address.Slot slot) {
        return form.isPresent() && misses.getOrDefault(slot.at(0), 0) < MISSES_TO_GIVE_UP;
    }

    void answered(Address.Slot slot) {
        misses.remove(slot.at(0));
    }

    /** V1 gave what a block did not. */
    void missed(Address.Slot slot) {
        misses.merge(slot.at(0), 1, Integer::sum);
    }

    private CompletableFuture<Void> tryBoth(Requester requester, Form first, int attempts) {
        return requester.each(List.of(first, first.other()), candidate -> tryForm(requester, candidate, attempts));
    }

    private CompletableFuture<?> tryForm(Requester requester, Form candidate, int attempts) {
        if (form.isPresent()) {
            return CompletableFuture.allOf();
        }
        // Each form asks for something else, so that a late reply to one does not vouch for the other.
        Address.Slot slot =
                new Address.Slot(candidate == Form.PRINTED ? Section.OUTPUT : Section.INPUT, Modules.GAIN, 0);
        return Requests.attempt(
                        requester, Requests.readBlock(slot, 1, candidate).tried(attempts))
                .thenAccept(reply -> reply.ifPresent(block -> form = Optional.of(candidate)));
    }
}
