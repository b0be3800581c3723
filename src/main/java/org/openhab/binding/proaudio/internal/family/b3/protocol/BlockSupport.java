/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.driver.Requester;
import org.openhab.binding.proaudio.internal.driver.retry.Retry;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Frames.Form;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Modules;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Reply;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Section;
import org.openhab.binding.proaudio.internal.model.text.Message;

/**
 * Finds out whether a unit answers V2 blocks, in which form, for which parameters, and whether it reads nothing else.
 */
@NonNullByDefault
final class BlockSupport {
    /** Blocks are tried again after these delays, since the first reply may merely have been lost. */
    private static final List<Duration> LATER_TRIES =
            List.of(Duration.ofSeconds(3), Duration.ofSeconds(10), Duration.ofSeconds(60));

    private static final int MISSES_TO_GIVE_UP = 2;
    private static final String WARNING = "blocks";
    private static final Address.Module FIRST_GAIN = new Address.Module(Modules.OUTPUT, Modules.GAIN, 0);

    private final Map<Address.Slot, Integer> misses = new HashMap<>();
    private Optional<Form> form = Optional.empty();
    private boolean onlyWay;

    /** Whether the unit answers no V1 read, for which no capture exists. */
    boolean isOnlyWay() {
        return onlyWay;
    }

    /** A read of the kind that the unit has answered. */
    Request<Reply> contact() {
        return contact(onlyWay ? form : Optional.empty());
    }

    /** For a unit that does not answer {@link #contact}. Times out unless it answers another kind of read. */
    CompletableFuture<?> findOtherWay(Requester requester) {
        List<Optional<Form>> ways =
                new ArrayList<>(List.of(Optional.<Form>empty(), Optional.of(Form.PRINTED), Optional.of(Form.MANUAL)));
        ways.remove(onlyWay ? form : Optional.<Form>empty());
        return Retry.unlessSilent(requester.ask(contact(ways.get(0))))
                .thenCompose(reply -> reply.isPresent()
                        ? CompletableFuture.completedFuture(ways.get(0))
                        : requester.ask(contact(ways.get(1))).thenApply(answered -> ways.get(1)))
                .thenAccept(way -> {
                    onlyWay = way.isPresent();
                    form = way.or(() -> form);
                });
    }

    CompletableFuture<Void> detect(Exchange exchange) {
        misses.clear();
        if (onlyWay) {
            // It may merely have come back between the two kinds of read.
            LATER_TRIES.forEach(delay -> exchange.context().later(delay, this::tryV1));
            return tryV1(exchange);
        }
        exchange.context().clearWarning(WARNING);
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
        return form.isPresent() && (onlyWay || misses.getOrDefault(slot.at(0), 0) < MISSES_TO_GIVE_UP);
    }

    void answered(Address.Slot slot) {
        misses.remove(slot.at(0));
    }

    /** Notes a parameter that a V1 read returned and a block did not. */
    void missed(Address.Slot slot) {
        misses.merge(slot.at(0), 1, Integer::sum);
    }

    /** Refuses what only a V1 read could tell or confirm, where the unit answers none. */
    void requireReadable(Address address) {
        if (onlyWay && address instanceof Address.Module && address.slot().isEmpty()) {
            throw ControlException.refused("The unit answers no V1 read, and V2 does not reach this parameter");
        }
    }

    private CompletableFuture<Void> tryV1(Exchange exchange) {
        if (!onlyWay) {
            return CompletableFuture.allOf();
        }
        return Retry.unlessSilent(exchange.ask(contact(Optional.empty()).tried(2)))
                .thenAccept(reply -> {
                    onlyWay = reply.isEmpty();
                    if (onlyWay) {
                        exchange.context().warn(WARNING, Message.of("b3.blocks-only"));
                    } else {
                        exchange.context().clearWarning(WARNING);
                        exchange.context().refresh();
                    }
                });
    }

    /** @param way the form of a block, or empty for V1 */
    private static Request<Reply> contact(Optional<Form> way) {
        Request<?> read =
                way.isPresent() ? Requests.readBlock(gainAskedIn(way.get()), 1, way.get()) : Requests.read(FIRST_GAIN);
        return Request.of(read.frame(), Reply.class, read::isAnsweredBy).within(read.timeout());
    }

    /** Each form asks for another value, so that a late reply to one is not taken for a reply to the other. */
    private static Address.Slot gainAskedIn(Form form) {
        return new Address.Slot(form == Form.PRINTED ? Section.OUTPUT : Section.INPUT, Modules.GAIN, 0);
    }

    private CompletableFuture<Void> tryBoth(Requester requester, Form first, int attempts) {
        return requester.each(List.of(first, first.other()), candidate -> tryForm(requester, candidate, attempts));
    }

    private CompletableFuture<?> tryForm(Requester requester, Form candidate, int attempts) {
        if (form.isPresent()) {
            return CompletableFuture.allOf();
        }
        return Retry.unlessSilent(requester.ask(contact(Optional.of(candidate)).tried(attempts)))
                .thenAccept(reply -> reply.ifPresent(block -> form = Optional.of(candidate)));
    }
}
