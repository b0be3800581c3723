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
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.CheckupQuestions;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Delivery;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.driver.Read;
import org.openhab.binding.proaudio.internal.driver.Transcript;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.ModuleVariants;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Format;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.ModuleName;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Point;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Reply;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.ReplyParser;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.settings.Settings;

/** What Bose's processors and amplifiers share of the ControlSpace Serial Control Protocol. */
@NonNullByDefault
public abstract class ControlSpaceDriver implements Driver<Point> {
    public static final int PORT = 10_055;

    static final String VENDOR = "Bose";
    static final int DEFAULT_GAP_MILLIS = 50;

    private static final String RESET = "RESET";

    final UnansweredAddresses unansweredAddresses = new UnansweredAddresses();
    private final ReplyParser parser = new ReplyParser();
    private final PushedValues pushes = new PushedValues();
    private final Modules modules;
    private final VariantSurvey variants;
    private final Pacing pacing;

    /** Outlasts a connection, so that a lost reply takes no property away. */
    private final Map<String, String> properties = new HashMap<>(Map.of(Identity.VENDOR, VENDOR));

    ControlSpaceDriver(
            Settings settings, Function<ModuleName, Message> unknownLabel, List<ModuleVariants> variableModules) {
        modules = new Modules(unknownLabel, unansweredAddresses);
        variants = new VariantSurvey(variableModules);
        pacing = Pacing.oneAtATime(Duration.ofMillis(
                settings.integer("requestGap", 0, 1000, Measure.MILLISECOND).orElse(DEFAULT_GAP_MILLIS)));
    }

    /** Succeeds once the unit has answered as this kind of unit does. */
    abstract CompletableFuture<Identity> identify(Exchange exchange);

    abstract Catalog<Point> table(Identity identity);

    /** An address in each module that the settings name. */
    abstract List<Address> labelChecks(Identity identity);

    /** Whether the unit, as it has just been identified, is worth asking for its address and for subscriptions. */
    abstract boolean tellsOfItself();

    @Override
    public Catalog<Point> setUpFor(Identity identity) {
        Catalog<Point> catalog = table(identity);
        Network.among(identity.properties()).forEach(properties::putIfAbsent);
        variants.use(identity);
        pushes.use(catalog);
        modules.use(catalog);
        return catalog;
    }

    @Override
    public CompletableFuture<Identity> connect(Exchange exchange) {
        variants.forget();
        return identify(exchange).thenCompose(identity -> {
            pushes.forget();
            unansweredAddresses.reset(exchange.context());
            CompletableFuture<?> asked = tellsOfItself()
                    ? Network.read(exchange, properties).thenCompose(done -> pushes.connect(exchange))
                    : CompletableFuture.allOf();
            return asked.thenCompose(done -> survey(exchange))
                    .thenApply(done -> connected(exchange.context(), identity));
        });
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
        return locate(exchange, parameter, true).thenCompose(point -> {
            if (point.address().module() != null) {
                return parameter.role() == Role.PRESET
                        ? modules.recall(exchange, point, value)
                        : modules.write(exchange, point, value);
            }
            String line = point.address().set(point.format().writer().write(value, ""));
            return point.secondHand()
                    ? Requests.read(exchange, point.address())
                            .thenAccept(held -> Modules.requireKind(
                                    point, held, point.format().read(held).isDefined()))
                            .thenCompose(done -> change(exchange, parameter, value, line))
                    : change(exchange, parameter, value, line);
        });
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
    public void received(byte[] bytes, DriverContext context) {
        for (Reply parsed : parser.parseAll(bytes)) {
            Reply reply = modules.respelled(parsed);
            if (context.offer(reply)) {
                unansweredAddresses.heard(context);
            } else {
                unasked(reply, context);
            }
        }
    }

    /** The unit returns to its power-on settings. */
    public CompletableFuture<Void> reboot(Exchange exchange) {
        return exchange.send(Requests.frame(RESET));
    }

    /** Sends one line as it is. Gives "ACK", the value or line that came back, or an empty text after silence. */
    public CompletableFuture<String> sendCommand(Exchange exchange, String command) {
        RawCommand raw = RawCommand.of(command);
        return RESET.equals(raw.line()) ? reboot(exchange).thenApply(done -> "") : raw.send(exchange);
    }

    /** Where the unit has the parameter, which a read may have to show first. */
    CompletableFuture<Point> locate(Exchange exchange, Parameter<Point> parameter, boolean toWrite) {
        return variants.locate(exchange, parameter, toWrite);
    }

    CompletableFuture<Void> survey(Exchange exchange) {
        return variants.survey(exchange);
    }

    /** What the reads so far have shown of each module that has variants. */
    final CheckupQuestions.OpenPoint variantsFound(String name) {
        return new CheckupQuestions.OpenPoint(name, transcript -> Transcript.join(variants.findings()));
    }

    void wasRead(DriverContext context, Address address, String text) {}

    void unasked(Reply reply, DriverContext context) {
        if (reply instanceof Reply.Value value) {
            pushes.received(context, value, variants::isCertain);
        } else if (reply instanceof Reply.Ready) {
            context.reconnect();
        }
    }

    private Identity connected(DriverContext context, Identity told) {
        properties.putAll(told.properties());
        Map<String, String> facts = new HashMap<>(told.facts());
        facts.putAll(variants.facts());
        Identity identity = new Identity(properties, facts);
        modules.connected(context, labelChecks(identity));
        return identity;
    }

    private CompletableFuture<?> read(Exchange exchange, Address address, List<Parameter<Point>> parameters) {
        DriverContext context = exchange.context();
        Parameter<Point> first = parameters.get(0);
        return locate(exchange, first, false).thenCompose(point -> {
            CompletableFuture<String> reply = address.module() == null
                    ? unansweredAddresses.watch(
                            context,
                            address,
                            first.group().equals(Group.DEVICE)
                                    ? first.label()
                                    : first.group().label(),
                            Requests.read(exchange, address))
                    : modules.read(exchange, point);
            if (!point.equals(first.address())) {
                return reply.thenAccept(
                        text -> exchange.report(first, point.format().read(text)));
            }
            return reply.thenAccept(text -> {
                parameters.forEach(parameter ->
                        exchange.report(parameter, parameter.address().format().read(text)));
                pushes.wasRead(context, address, parameters);
                wasRead(context, address, text);
            });
        });
    }

    /** Sends a system or device command, which gets no reply. */
    private CompletableFuture<Delivery> change(
            Exchange exchange, Parameter<Point> parameter, Value value, String line) {
        Point point = parameter.address();
        Optional<Address> mute = point.address().blockingMute();
        CompletableFuture<Void> sent = exchange.send(Requests.frame(line));
        if (point.address().joinsRooms()) {
            // Other pairs and the rooms' levels may follow.
            return sent.thenRun(exchange.context()::refresh).thenApply(done -> Delivery.SENT);
        }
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
