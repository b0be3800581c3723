/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.CheckupQuestions;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Delivery;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.driver.retry.Retry;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.ProcessorTable;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Point;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Reply;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Option;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.settings.Settings;

/** A ControlSpace processor: an ESP, an EX or a CSP. */
@NonNullByDefault
public final class EspDriver extends ControlSpaceDriver {
    /** A CSP is said to lose commands that come faster. */
    private static final Pacing CSP_PACING = Pacing.oneAtATime(Duration.ofMillis(100));

    private static final Duration SECOND_QUESTION = Duration.ofSeconds(1);

    private final ProcessorTable table;
    private final BootPause restart = new BootPause();
    private Map<String, String> factsOfCatalog = Map.of();
    private Catalog<Point> catalog;

    /** What the unit has answered when asked whether it is there; a NAK will do. */
    private Address signOfLife = Address.PARAMETER_SET;

    /** From then on a silent unit is asked nothing else, since it may be booting. */
    private boolean answersGs;

    private int modulesTried;

    public EspDriver(Settings settings) {
        this(settings, new ProcessorTable(settings));
    }

    private EspDriver(Settings settings, ProcessorTable table) {
        super(settings, module -> Message.of("bose.unknown-label", module), table.variants());
        this.table = table;
        catalog = table.catalog(factsOfCatalog);
    }

    @Override
    public Catalog<Point> largestCatalog() {
        return table.variants().isEmpty() ? catalog : table.largestCatalog();
    }

    @Override
    public CompletableFuture<Identity> connect(Exchange exchange) {
        catalog.parameters().forEach(parameter -> nameSourceZero(exchange.context(), parameter));
        return super.connect(exchange);
    }

    @Override
    public CompletableFuture<?> ping(Exchange exchange) {
        return tryOut(exchange, signOfLife, Requests.PING_TIMEOUT);
    }

    @Override
    public Message silence(String peer) {
        return table.isCsp() ? Message.of("bose.csp-silent", peer) : Message.of("bose.esp-silent", peer);
    }

    @Override
    public CheckupQuestions checkupQuestions() {
        return ControlSpaceCheckupQuestions.ofProcessor(variantsFound("Kind of each mic mixer, AGC and matrix"));
    }

    @Override
    public Pacing pacing() {
        return restart.pacing(actsAsCsp() ? super.pacing().strictest(CSP_PACING) : super.pacing());
    }

    @Override
    public CompletableFuture<Delivery> write(Exchange exchange, Parameter<Point> parameter, Value value) {
        CompletableFuture<Delivery> sent = super.write(exchange, parameter, value);
        Optional<Parameter<Point>> automatic =
                catalog.parameter(parameter.group().id() + "#auto-volume");
        return parameter.role() == Role.GAIN && automatic.isPresent()
                ? sent.exceptionallyCompose(failure -> explain(exchange, automatic.get(), ControlException.of(failure)))
                : sent;
    }

    @Override
    public CompletableFuture<Void> reboot(Exchange exchange) {
        return restart.begin(exchange, () -> super.reboot(exchange));
    }

    @Override
    public boolean needsQuiet(long now) {
        return restart.isQuietAt(now);
    }

    /** Nothing is asked during the quiet, so no reply is overdue: the line has opened anew. */
    @Override
    public void resync() {
        super.resync();
        restart.end();
    }

    @Override
    CompletableFuture<Identity> identify(Exchange exchange) {
        return restart.await(exchange, exchange.context()::nanoTime)
                .thenCompose(done -> findSignOfLife(exchange))
                .thenApply(sign -> {
                    signOfLife = sign;
                    answersGs |= sign.module() == null;
                    if (table.isBare()) {
                        exchange.context()
                                .warn(
                                        "bare",
                                        table.model().isEmpty()
                                                ? Message.of("bose.set-model")
                                                : Message.of("bose.set-modules"));
                    }
                    return new Identity(
                            table.model()
                                    .map(model -> Map.of(Identity.MODEL, model.name()))
                                    .orElse(Map.of()),
                            Map.of());
                });
    }

    @Override
    boolean tellsOfItself() {
        return !actsAsCsp();
    }

    @Override
    Catalog<Point> table(Identity identity) {
        if (!identity.facts().equals(factsOfCatalog)) {
            factsOfCatalog = identity.facts();
            catalog = table.catalog(factsOfCatalog);
        }
        return catalog;
    }

    @Override
    List<Address> labelChecks(Identity identity) {
        return table.labelChecks(identity.facts());
    }

    @Override
    void unasked(Reply reply, DriverContext context) {
        if (reply instanceof Reply.Ready) {
            restart.end();
        }
        super.unasked(reply, context);
    }

    private boolean actsAsCsp() {
        return table.isCsp() || signOfLife.module() != null;
    }

    /** A CSP may ignore GS, or a label that it lacks, so each attempt asks for both, and for another module. */
    private CompletableFuture<Address> findSignOfLife(Exchange exchange) {
        List<Address> checks = table.labelChecks(factsOfCatalog);
        Address module =
                checks.isEmpty() ? Address.ANY_MODULE : checks.get(Math.floorMod(modulesTried++, checks.size()));
        if (table.isCsp()) {
            return Retry.orIfSilent(
                    tryOut(exchange, module, Requests.TIMEOUT),
                    () -> tryOut(exchange, Address.PARAMETER_SET, SECOND_QUESTION));
        }
        CompletableFuture<Address> usual = tryOut(exchange, Address.PARAMETER_SET, Requests.TIMEOUT);
        if (answersGs) {
            return usual;
        }
        // The unit may have come back between the two questions.
        return Retry.orIfSilent(
                usual,
                () -> tryOut(exchange, module, SECOND_QUESTION)
                        .thenCompose(answered -> Requests.readOptional(exchange, Address.PARAMETER_SET, 2))
                        .thenApply(set -> set.isPresent() ? Address.PARAMETER_SET : module));
    }

    private static void nameSourceZero(DriverContext context, Parameter<Point> parameter) {
        if (parameter.role() == Role.SOURCE
                && parameter.scale() instanceof Numeric sources
                && sources.steps().min() == 0) {
            context.options(
                    parameter.id(),
                    IntStream.range(0, sources.steps().count())
                            .mapToObj(source ->
                                    new Option(Integer.toString(source), source == 0 ? "None" : "Source " + source))
                            .toList());
        }
    }

    private static CompletableFuture<Address> tryOut(Exchange exchange, Address address, Duration timeout) {
        return exchange.ask(Requests.moduleQuery(address).within(timeout)).thenApply(reply -> address);
    }

    private static CompletableFuture<Delivery> explain(
            Exchange exchange, Parameter<Point> automatic, ControlException refusal) {
        if (refusal.reason() != ControlException.Reason.REFUSED) {
            return CompletableFuture.failedFuture(refusal);
        }
        Point point = automatic.address();
        return exchange.ask(Requests.moduleQuery(point.address())).handle((reply, failure) -> {
            throw reply instanceof Reply.Value value
                            && Value.ON.equals(point.format().read(value.text()))
                    ? ControlException.refused("The unit takes no level while " + automatic.id() + " is ON")
                    : refusal;
        });
    }
}
