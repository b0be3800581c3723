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
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Delivery;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.driver.Read;
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.driver.retry.Retry;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.AmplifierLayout;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.Groups;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.ModuleVariants;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.ModuleName;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Point;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Reply;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;

/** What Bose's amplifiers share: standby, the labels of their channels, and the alarm log. */
@NonNullByDefault
public abstract class AmplifierDriver extends ControlSpaceDriver {
    private static final Duration HISTORY_TIMEOUT = Duration.ofSeconds(5);

    private final DefaultLabels defaultLabels = new DefaultLabels();
    private final List<String> inputLabels;
    private final List<String> outputLabels;
    private final Groups groups;
    private Identity known = Identity.UNKNOWN;
    private boolean standby;

    /** A request went unanswered, and the amplifier has not said since that it is awake. */
    private boolean unanswered;

    /** It was in standby when it was connected, and would not say what it is. */
    private boolean asleep;

    AmplifierDriver(Settings settings, int maxChannels, List<ModuleVariants> variants) {
        super(settings, module -> Message.of("bose.unknown-amplifier-label", module), variants);
        Set<String> seen = new HashSet<>();
        inputLabels = labels(settings, "inputLabels", maxChannels, seen);
        outputLabels = labels(settings, "outputLabels", maxChannels, seen);
        groups = Groups.of(settings);
    }

    /**
     * Makes sure that this is the kind of amplifier meant.
     *
     * @return what it told; empty if it is in standby and told nothing
     */
    abstract CompletableFuture<Optional<Identity>> recognise(Exchange exchange, boolean inStandby);

    abstract AmplifierLayout layout();

    @Override
    public Catalog<Point> setUpFor(Identity identity) {
        known = identity;
        defaultLabels.use(identity);
        return super.setUpFor(identity);
    }

    @Override
    public CompletableFuture<?> ping(Exchange exchange) {
        return exchange.ask(Requests.query(Address.STANDBY).within(Requests.PING_TIMEOUT))
                .thenAccept(reply -> wasRead(exchange.context(), Address.STANDBY, reply.text()));
    }

    @Override
    public List<Read<Point>> plan(List<Parameter<Point>> parameters) {
        List<Read<Point>> reads = new ArrayList<>(super.plan(parameters));
        if (unanswered && parameters.stream().noneMatch(parameter -> parameter.role() == Role.STANDBY)) {
            // Its loss must not fail the reads that were asked for.
            reads.add(Read.of(List.of(), exchange -> ping(exchange).handle((answer, failure) -> true)));
        }
        return reads;
    }

    @Override
    public CompletableFuture<Delivery> write(Exchange exchange, Parameter<Point> parameter, Value value) {
        CompletableFuture<Delivery> sent = super.write(exchange, parameter, value);
        return parameter.role() == Role.STANDBY ? sent.thenApply(done -> Delivery.PENDING) : sent;
    }

    @Override
    public void resync() {
        super.resync();
        unanswered = true;
    }

    /** One line for each entry, as the unit words it. */
    public CompletableFuture<String> alarmHistory(Exchange exchange) {
        return Retry.unlessSilent(exchange.ask(Request.of(Requests.frame("GH"), Reply.History.class, history -> true)
                        .within(HISTORY_TIMEOUT)))
                .thenApply(history -> String.join(
                        "\n",
                        history.orElseThrow(() ->
                                        ControlException.refused("The amplifier sent no alarm log; it may be empty"))
                                .entries()));
    }

    public CompletableFuture<Void> clearAlarmHistory(Exchange exchange) {
        return exchange.ask(Requests.acknowledged("CH"))
                .thenAccept(reply -> Requests.unlessRefused(reply, "to clear its alarm history"));
    }

    /** What an amplifier answers in standby is not documented, beyond GY. */
    @Override
    CompletableFuture<Identity> identify(Exchange exchange) {
        return Retry.orIfSilent(Requests.read(exchange, Address.STANDBY), () -> ruleOutProcessor(exchange))
                .thenCompose(text -> {
                    setStandby(exchange.context(), text);
                    return recognise(exchange, standby);
                })
                .thenCompose(told -> {
                    asleep = told.isEmpty();
                    if (told.isEmpty()) {
                        return CompletableFuture.completedFuture(known);
                    }
                    return defaultLabels
                            .survey(exchange, layout().unlabelledOutputs())
                            .thenApply(labels -> {
                                Map<String, String> facts =
                                        new HashMap<>(told.get().facts());
                                facts.putAll(labels);
                                return new Identity(told.get().properties(), facts);
                            });
                });
    }

    @Override
    boolean tellsOfItself() {
        return !asleep;
    }

    @Override
    CompletableFuture<Void> survey(Exchange exchange) {
        return asleep ? CompletableFuture.allOf() : super.survey(exchange);
    }

    @Override
    List<Address> labelChecks(Identity identity) {
        return asleep ? List.of() : layout().labelChecks();
    }

    /** If it left anything out in standby, all is read anew once it is awake. */
    @Override
    void wasRead(DriverContext context, Address address, String text) {
        if (address.equals(Address.STANDBY)) {
            boolean missedSomething = standby && unanswered;
            setStandby(context, text);
            if (missedSomething && !standby) {
                context.reconnect();
            }
        }
    }

    final AmplifierLayout layout(int inputs, int outputs) {
        return new AmplifierLayout(inputs, outputs, inputLabels, outputLabels, defaultLabels.outputs(), groups);
    }

    private void setStandby(DriverContext context, String text) {
        standby = "S".equals(text);
        unanswered &= standby;
        unansweredAddresses.setStandby(context, standby);
    }

    /** A unit that tells its address but no standby state is no amplifier. */
    private static CompletableFuture<String> ruleOutProcessor(Exchange exchange) {
        return exchange.ask(Requests.query(Address.IP_ADDRESS).within(Requests.OPTIONAL_TIMEOUT))
                .thenCompose(address -> Requests.readOptional(exchange, Address.STANDBY, 3))
                .thenApply(text ->
                        text.orElseThrow(() -> ControlException.misconfigured(Message.of("bose.no-amplifier"))));
    }

    private static List<String> labels(Settings settings, String name, int most, Set<String> seen) {
        List<String> labels = settings.labels(name);
        if (labels.size() > most) {
            throw new SettingException(name, String.join(", ", labels), Message.of("bose.label-count", most));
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
