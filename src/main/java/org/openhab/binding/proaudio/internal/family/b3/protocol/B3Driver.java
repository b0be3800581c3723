/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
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
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Frames;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Section;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.settings.Settings;

/** The processors that speak the "DSP Processor Control Protocol", whose frames begin with B3. */
@NonNullByDefault
public final class B3Driver implements Driver<Field> {
    private static final int MAX_BANDS = 31;
    private static final int USUAL_BANDS = 8;
    /** The document's 200 ms, and a margin for the way from here to the wire. */
    private static final Duration SERIAL_GAP = Duration.ofMillis(210);
    /** Assumed behind a serial server, whose speed is not known here. */
    private static final int SLOW_BAUD_RATE = 9600;
    /** The gap spaces serial requests; waiting for a lost reply as well would only hold up a mute. */
    private static final int SERIAL_WINDOW = 8;

    private static final Map<Layout, Catalog<Field>> CATALOGS = new ConcurrentHashMap<>();

    private final Medium medium;
    private final Pacing pacing;
    private final Optional<Integer> inputs;
    private final Optional<Integer> outputs;
    private final int bands;
    private final BlockSupport blocks = new BlockSupport();
    private final Writer writer = new Writer(blocks);
    private final Reader reader = new Reader(blocks, writer::checkingWrites);
    private final ReplyReceiver receiver;
    private final Handshake handshake;
    private Identity identity = Identity.UNKNOWN;

    /** The baud rate is 0 where it is not known. */
    public B3Driver(Settings settings, Medium medium, int baudRate) {
        this.medium = medium;
        pacing = pacing(medium, baudRate);
        inputs = settings.integer(Handshake.INPUTS, 1, Section.MAX_CHANNELS);
        outputs = settings.integer(Handshake.OUTPUTS, 1, Section.MAX_CHANNELS);
        bands = settings.integer("eqBands", 1, MAX_BANDS).orElse(USUAL_BANDS);
        receiver = new ReplyReceiver(medium);
        handshake = new Handshake(settings.flag("enableReplies", true), receiver, blocks);
    }

    static Pacing pacing(Medium medium, int baudRate) {
        if (medium == Medium.UDP) {
            return Pacing.oneAtATime(Duration.ofMillis(1));
        }
        Duration perByte = Duration.ofSeconds(10).dividedBy(baudRate > 0 ? baudRate : SLOW_BAUD_RATE);
        return new Pacing(SERIAL_GAP, perByte, SERIAL_WINDOW);
    }

    public B3Commands commands() {
        return new B3Commands(
                catalog(), blocks, identity.count(Handshake.DANTE_INPUTS).orElse(Frames.DANTE_CHANNELS));
    }

    @Override
    public Pacing pacing() {
        return pacing;
    }

    @Override
    public Catalog<Field> setUpFor(Identity known) {
        identity = known;
        return catalog();
    }

    private Catalog<Field> catalog() {
        Layout layout = new Layout(count(inputs, Handshake.INPUTS), count(outputs, Handshake.OUTPUTS), bands);
        return Objects.requireNonNull(CATALOGS.computeIfAbsent(layout, ParameterTable::of));
    }

    @Override
    public Catalog<Field> largestCatalog() {
        return ParameterTable.of(
                new Layout(inputs.orElse(Section.MAX_CHANNELS), outputs.orElse(Section.MAX_CHANNELS), bands));
    }

    @Override
    public CompletableFuture<Identity> connect(Exchange exchange) {
        return handshake.greet(exchange).thenCompose(told -> {
            if (told.isEmpty() && (count(inputs, Handshake.INPUTS) == 0 || count(outputs, Handshake.OUTPUTS) == 0)) {
                throw ControlException.misconfigured(Message.of("b3.no-counts"));
            }
            return blocks.detect(exchange).thenApply(done -> told.orElseGet(() -> identity));
        });
    }

    @Override
    public CompletableFuture<?> ping(Exchange exchange) {
        return handshake.contact(exchange);
    }

    @Override
    public Message silence(String peer) {
        return handshake.silence(peer, medium);
    }

    @Override
    public List<Read<Field>> plan(List<Parameter<Field>> parameters) {
        return reader.plan(parameters);
    }

    @Override
    public CompletableFuture<Delivery> write(Exchange exchange, Parameter<Field> parameter, Value value) {
        return writer.write(exchange, parameter, value).thenApply(done -> sent(exchange, parameter));
    }

    /** Only downwards: a step up could pass {@code maxGain} if it arrived twice, or if a linked channel stepped too. */
    @Override
    public CompletableFuture<Delivery> step(Exchange exchange, Parameter<Field> fader, Value from, Value to) {
        return to.asDouble() < from.asDouble()
                ? writer.stepDown(exchange, fader, from, to).thenApply(done -> sent(exchange, fader))
                : write(exchange, fader, to);
    }

    @Override
    public Map<String, String> findings() {
        return writer.findings();
    }

    @Override
    public CheckupQuestions checkupQuestions() {
        return new B3CheckupQuestions();
    }

    @Override
    public void received(byte[] bytes, DriverContext context) {
        receiver.receive(bytes, context.nanoTime(), context);
    }

    /** A linked channel follows its odd or even neighbour. */
    private Delivery sent(Exchange exchange, Parameter<Field> parameter) {
        parameter
                .address()
                .address()
                .slot()
                .filter(slot -> slot.section() == Section.INPUT || slot.section() == Section.OUTPUT)
                .flatMap(slot -> {
                    int number = (slot.channel() ^ 1) + 1;
                    Group neighbour = slot.section() == Section.INPUT ? Group.input(number) : Group.output(number);
                    return catalog().parameter(neighbour.id() + "#" + parameter.name());
                })
                .ifPresent(neighbour -> exchange.context().refresh(List.of(neighbour)));
        return parameter.role() == Role.PRESET ? Delivery.PENDING : Delivery.SENT;
    }

    private int count(Optional<Integer> setting, String fact) {
        return setting.or(() -> identity.count(fact)).orElse(0);
    }
}
