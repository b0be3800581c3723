/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Delivery;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.driver.Read;
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.model.Alarm;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Text;
import org.openhab.binding.proaudio.internal.model.Toggle;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Message;

/** Drives a {@link ToyDevice}. */
public final class ToyDriver implements Driver<String> {
    public static final Fader FADER = Fader.withOff(-70, 12, 0.5);
    public static final Duration RECALL_TIME = Duration.ofSeconds(2);

    private record Reply(String cookie, String text) {}

    private final Pacing pacing;
    private int cookies;

    public ToyDriver(Pacing pacing) {
        this.pacing = pacing;
    }

    @Override
    public Catalog<String> setUpFor(Identity identity) {
        List<Parameter<String>> table = new ArrayList<>(Parameter.alarms(""));
        for (Group output : List.of(Group.output(1), Group.output(2))) {
            table.add(Parameter.gain(output, "", FADER));
            table.add(Parameter.mute(output, ""));
        }
        table.add(Parameter.everyday(Group.output(1), Role.LEVEL, "", Numeric.of(-100, 0, 1, Measure.DBFS)));
        table.add(Parameter.everyday(Group.output(1), Role.NAME, "", Text.ascii(8)));
        table.add(Parameter.extra(Group.output(1), "delay", "Delay", "", Numeric.of(0, 100, 0.5, Measure.MILLISECOND)));
        table.add(Parameter.everyday(Group.DEVICE, Role.STANDBY, "", Toggle.SWITCH));
        table.add(Parameter.everyday(Group.DEVICE, Role.PRESET, "", Numeric.whole(1, 9))
                .writeOnly());
        return new Catalog<>(table);
    }

    @Override
    public Catalog<String> largestCatalog() {
        return setUpFor(Identity.UNKNOWN);
    }

    @Override
    public Pacing pacing() {
        return pacing;
    }

    @Override
    public CompletableFuture<Identity> connect(Exchange exchange) {
        return ping(exchange).thenApply(answer -> Identity.UNKNOWN);
    }

    @Override
    public CompletableFuture<String> ping(Exchange exchange) {
        return ask(exchange, "ping", 1);
    }

    @Override
    public Message silence(String peer) {
        return Message.of("link.no-answer", peer);
    }

    @Override
    public List<Read<String>> plan(List<Parameter<String>> parameters) {
        return parameters.stream()
                .filter(parameter -> parameter.role() != Role.FAULT)
                .map(parameter -> Read.of(
                        List.of(parameter),
                        exchange -> ask(exchange, "get " + parameter.id(), 2)
                                .thenAccept(text -> report(exchange, parameter, text))))
                .toList();
    }

    @Override
    public CompletableFuture<Delivery> write(Exchange exchange, Parameter<String> parameter, Value value) {
        boolean recall = parameter.role() == Role.PRESET;
        return ask(exchange, "set " + parameter.id() + " " + value, recall ? 1 : 2)
                .thenCompose(answer -> {
                    if (answer.equals("no")) {
                        throw ControlException.refused("The toy said no");
                    }
                    return recall ? exchange.pause(RECALL_TIME) : CompletableFuture.completedFuture(null);
                })
                .thenApply(done -> Delivery.SENT);
    }

    @Override
    public void received(byte[] bytes, DriverContext context) {
        String[] words = new String(bytes, StandardCharsets.UTF_8).split(" ", 2);
        context.offer(new Reply(words[0], words[1]));
    }

    private CompletableFuture<String> ask(Exchange exchange, String text, int attempts) {
        String cookie = String.valueOf(++cookies);
        byte[] frame = (cookie + " " + text).getBytes(StandardCharsets.UTF_8);
        return exchange.ask(
                        Request.of(frame, Reply.class, reply -> reply.cookie().equals(cookie))
                                .tried(attempts))
                .thenApply(Reply::text);
    }

    private static void report(Exchange exchange, Parameter<String> parameter, String text) {
        if (parameter.role() == Role.ALARMS) {
            exchange.reportAlarms(Arrays.stream(text.split(","))
                    .filter(name -> !name.isEmpty())
                    .map(name -> new Alarm(name, !name.equals("Clip")))
                    .toList());
        } else {
            exchange.report(
                    parameter,
                    text.equals("-Infinity") ? Fader.OFF : parameter.scale().parse(text));
        }
    }
}
