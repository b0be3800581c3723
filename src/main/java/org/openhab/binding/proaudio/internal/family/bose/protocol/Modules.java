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
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Delivery;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.driver.retry.Retry;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Format;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.ModuleName;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Point;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Reply;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Toggle;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.model.text.Numbers;

/** Reads and writes module parameters, and tells the user of each module that the unit does not know. */
@NonNullByDefault
final class Modules {
    private static final Duration RECHECK = Duration.ofSeconds(30);
    private static final Duration RECHECK_AFTER_SILENCE = Duration.ofSeconds(4);

    private final Function<ModuleName, Message> unknownLabel;
    private final Set<ModuleName> missing = new HashSet<>();
    private final Map<ModuleName, Address> badIndices = new HashMap<>();

    private final Set<String> labels = new HashSet<>();
    private final UnansweredAddresses unansweredAddresses;

    /** For each address, where a value that fits its format has been seen on this connection: there or at its alias. */
    private final Map<Address, Address> verified = new HashMap<>();

    Modules(Function<ModuleName, Message> unknownLabel, UnansweredAddresses unansweredAddresses) {
        this.unknownLabel = unknownLabel;
        this.unansweredAddresses = unansweredAddresses;
    }

    /** A pushed value may be that of a module which the settings do not name, so labels with # are left out. */
    void use(Catalog<Point> catalog) {
        labels.clear();
        catalog.parameters().stream()
                .flatMap(parameter ->
                        Optional.ofNullable(parameter.address().address().module()).stream())
                .map(ModuleName::label)
                .filter(label -> !label.startsWith("#"))
                .forEach(labels::add);
    }

    /** A unit may take a label in any letter case, and answer with its own. */
    Reply respelled(Reply reply) {
        if (reply instanceof Reply.Value value && value.key().startsWith("GA\"")) {
            String[] parts = value.key().split("\"", 3);
            if (!labels.contains(parts[1])) {
                return labels.stream()
                        .filter(parts[1]::equalsIgnoreCase)
                        .findFirst()
                        .map(label -> (Reply) new Reply.Value(Address.moduleKey(label, parts[2]), value.text()))
                        .orElseGet(() -> reply);
            }
        }
        return reply;
    }

    /** Asks each module for one value, so that a misspelt label shows whether or not an item is linked. */
    void connected(DriverContext context, List<Address> checks) {
        verified.clear();
        checks.forEach(address -> check(context, address, Duration.ZERO, 1));
    }

    CompletableFuture<String> read(Exchange exchange, Point point) {
        Address address = point.address();
        return watched(exchange.context(), address, find(exchange, point))
                .thenApply(reply -> ((Reply.Value) Requests.unlessRefused(reply, address.query())).text());
    }

    CompletableFuture<Delivery> write(Exchange exchange, Point point, Value value) {
        boolean needsNoRead = verified.containsKey(point.address())
                || !point.secondHand() && point.alias() == null && isHarmlessAnywhere(point.format());
        if (needsNoRead && !point.shared()) {
            return send(exchange, point, point.format().writer().write(value, ""));
        }
        return read(exchange, point).thenCompose(held -> {
            requireKind(point, held, point.format().read(held).isDefined());
            return send(exchange, point, point.format().writer().write(value, held));
        });
    }

    /** Is sent once, whatever the answer. A list that has not been used yet holds 0. */
    CompletableFuture<Delivery> recall(Exchange exchange, Point point, Value value) {
        String line = point.address().set(point.format().writer().write(value, ""));
        return read(exchange, point)
                .thenAccept(held -> requireKind(point, held, held.matches("\\d+")))
                .thenCompose(done -> exchange.ask(Requests.acknowledged(line)))
                .thenApply(reply -> Requests.unlessRefused(reply, line))
                .thenApply(reply -> Delivery.SENT);
    }

    static void requireKind(Point point, String held, boolean fits) {
        if (!fits) {
            throw ControlException.refused("The unit answers " + point.address().query() + " with " + held
                    + ", so this is another kind of parameter; check its kind in the settings");
        }
    }

    /** Source 12, sent to a gain module by a mistake in the settings, would be +12 dB. A level is capped at least. */
    private static boolean isHarmlessAnywhere(Format format) {
        return format.scale() instanceof Fader || format.scale() instanceof Toggle;
    }

    private CompletableFuture<Delivery> send(Exchange exchange, Point point, String text) {
        Address place = verified.getOrDefault(point.address(), point.address());
        return askTwiceIfInDoubt(exchange, place, address -> Requests.acknowledged(address.set(text)))
                .thenCompose(reply -> {
                    note(exchange.context(), point.address(), reply);
                    if (reply.isNak(Reply.Nak.OUT_OF_RANGE) && Format.LEVEL_OFF.equals(text)) {
                        return send(exchange, point, Numbers.format(Format.LOWEST_LEVEL));
                    }
                    Requests.unlessRefused(reply, place.set(text));
                    return completedFuture(Delivery.SENT);
                });
    }

    /** Reads the value where it was last, and at its other place if it is not there. */
    private CompletableFuture<Reply> find(Exchange exchange, Point point) {
        Address alias = point.alias();
        Address first = verified.getOrDefault(point.address(), point.address());
        CompletableFuture<Reply> asked = askAt(exchange, point, first);
        if (alias == null) {
            return asked;
        }
        return Retry.unlessSilent(asked)
                .thenCompose(reply -> reply.filter(answer -> fits(point, answer))
                                .isPresent()
                        ? asked
                        : askAt(exchange, point, first.equals(alias) ? point.address() : alias)
                                .thenApply(second ->
                                        fits(point, second) ? second : reply.orElseThrow(ControlException::timeout)));
    }

    private CompletableFuture<Reply> askAt(Exchange exchange, Point point, Address place) {
        return askTwiceIfInDoubt(exchange, place, Requests::moduleQuery).thenApply(reply -> {
            if (fits(point, reply)) {
                verified.put(point.address(), place);
            } else if (reply instanceof Reply.Value) {
                verified.remove(point.address(), place);
            }
            return reply;
        });
    }

    private static boolean fits(Point point, Reply reply) {
        return reply instanceof Reply.Value value
                && point.format().read(value.text()).isDefined();
    }

    /** A NAK may be the late answer to another request, so a label is blamed only after a second one. */
    private CompletableFuture<Reply> askTwiceIfInDoubt(
            Exchange exchange, Address address, Function<Address, Request<Reply>> request) {
        return exchange.ask(request.apply(address))
                .thenCompose(reply -> reply.isNak(Reply.Nak.UNKNOWN_LABEL) && !missing.contains(address.module())
                        ? exchange.ask(request.apply(address))
                        : completedFuture(reply));
    }

    /** The document gives GA no error reply, so a unit may meet an unknown label with silence. */
    private void check(DriverContext context, Address address, Duration delay, int attempt) {
        context.later(
                delay,
                exchange -> Retry.unlessSilent(
                                watched(context, address, askTwiceIfInDoubt(exchange, address, Requests::moduleQuery)))
                        .thenAccept(reply -> {
                            if (reply.filter(Reply.Value.class::isInstance).isEmpty()) {
                                boolean soon = reply.isEmpty() && attempt < UnansweredAddresses.MISSES;
                                check(context, address, soon ? RECHECK_AFTER_SILENCE : RECHECK, attempt + 1);
                            }
                        }));
    }

    private CompletableFuture<Reply> watched(DriverContext context, Address address, CompletableFuture<Reply> reply) {
        return unansweredAddresses
                .watch(context, address, "\"" + address.module() + "\"", reply)
                .thenApply(answer -> note(context, address, answer));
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
