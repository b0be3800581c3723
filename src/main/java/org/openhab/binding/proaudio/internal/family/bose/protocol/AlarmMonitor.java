/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Point;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Reply;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;

/** Keeps a PowerMatch reporting its alarms, asks for them, and publishes them with each output's fault. */
@NonNullByDefault
final class AlarmMonitor {
    /** An alarm and the fault output that it sets come as two lines, so publishing waits this long for the second. */
    private static final Duration SETTLING = Duration.ofMillis(100);

    private final Alarms alarms = new Alarms();
    private List<Parameter<Point>> parameters = List.of();
    private int channels;

    /** The document shows no answer for a channel without an alarm, so until one is seen, silence may be it. */
    private boolean saysNone;

    static boolean covers(Parameter<Point> parameter) {
        return parameter.role() == Role.FAULT || parameter.role() == Role.ALARMS;
    }

    void use(Catalog<Point> catalog, int outputs) {
        parameters = catalog.parameters().stream().filter(AlarmMonitor::covers).toList();
        channels = outputs;
    }

    void connected() {
        alarms.forget();
    }

    /** SF and SR get no reply and are forgotten at power-off, so they go with every reading. */
    CompletableFuture<?> read(Exchange exchange) {
        List<Integer> numbers = IntStream.rangeClosed(1, channels).boxed().toList();
        return exchange.each(List.of("SF O", "SR O"), line -> exchange.send(Requests.frame(line)))
                .thenCompose(done -> ask(exchange, Address.FAULT))
                .thenAccept(alarms::faultOutput)
                .thenCompose(done -> exchange.each(numbers, channel -> readWorst(exchange, channel)))
                .thenRun(() -> publish(exchange.context()));
    }

    CompletableFuture<Void> clear(Exchange exchange) {
        alarms.forgetEvents();
        return exchange.ask(Requests.acknowledged("CF")).thenCompose(reply -> {
            Requests.unlessRefused(reply, "to clear its alarms");
            return read(exchange).thenRun(() -> {});
        });
    }

    /** Takes a reply that answered no request, and tells whether it was about alarms. */
    boolean received(Reply reply, DriverContext context) {
        if (reply instanceof Reply.AlarmEvent event) {
            alarms.event(event);
            if (!event.raised()) {
                // A lesser alarm may have been hidden behind this one.
                context.refresh(parameters);
            }
        } else if (reply instanceof Reply.Value value && value.key().equals(Address.FAULT.key())) {
            alarms.faultOutput(value.text());
        } else if (reply instanceof Reply.Value value && value.key().startsWith("GR ")) {
            // Some events come without their condition.
            String text = value.text();
            saysNone |= text.endsWith("N");
            alarms.event(new Reply.AlarmEvent(value.key().charAt(3) - '0', text.charAt(0), text.charAt(2), true));
        } else {
            return false;
        }
        context.later(SETTLING, exchange -> {
            publish(context);
            return completedFuture(true);
        });
        return true;
    }

    private CompletableFuture<Void> readWorst(Exchange exchange, int channel) {
        Address address = Address.alarm(channel);
        CompletableFuture<Optional<String>> answer =
                saysNone ? ask(exchange, address).thenApply(Optional::of) : Requests.readOptional(exchange, address, 2);
        return answer.thenAccept(text -> {
            saysNone |= text.filter(told -> told.endsWith("N")).isPresent();
            alarms.worst(channel, text.orElseGet(() -> Reply.NO_ALARM));
        });
    }

    /** One lost reply should not spoil the whole reading. */
    private static CompletableFuture<String> ask(Exchange exchange, Address address) {
        return exchange.ask(Requests.query(address).tried(2)).thenApply(Reply.Value::text);
    }

    /** The alarms include every event so far, so they are never stale, however long a reading took. */
    private void publish(DriverContext context) {
        context.reportAlarms(alarms.active());
        for (Parameter<Point> parameter : parameters) {
            for (int channel = 1; channel <= channels; channel++) {
                if (parameter.group().equals(Group.output(channel))) {
                    context.report(parameter, Value.of(alarms.hasFault(channel)));
                }
            }
        }
    }
}
