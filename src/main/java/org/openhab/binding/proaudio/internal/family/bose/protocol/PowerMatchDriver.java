/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Delivery;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.driver.Examination;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.driver.Job;
import org.openhab.binding.proaudio.internal.driver.Read;
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.Address;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.ModuleName;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.Point;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.PowerMatchTable;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.SystemTable;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Message;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;

/** A networked PowerMatch amplifier. Its output configuration tells how many channels it has. */
@NonNullByDefault
public final class PowerMatchDriver extends ControlSpaceDriver {
    static final String CONFIGURATION = "outputConfiguration";

    private static final Duration HISTORY_TIMEOUT = Duration.ofSeconds(5);
    private static final Duration STANDBY_CHECK = Duration.ofMillis(500);
    private static final int STANDBY_CHECKS = 10;

    private final AlarmMonitor alarms = new AlarmMonitor();
    private final DefaultLabels defaultLabels = new DefaultLabels();
    private final Optional<Integer> inputs;
    private final Optional<Integer> outputs;
    private final List<String> inputLabels;
    private final List<String> outputLabels;
    private final List<Integer> groups;
    private String configuration = "";
    private boolean standby;

    /** A request went unanswered, and the amplifier has not said since that it is awake. */
    private boolean unanswered;

    public PowerMatchDriver(Settings settings) {
        super(settings, module -> Message.of("bose.unknown-amplifier-label", module));
        inputs = settings.integer("inputs", 1, PowerMatchTable.MAX_CHANNELS);
        outputs = settings.integer("outputs", 1, PowerMatchTable.MAX_CHANNELS);
        Set<String> seen = new HashSet<>();
        inputLabels = labels(settings, "inputLabels", seen);
        outputLabels = labels(settings, "outputLabels", seen);
        groups = SystemTable.groups(settings);
    }

    @Override
    public Catalog<Point> largestCatalog() {
        return layout(Collections.nCopies(PowerMatchTable.MAX_CHANNELS, "IN")).catalog();
    }

    @Override
    public CompletableFuture<?> ping(Exchange exchange) {
        return Requests.read(exchange, Address.STANDBY)
                .thenAccept(text -> wasRead(exchange.context(), Address.STANDBY, text));
    }

    @Override
    public Message silence(String peer) {
        return Message.of("bose.amplifier-silent", peer);
    }

    @Override
    public List<Read<Point>> plan(List<Parameter<Point>> parameters) {
        List<Read<Point>> reads = new ArrayList<>(super.plan(
                parameters.stream().filter(Predicate.not(AlarmMonitor::covers)).toList()));
        List<Parameter<Point>> aboutAlarms =
                parameters.stream().filter(AlarmMonitor::covers).toList();
        if (unanswered && parameters.stream().noneMatch(parameter -> parameter.role() == Role.STANDBY)) {
            // Its loss must not fail the reads that were asked for.
            reads.add(Read.of(List.of(), exchange -> ping(exchange).handle((answer, failure) -> true)));
        }
        if (!aboutAlarms.isEmpty()) {
            reads.add(0, Read.of(aboutAlarms, alarms::read));
        }
        return reads;
    }

    @Override
    public CompletableFuture<Delivery> write(Exchange exchange, Parameter<Point> parameter, Value value) {
        CompletableFuture<Delivery> sent = super.write(exchange, parameter, value);
        return parameter.role() == Role.STANDBY
                ? sent.thenCompose(done -> awaitStandby(exchange, parameter.address(), value, STANDBY_CHECKS))
                : sent;
    }

    @Override
    public boolean pushes(Parameter<Point> parameter) {
        return AlarmMonitor.covers(parameter) || super.pushes(parameter);
    }

    @Override
    public Examination examination() {
        Job<String> history = this::alarmHistory;
        return new ControlSpaceExamination(List.of(history), ControlSpaceExamination.amplifierPoints());
    }

    /** Also resets the fault output. Whatever still holds is raised again. */
    public CompletableFuture<Void> clearAlarms(Exchange exchange) {
        return alarms.clear(exchange);
    }

    /** One line for each entry, as the unit words it. */
    public CompletableFuture<String> alarmHistory(Exchange exchange) {
        return exchange.ask(Request.of(Requests.frame("GH"), Reply.History.class, history -> true)
                        .within(HISTORY_TIMEOUT))
                .thenApply(history -> String.join("\n", history.entries()));
    }

    public CompletableFuture<Void> clearAlarmHistory(Exchange exchange) {
        return exchange.ask(Requests.acknowledged("CH"))
                .thenAccept(reply -> Requests.unlessRefused(reply, "to clear its alarm history"));
    }

    @Override
    CompletableFuture<Identity> identify(Exchange exchange) {
        alarms.connected();
        return Requests.read(exchange, Address.IP_ADDRESS)
                .thenCompose(address -> Requests.readOptional(exchange, Address.OUTPUT_CONFIGURATION, 3))
                .thenCompose(answer -> {
                    configuration = answer.orElseGet(() -> configuration);
                    if (configuration.isEmpty() && outputs.isEmpty()) {
                        throw ControlException.misconfigured(Message.of("bose.no-amplifier"));
                    }
                    requireChannels("inputs", inputs);
                    requireChannels("outputs", outputs);
                    Map<String, String> properties =
                            configuration.isEmpty() ? Map.of() : Map.of(CONFIGURATION, configuration);
                    return defaultLabels
                            .survey(exchange, layout(modes()).unlabelledOutputs())
                            .thenApply(labels -> {
                                Map<String, String> facts = new HashMap<>(properties);
                                facts.putAll(labels);
                                return new Identity(properties, facts);
                            });
                });
    }

    @Override
    Catalog<Point> table(Identity identity) {
        configuration = identity.facts().getOrDefault(CONFIGURATION, "");
        defaultLabels.use(identity);
        PowerMatchTable table = layout(modes());
        Catalog<Point> catalog = table.catalog();
        alarms.use(catalog, table.outputs());
        return catalog;
    }

    @Override
    List<Address> labelChecks() {
        return layout(modes()).labelChecks();
    }

    @Override
    public void resync() {
        super.resync();
        unanswered = true;
    }

    /** What an amplifier answers in standby is not documented. If it left anything out, all is read anew. */
    @Override
    void wasRead(DriverContext context, Address address, String text) {
        if (address.equals(Address.STANDBY)) {
            boolean wasStandby = standby;
            standby = "S".equals(text);
            boolean missedSomething = wasStandby && !standby && unanswered;
            unanswered &= standby;
            if (missedSomething) {
                context.reconnect();
            }
        }
    }

    @Override
    void unasked(Reply reply, DriverContext context) {
        if (!alarms.received(reply, context)) {
            super.unasked(reply, context);
        }
    }

    /** The change takes a time that the vendor does not state. */
    private CompletableFuture<Delivery> awaitStandby(Exchange exchange, Point point, Value wanted, int checksLeft) {
        return exchange.pause(STANDBY_CHECK)
                .thenCompose(done -> Requests.readOptional(exchange, point.address(), 1))
                .thenCompose(held -> {
                    if (held.map(point.format()::read).equals(Optional.of(wanted))) {
                        return completedFuture(Delivery.CONFIRMED);
                    }
                    return checksLeft > 1
                            ? awaitStandby(exchange, point, wanted, checksLeft - 1)
                            : completedFuture(Delivery.SENT);
                });
    }

    private void requireChannels(String setting, Optional<Integer> wanted) {
        int present = modes().size();
        if (present > 0 && wanted.orElse(present) > present) {
            throw new SettingException(setting, wanted.get(), Message.of("bose.channel-count", present));
        }
    }

    private List<String> modes() {
        return configuration.isEmpty() ? List.of() : List.of(configuration.split(","));
    }

    private PowerMatchTable layout(List<String> modes) {
        int outputCount = outputs.orElse(modes.size());
        int inputCount = inputs.orElse(modes.isEmpty() ? outputCount : modes.size());
        return new PowerMatchTable(
                inputCount, outputCount, modes, inputLabels, outputLabels, defaultLabels.outputs(), groups);
    }

    private static List<String> labels(Settings settings, String name, Set<String> seen) {
        List<String> labels = settings.labels(name);
        if (labels.size() > PowerMatchTable.MAX_CHANNELS) {
            throw new SettingException(name, String.join(", ", labels), Message.of("bose.label-count"));
        }
        for (String label : labels) {
            if (!label.isEmpty() && !ModuleName.isSafe(label)) {
                throw new SettingException(name, label, ModuleName.ALLOWED);
            }
            if (!label.isEmpty() && !seen.add(label)) {
                throw new SettingException(name, label, Message.of("bose.label-once"));
            }
        }
        return labels;
    }
}
