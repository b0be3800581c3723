/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Delivery;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.driver.Examination;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.driver.Read;
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.Address;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.Format;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.ModuleName;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.Point;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Message;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Text;
import org.openhab.binding.proaudio.internal.model.Texts;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.settings.Settings;

/** What ESP processors and PowerMatch amplifiers share of the ControlSpace Serial Control Protocol. */
@NonNullByDefault
public abstract class ControlSpaceDriver implements Driver<Point> {
    public static final int PORT = 10_055;

    static final String VENDOR = "Bose";
    static final int DEFAULT_GAP_MILLIS = 50;

    private static final Text RAW_COMMAND = Text.ascii(200);

    private final ReplyParser parser = new ReplyParser();
    private final Pushes pushes = new Pushes();
    private final Modules modules;
    private final Pacing pacing;

    /** Outlasts a connection, so that a lost reply takes no property away. */
    private final Map<String, String> properties = new HashMap<>(Map.of(Identity.VENDOR, VENDOR));

    ControlSpaceDriver(Settings settings, Function<ModuleName, Message> unknownLabel) {
        modules = new Modules(unknownLabel);
        pacing = Pacing.oneAtATime(
                Duration.ofMillis(settings.integer("requestGap", 0, 1000).orElse(DEFAULT_GAP_MILLIS)));
    }

    /** Succeeds once the unit has answered as this kind of unit does. */
    abstract CompletableFuture<Identity> identify(Exchange exchange);

    abstract Catalog<Point> table(Identity identity);

    /** An address in each module that the settings name. */
    abstract List<Address> labelChecks();

    @Override
    public Catalog<Point> catalog(Identity identity) {
        Catalog<Point> catalog = table(identity);
        pushes.use(catalog);
        return catalog;
    }

    @Override
    public CompletableFuture<Identity> connect(Exchange exchange) {
        return identify(exchange)
                .thenCompose(identity -> Network.read(exchange, properties)
                        .thenCompose(done -> pushes.connect(exchange))
                        .thenApply(done -> {
                            modules.connected(exchange.context(), labelChecks());
                            properties.putAll(identity.properties());
                            return new Identity(properties, identity.facts());
                        }));
    }

    @Override
    public Pacing pacing() {
        return pacing;
    }

    @Override
    public void resync() {
        parser.reset();
    }

    @Override
    public List<Read<Point>> plan(List<Parameter<Point>> parameters) {
        return Read.per(parameters, Point::address, this::read);
    }

    @Override
    public CompletableFuture<Delivery> write(Exchange exchange, Parameter<Point> parameter, Value value) {
        Point point = parameter.address();
        if (point.address().module() != null) {
            return modules.write(exchange, point, value);
        }
        return change(
                exchange,
                parameter,
                value,
                point.address().set(point.format().writer().write(value, "")));
    }

    /** A step up is sent as a level: a relative one could pass the cap if the level just read was no longer true. */
    @Override
    public CompletableFuture<Delivery> step(Exchange exchange, Parameter<Point> fader, Value from, Value to) {
        String stepper = fader.address().address().stepper();
        if (stepper.isEmpty() || to.equals(Fader.OFF) || to.asDouble() >= from.asDouble()) {
            return write(exchange, fader, to);
        }
        return change(exchange, fader, to, stepper + "0," + Format.halfDecibels(from.asDouble() - to.asDouble()));
    }

    @Override
    public Object block(Parameter<Point> parameter) {
        return parameter.address().address();
    }

    @Override
    public boolean ignoresWhileMuted(Parameter<Point> fader) {
        return fader.address().address().blockingMute().isPresent();
    }

    /** A # module is polled all the same, since it keeps quiet about what other controllers send. */
    @Override
    public boolean pushes(Parameter<Point> parameter) {
        return pushes.isSubscribed(parameter.address().address());
    }

    @Override
    public Examination examination() {
        return new ControlSpaceExamination(List.of(), List.of());
    }

    @Override
    public void received(byte[] bytes, DriverContext context) {
        for (Reply reply : parser.parse(bytes)) {
            if (!context.offer(reply)) {
                unasked(reply, context);
            }
        }
    }

    /** The unit returns to its power-on settings. */
    public static CompletableFuture<Void> reboot(Exchange exchange) {
        return exchange.send(Requests.frame("RESET"));
    }

    /** Sends one line as it is. Gives "ACK", the value that came back, or an empty text after silence. */
    public static CompletableFuture<String> sendCommand(Exchange exchange, String command) {
        String line = RAW_COMMAND.accept(Value.of(Texts.strip(command))).asText();
        if (line.length() < 2) {
            throw ControlException.refused("Give a command, such as GS");
        }
        Predicate<Reply> answers = reply -> reply instanceof Reply.Ack
                || reply instanceof Reply.Nak
                || reply instanceof Reply.Value value && value.key().startsWith(line.substring(0, 2));
        return exchange.ask(Request.of(Requests.frame(line), Reply.class, answers))
                .thenApply(reply ->
                        Requests.unlessRefused(reply, line) instanceof Reply.Value value ? value.text() : "ACK")
                .exceptionally(ControlException.onTimeout(() -> ""));
    }

    void wasRead(DriverContext context, Address address, String text) {}

    void unasked(Reply reply, DriverContext context) {
        if (reply instanceof Reply.Value value) {
            pushes.received(context, value);
        } else if (reply instanceof Reply.Ready) {
            context.reconnect();
        }
    }

    private CompletableFuture<?> read(Exchange exchange, Address address, List<Parameter<Point>> parameters) {
        CompletableFuture<String> reply = address.module() == null
                ? Requests.read(exchange, address)
                : modules.read(exchange, parameters.get(0).address());
        return reply.thenAccept(text -> {
            parameters.forEach(parameter ->
                    exchange.report(parameter, parameter.address().format().read(text)));
            pushes.wasRead(exchange.context(), address, parameters);
            wasRead(exchange.context(), address, text);
        });
    }

    /** Sends a system or device command, which gets no reply. */
    private CompletableFuture<Delivery> change(
            Exchange exchange, Parameter<Point> parameter, Value value, String line) {
        Point point = parameter.address();
        Optional<Address> mute = point.address().blockingMute();
        CompletableFuture<Void> sent = exchange.send(Requests.frame(line));
        if (mute.isEmpty()) {
            return sent.thenApply(done -> Delivery.SENT);
        }
        return sent.thenCompose(done -> Requests.read(exchange, point.address()))
                .thenCompose(held -> {
                    if (held.equalsIgnoreCase(point.format().writer().write(value, ""))) {
                        return completedFuture(value.equals(Fader.OFF) ? Delivery.SENT : Delivery.CONFIRMED);
                    }
                    return Requests.read(exchange, mute.get()).thenApply(letter -> {
                        if ("M".equals(letter)) {
                            throw ControlException.refused("The unit ignores a level while "
                                    + parameter.group().label()
                                    + " is muted; address the channel by its label to set one");
                        }
                        return Delivery.SENT;
                    });
                });
    }
}
