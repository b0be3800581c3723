/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.driver.CheckupQuestions;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Delivery;
import org.openhab.binding.proaudio.internal.driver.Driver;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.driver.KnownUnit;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.driver.Read;
import org.openhab.binding.proaudio.internal.driver.Reporter;
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.driver.retry.Retry;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.DspLayouts;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Field;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.FloatOrder;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.MacAddress;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.OptionId;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.UnitLayouts;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.WireOption;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.WriteOnlyOptions;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.wire.Frames;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.wire.Login;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.wire.Packer;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;

/** An Ashly NE or PE unit over UDP. */
@NonNullByDefault
public final class AshlyNeDriver implements Driver<Field> {
    /** A small embedded stack is at the other end. */
    static final Pacing PACING = new Pacing(Duration.ZERO, Duration.ZERO, 4);

    private static final String UNREADABLE = "unreadable";
    private static final int MOST_NAMED = 4;

    private final KnownUnit knownUnit;
    private final Optional<MacAddress> configuredMac;
    private final TableSettings tableSettings;
    private final Login login;
    private final Presets presets;
    private final Crosspoints crosspoints = new Crosspoints();
    private final FloatOrder floats = new FloatOrder();
    private final Map<String, String> findings = new TreeMap<>();
    private Table table;
    private @Nullable Servers servers;
    private @Nullable UpdateLease subscription;
    private boolean missedReply;

    /** @throws SettingException for a setting that cannot be used */
    public AshlyNeDriver(Settings settings) {
        knownUnit = KnownUnit.byMacAddress(
                settings,
                text -> MacAddress.parse(text)
                        .orElseThrow(() -> new SettingException(Identity.MAC_ADDRESS, text, Message.of("ashly-ne.mac")))
                        .toString());
        configuredMac = knownUnit.configured().flatMap(MacAddress::parse);
        tableSettings = TableSettings.of(settings);
        login = Login.of(settings);
        presets = new Presets(settings, findings);
        table = Table.of(Identity.UNKNOWN, tableSettings);
    }

    /** What a unit can do beyond its parameters. */
    public Operations operations(Exchange exchange) {
        return new Operations(exchange, servers(), table);
    }

    @Override
    public Catalog<Field> setUpFor(Identity identity) {
        table = Table.of(identity, tableSettings);
        presets.setCount(table.inventory().presets());
        return table.catalog();
    }

    @Override
    public Catalog<Field> largestCatalog() {
        return Table.largest(tableSettings).catalog();
    }

    @Override
    public Pacing pacing() {
        return PACING;
    }

    @Override
    public CompletableFuture<Identity> connect(Exchange exchange) {
        return find(exchange)
                .thenCompose(found -> checkLogin(exchange, found)
                        .thenCompose(checked -> introduce(exchange, found))
                        .thenCompose(unit -> presets.survey(exchange, found)
                                .thenCompose(count -> new BlockDetection(exchange, found, tableSettings)
                                        .take(unit.product(), count, table.inventory()))
                                .thenCompose(inventory -> subscribe(exchange, found.mac())
                                        .thenApply(sent -> new Identity(unit.properties(), inventory.facts())))));
    }

    @Override
    public Optional<KnownUnit> knownUnit() {
        return Optional.of(knownUnit);
    }

    @Override
    public CompletableFuture<?> ping(Exchange exchange) {
        return servers().heartbeat(exchange);
    }

    @Override
    public Message silence(String peer) {
        return configuredMac
                .map(mac -> Message.of("ashly-ne.silent-with-mac", peer, mac))
                .orElseGet(() -> Message.of("ashly-ne.silent", peer));
    }

    @Override
    public List<Read<Field>> plan(List<Parameter<Field>> parameters) {
        Servers current = servers;
        int capacity =
                current == null ? Servers.CAPACITY : current.splittingReader().capacity();
        return table.pack(parameters, capacity).stream()
                .map(load -> Read.of(load.items(), exchange -> read(exchange, load)))
                .toList();
    }

    private CompletableFuture<Void> read(Exchange exchange, Packer.Load<Parameter<Field>> load) {
        Reporter reporter = crosspoints.checkingWrites(exchange);
        SplittingReader splittingReader = servers().splittingReader();
        int dropped = splittingReader.dropped().size();
        return splittingReader
                .poll(exchange, load.addresses(), table.inventory()::length)
                .thenAccept(replies -> report(reporter, load.items(), replies))
                .whenComplete((done, failure) -> {
                    if (splittingReader.dropped().size() != dropped) {
                        nameUnreadable(exchange.context());
                    }
                });
    }

    @Override
    public CompletableFuture<Delivery> write(Exchange exchange, Parameter<Field> parameter, Value value) {
        if (Crosspoints.covers(parameter.address())) {
            return crosspoints.write(operations(exchange), parameter, value).thenApply(sent -> Delivery.SENT);
        }
        if (parameter.role() != Role.PRESET) {
            return operations(exchange)
                    .change(parameter, value)
                    .thenApply(sent -> parameter.role() == Role.STANDBY ? Delivery.PENDING : Delivery.SENT);
        }
        // A preset may place other blocks, and the unit tells every controller of that but the one that recalled it.
        return presets.recall(exchange, servers(), table, parameter.address(), value.asInt())
                .whenComplete((delivery, failure) -> surveyAgain(exchange.context()));
    }

    /** Only steps down are relative: the network may double a datagram, and two steps up could pass the limit. */
    @Override
    public CompletableFuture<Delivery> step(Exchange exchange, Parameter<Field> fader, Value from, Value to) {
        Field field = fader.address();
        boolean isStepped = field.slot().name().equals(Role.GAIN.id())
                && (field.layout() == DspLayouts.GAIN || field.layout() == UnitLayouts.ATTENUATOR_GAIN)
                && table.inventory()
                        .product()
                        .steppedOption()
                        .equals(Optional.of(field.option().id()));
        Optional<WireOption> step = isStepped && to.asDouble() < from.asDouble()
                ? WriteOnlyOptions.step(
                        field.option(),
                        Value.of(to.asDouble() - from.asDouble()).asDouble())
                : Optional.empty();
        return step.map(option -> servers().writeOnce(exchange, option).thenApply(done -> Delivery.SENT))
                .orElseGet(() -> write(exchange, fader, to));
    }

    /** The document's own way to mute several channels is one option for each in one message. */
    @Override
    public Optional<Request<?>> joinMutes(List<byte[]> frames) {
        List<WireOption> mutes = frames.stream()
                .flatMap(frame -> Frames.written(frame).stream())
                .filter(option -> option.id() == OptionId.MUTE && option.at(option.length() - 1) != 0)
                .toList();
        return mutes.size() > 1 ? Optional.of(servers().setOnce(mutes)) : Optional.empty();
    }

    @Override
    public Object block(Parameter<Field> parameter) {
        return parameter.address().option();
    }

    /** Everyday values are polled all the same: they fit in the datagram for the alarms, and a push can be lost. */
    @Override
    public boolean pushes(Parameter<Field> parameter) {
        return !parameter.everyday()
                && parameter.access().writable()
                && parameter.address().option().id() != OptionId.LOGIC_STATE;
    }

    @Override
    public Map<String, String> findings() {
        Map<String, String> all = new TreeMap<>(findings);
        Servers current = servers;
        if (current != null && current.splittingReader().capacity() < Servers.CAPACITY) {
            all.put(
                    "long replies",
                    "spoilt; at most " + current.splittingReader().capacity() + " bytes of options are asked for");
        }
        if (crosspoints.usesWholeMixer()) {
            all.put("crosspoints", "74 and 75 were not taken; 13 is used");
        }
        if (floats.isLowByteFirst()) {
            all.put("floats", "low byte first");
        }
        return all;
    }

    @Override
    public void resync() {
        missedReply = true;
    }

    @Override
    public byte[] masked(byte[] bytes) {
        return Frames.masked(bytes);
    }

    @Override
    public CheckupQuestions checkupQuestions() {
        return new AshlyNeCheckupQuestions(this::servers, floats);
    }

    @Override
    public void received(byte[] bytes, DriverContext context) {
        Frames.Inbound inbound = Frames.parse(bytes).orElse(null);
        if (inbound == null) {
            return;
        }
        context.offer(inbound);
        UpdateLease current = subscription;
        if (current == null || !inbound.mac().equals(servers().mac())) {
            return;
        }
        if (inbound instanceof Frames.Expiry) {
            current.renewSoon(context, context::refresh);
        } else if (missedReply) {
            // A reboot that is too short to take the thing offline still ends the subscription.
            missedReply = false;
            current.renewSoon(context, () -> {});
        }
        if (inbound instanceof Frames.Values values && Servers.isUpdate(values)) {
            // A garbled reply has lost its marks, and only its first option surely begins where it seems to.
            List<WireOption> options = values.options();
            int trusted = options.size() <= 1 || Frames.isWhole(bytes, values) ? options.size() : 1;
            for (int index = 0; index < trusted; index++) {
                pushed(options.get(index), context);
            }
        }
    }

    private Servers servers() {
        Servers current = servers;
        if (current == null) {
            throw ControlException.disconnected();
        }
        return current;
    }

    /** Tries the address that worked last, then the one that the unit gives, then the configured one. */
    private CompletableFuture<Servers> find(Exchange exchange) {
        Servers known = servers;
        Supplier<CompletableFuture<Servers>> asked = () -> Retry.orIfSilent(
                Servers.askForMac(exchange).thenCompose(mac -> confirmTold(exchange, mac)),
                () -> confirm(exchange, configuredMac.orElseThrow(ControlException::timeout)));
        return known == null ? asked.get() : Retry.orIfSilent(confirm(exchange, known.mac()), asked);
    }

    /** Only the place of the address in the answer to the query is known, and not for every product. */
    private CompletableFuture<Servers> confirmTold(Exchange exchange, MacAddress mac) {
        return Retry.orIfSilent(confirm(exchange, mac), () -> {
            if (configuredMac.isPresent()) {
                throw ControlException.timeout();
            }
            return Servers.askForMac(exchange)
                    .thenCompose(again -> confirm(exchange, again).exceptionally(ControlException.onTimeout(() -> {
                        throw ControlException.absent(Message.of("ashly-ne.mac-unusable", again));
                    })));
        });
    }

    private static CompletableFuture<Servers.Introduction> introduce(Exchange exchange, Servers found) {
        return Retry.orIfSilent(
                found.introduce(exchange),
                () -> found.proveLink(exchange)
                        .thenCompose(clean -> Retry.orIfSilent(
                                found.introduceBriefly(exchange),
                                () -> found.proveLink(exchange).thenApply(stillClean -> {
                                    throw ControlException.refused("It does not tell its device information");
                                }))));
    }

    /** The same unit keeps its marks, since commands go on while it is surveyed again. */
    private CompletableFuture<Servers> confirm(Exchange exchange, MacAddress mac) {
        Servers known = servers;
        Servers candidate = known != null && known.mac().equals(mac) ? known : new Servers(mac, login);
        return candidate.heartbeat(exchange).thenApply(alive -> {
            knownUnit.require(Optional.of(mac.toString()));
            servers = candidate;
            return candidate;
        });
    }

    /** A write without options changes nothing. The document does not promise it an acknowledgment. */
    private CompletableFuture<?> checkLogin(Exchange exchange, Servers found) {
        return login.isWorthChecking()
                ? Retry.isAnswered(found.write(exchange))
                : CompletableFuture.completedFuture(true);
    }

    private CompletableFuture<Void> subscribe(Exchange exchange, MacAddress mac) {
        UpdateLease fresh = new UpdateLease(mac);
        subscription = fresh;
        missedReply = false;
        exchange.context().later(Duration.ZERO, online -> {
            presets.publishNames(online.context());
            nameUnreadable(online.context());
            servers().splittingReader().retryLater(online.context());
            return CompletableFuture.completedFuture(true);
        });
        return fresh.start(exchange);
    }

    private void nameUnreadable(DriverContext context) {
        List<String> options =
                table.describeUnreadable(servers().splittingReader().dropped());
        if (options.isEmpty()) {
            findings.remove("unreadable options");
            context.clearWarning(UNREADABLE);
            return;
        }
        findings.put("unreadable options", String.join(", ", options));
        String first = options.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
        context.warn(
                UNREADABLE, Message.of("ashly-ne.unreadable", options.size() > MOST_NAMED ? first + ", ..." : first));
    }

    private void report(Reporter reporter, List<Parameter<Field>> parameters, Map<WireOption, WireOption> replies) {
        boolean hasAlarms = false;
        for (Parameter<Field> parameter : parameters) {
            if (parameter.role() == Role.PRESET) {
                reporter.report(parameter, presets.current(parameter.address().decode(replies)));
            } else if (parameter.role() == Role.STANDBY) {
                reporter.report(parameter, table.standby().state(replies));
            } else if (Alarms.isSummary(parameter)) {
                hasAlarms = true;
            } else {
                reporter.report(parameter, floats.decode(parameter.address(), replies));
            }
        }
        if (hasAlarms) {
            table.alarms().active(replies).ifPresent(reporter::reportAlarms);
        }
    }

    private void pushed(WireOption option, DriverContext context) {
        WireOption address = option.address();
        servers().noteTold(option);
        table.standby().pushed(option, context);
        for (Parameter<Field> parameter : table.in(address)) {
            if (parameter.role() != Role.STANDBY && parameter.address().isIn(option.length())) {
                context.report(parameter, floats.decode(parameter.address(), Map.of(address, option)));
            }
        }
        if (option.id() == OptionId.DEVICE_MODIFIED) {
            if (option.length() > 0) {
                presets.recalledElsewhere(option.at(0));
            }
            context.reconnect();
        } else if (option.id() == OptionId.PRESET_NAME) {
            if (presets.learn(option)) {
                presets.publishNames(context);
            }
            context.refresh(table.catalog().parameter(Parameter.PRESET).stream().toList());
        } else if (table.alarms().options().contains(address)) {
            context.refresh(table.alarms().parameters());
        }
    }

    /** By way of a job, which is dropped if the unit has gone offline meanwhile. */
    private static void surveyAgain(DriverContext context) {
        context.later(Duration.ZERO, exchange -> {
            context.reconnect();
            return CompletableFuture.completedFuture(true);
        });
    }
}
