/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Delivery;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.Address;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.Format;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.ModuleName;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.Point;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Message;
import org.openhab.binding.proaudio.internal.model.Numbers;
import org.openhab.binding.proaudio.internal.model.Toggle;
import org.openhab.binding.proaudio.internal.model.Value;

/** Reads and writes module parameters, and tells the user of each module that the unit does not know. */
@NonNullByDefault
final class Modules {
    private static final Duration RECHECK = Duration.ofSeconds(30);

    private final Function<ModuleName, Message> unknownLabel;
    private final Set<ModuleName> missing = new HashSet<>();
    private final Map<ModuleName, Address> badIndices = new HashMap<>();

    /** Addresses whose value has been seen to fit its format on this connection. */
    private final Set<Address> verified = new HashSet<>();

    Modules(Function<ModuleName, Message> unknownLabel) {
        this.unknownLabel = unknownLabel;
    }

    /** Asks each module for one value, so that a misspelt label shows whether or not an item is linked. */
    void connected(DriverContext context, List<Address> checks) {
        verified.clear();
        checks.forEach(address -> check(context, address, Duration.ZERO));
    }

    CompletableFuture<String> read(Exchange exchange, Point point) {
        return ask(exchange, point, Requests::moduleQuery).thenApply(reply -> {
            String text =
                    ((Reply.Value) Requests.unlessRefused(reply, point.address().query())).text();
            if (point.format().read(text).isDefined()) {
                verified.add(point.address());
            }
            return text;
        });
    }

    CompletableFuture<Delivery> write(Exchange exchange, Point point, Value value) {
        if (!point.shared() && (verified.contains(point.address()) || isHarmlessAnywhere(point.format()))) {
            return send(exchange, point, point.format().writer().write(value, ""));
        }
        return read(exchange, point).thenCompose(held -> {
            if (!point.format().read(held).isDefined()) {
                throw ControlException.refused(
                        "The unit answers " + point.address().query() + " with " + held
                                + ", so this is another kind of parameter; check the module's kind");
            }
            return send(exchange, point, point.format().writer().write(value, held));
        });
    }

    /** Source 12, sent to a gain module by a mistake in the settings, would be +12 dB. A level is capped at least. */
    private static boolean isHarmlessAnywhere(Format format) {
        return format.scale() instanceof Fader || format.scale() instanceof Toggle;
    }

    private CompletableFuture<Delivery> send(Exchange exchange, Point point, String text) {
        return ask(exchange, point, address -> Requests.acknowledged(address.set(text)))
                .thenCompose(reply -> {
                    if (reply.isNak(Reply.Nak.OUT_OF_RANGE) && Format.LEVEL_OFF.equals(text)) {
                        return send(exchange, point, Numbers.format(Format.LOWEST_LEVEL));
                    }
                    Requests.unlessRefused(reply, point.address().set(text));
                    return completedFuture(Delivery.SENT);
                });
    }

    private CompletableFuture<Reply> ask(Exchange exchange, Point point, Function<Address, Request<Reply>> request) {
        Address alias = point.alias();
        return askTwiceIfInDoubt(exchange, point.address(), request)
                .thenCompose(reply -> alias != null && reply.isNak(Reply.Nak.UNKNOWN_LABEL)
                        ? exchange.ask(request.apply(alias))
                        : completedFuture(reply))
                .thenApply(reply -> note(exchange.context(), point.address(), reply));
    }

    /** A NAK may be the late answer to another request, so a label is blamed only after a second one. */
    private CompletableFuture<Reply> askTwiceIfInDoubt(
            Exchange exchange, Address address, Function<Address, Request<Reply>> request) {
        return exchange.ask(request.apply(address))
                .thenCompose(reply -> reply.isNak(Reply.Nak.UNKNOWN_LABEL) && !missing.contains(address.module())
                        ? exchange.ask(request.apply(address))
                        : completedFuture(reply));
    }

    private void check(DriverContext context, Address address, Duration delay) {
        context.later(
                delay,
                exchange -> askTwiceIfInDoubt(exchange, address, Requests::moduleQuery)
                        .thenApply(reply -> note(context, address, reply) instanceof Reply.Value)
                        .exceptionally(ControlException.onTimeout(() -> false))
                        .thenAccept(found -> {
                            if (!found) {
                                check(context, address, RECHECK);
                            }
                        }));
    }

    private Reply note(DriverContext context, Address address, Reply reply) {
        ModuleName module = Objects.requireNonNull(address.module());
        if (reply.isNak(Reply.Nak.UNKNOWN_LABEL)) {
            missing.add(module);
            context.warn("label " + module, unknownLabel.apply(module));
            return reply;
        }
        if (missing.remove(module)) {
            context.clearWarning("label " + module);
        }
        if (reply.isNak(Reply.Nak.UNKNOWN_INDEX)) {
            badIndices.putIfAbsent(module, address);
            context.warn("index " + module, Message.of("bose.unknown-index", module));
        } else if (badIndices.remove(module, address)) {
            context.clearWarning("index " + module);
        }
        return reply;
    }
}
