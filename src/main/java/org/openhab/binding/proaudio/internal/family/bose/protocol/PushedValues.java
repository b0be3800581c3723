/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.ModuleName;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Point;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Reply;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Parameter;

/** Values that a unit sends unasked: those of modules labelled with #, and on newer firmware those subscribed to. */
@NonNullByDefault
final class PushedValues {
    private final Map<String, List<Parameter<Point>>> notifying = new HashMap<>();
    private final Map<String, List<Parameter<Point>>> subscribed = new HashMap<>();
    private final Set<Address> requested = new HashSet<>();

    /** Labels in use on another ESP. A reply does not name the ESP, so it may be that one's. */
    private final Set<String> remoteLabels = new HashSet<>();

    private boolean supported;

    void use(Catalog<Point> catalog) {
        notifying.clear();
        for (Parameter<Point> parameter : catalog.parameters()) {
            Address address = parameter.address().address();
            ModuleName module = address.module();
            if (module != null && !module.device().isEmpty()) {
                remoteLabels.add(module.label());
            }
            if (module != null && module.label().startsWith("#")) {
                notifying
                        .computeIfAbsent(address.key(), key -> new ArrayList<>())
                        .add(parameter);
            }
        }
    }

    /** Subscriptions end with their connection. */
    void forget() {
        subscribed.clear();
        requested.clear();
        supported = false;
    }

    CompletableFuture<?> connect(Exchange exchange) {
        return ask(exchange, "SUB", "", Requests.OPTIONAL_TIMEOUT)
                .exceptionally(ControlException.onTimeout(() -> false))
                .thenAccept(accepted -> supported = accepted);
    }

    boolean isSubscribed(Address address) {
        return subscribed.containsKey(address.key());
    }

    /** Subscribes to what has just been read, if someone watches it. Whatever is refused goes on being polled. */
    void wasRead(DriverContext context, Address address, List<Parameter<Point>> parameters) {
        if (!supported
                || !address.isSubscribable()
                || requested.contains(address)
                || isAmbiguous(address)
                || parameters.stream()
                        .anyMatch(parameter -> parameter.address().shared()
                                || parameter.address().alias() != null)
                || parameters.stream().noneMatch(context::watched)) {
            return;
        }
        requested.add(address);
        context.later(
                Duration.ZERO,
                exchange -> ask(exchange, "SUB", address.query(), Requests.TIMEOUT)
                        .thenAccept(accepted -> {
                            if (accepted) {
                                subscribed.put(address.key(), parameters);
                            }
                        }));
    }

    /** Takes a value that answered no request. */
    void received(DriverContext context, Reply.Value value, Predicate<Parameter<Point>> isCertain) {
        List<Parameter<Point>> parameters =
                subscribed.getOrDefault(value.key(), notifying.getOrDefault(value.key(), List.of()));
        if (parameters.size() > 1 && isAmbiguous(parameters.get(0).address().address())
                || !parameters.stream().allMatch(isCertain)) {
            context.refresh(parameters);
            return;
        }
        for (Parameter<Point> parameter : parameters) {
            context.report(parameter, parameter.address().format().read(value.text()));
        }
        if (subscribed.containsKey(value.key()) && parameters.stream().noneMatch(context::watched)) {
            subscribed.remove(value.key());
            Address address = parameters.get(0).address().address();
            context.later(
                    Duration.ZERO,
                    exchange -> ask(exchange, "UNS", address.query(), Requests.TIMEOUT)
                            .whenComplete((accepted, failure) -> requested.remove(address)));
        }
    }

    private boolean isAmbiguous(Address address) {
        ModuleName module = address.module();
        return module != null && remoteLabels.contains(module.label());
    }

    private static CompletableFuture<Boolean> ask(Exchange exchange, String mnemonic, String query, Duration timeout) {
        // The blank after GA is optional elsewhere; here only this form is known.
        String line = query.isEmpty() ? mnemonic : mnemonic + " \"" + query.replaceFirst("^GA", "GA ") + "\"";
        Predicate<Reply> answers = reply -> reply instanceof Reply.Nak
                || reply instanceof Reply.Subscription answer
                        && answer.mnemonic().equals(mnemonic)
                        && answer.query().replace(" ", "").equals(query.replace(" ", ""));
        return exchange.ask(
                        Request.of(Requests.frame(line), Reply.class, answers).within(timeout))
                .thenApply(reply -> reply instanceof Reply.Subscription answer && answer.accepted());
    }
}
