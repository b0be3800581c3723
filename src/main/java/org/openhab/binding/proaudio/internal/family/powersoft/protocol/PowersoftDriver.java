/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft.protocol;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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
import org.openhab.binding.proaudio.internal.driver.Job;
import org.openhab.binding.proaudio.internal.driver.KnownUnit;
import org.openhab.binding.proaudio.internal.driver.Pacing;
import org.openhab.binding.proaudio.internal.driver.Read;
import org.openhab.binding.proaudio.internal.driver.Reporter;
import org.openhab.binding.proaudio.internal.model.Alarm;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;

/** Speaks Powersoft's third-party protocol over UDP: every call is answered, and nothing is pushed. */
@NonNullByDefault
public final class PowersoftDriver implements Driver<Address> {
    private static final String CHANNELS = "channels";
    private static final String PRESET_WARNING = "preset";
    private static final String LEVELS_WARNING = "levels";
    private static final Duration LOOK_AGAIN = Duration.ofSeconds(2);
    private static final String OCCUPIED = "; if the slot is in use, remove its preset first";

    private final Optional<Integer> inputs;
    private final Optional<Integer> outputs;
    private final boolean keepGroups;
    private final boolean writeMulti;
    private final KnownUnit knownUnit;
    private final CallSender caller = new CallSender();
    private final Presets presets = new Presets(caller);
    private final Map<String, String> findings = new TreeMap<>();
    private final LineMonitor lines = new LineMonitor(caller);
    private final Gains gains;
    private Alarms alarms = new Alarms(caller);
    private LoadStatus loadStatus = new LoadStatus(caller);
    private Standby standby = new Standby(caller);
    private int channels;
    private Optional<String> serialNumber = Optional.empty();
    private boolean garbled;

    public PowersoftDriver(Settings settings) {
        inputs = settings.integer("inputs", 0, Parameters.MOST_CHANNELS);
        outputs = settings.integer("outputs", 1, Parameters.MOST_CHANNELS);
        knownUnit = KnownUnit.bySerialNumber(settings);
        keepGroups = settings.flag("keepGroups", true);
        writeMulti = settings.flag("writeMulti", false);
        gains = new Gains(caller, writeMulti, findings);
    }

    @Override
    public Pacing pacing() {
        return Pacing.FREE;
    }

    @Override
    public Catalog<Address> setUpFor(Identity identity) {
        channels =
                identity.count(CHANNELS).filter(PowersoftDriver::isChannelCount).orElse(0);
        return catalog(channels);
    }

    @Override
    public Catalog<Address> largestCatalog() {
        return catalog(Parameters.MOST_CHANNELS);
    }

    private Catalog<Address> catalog(int count) {
        return new Parameters(inputs.orElse(count), outputs.orElse(count), keepGroups, writeMulti).catalog();
    }

    @Override
    public CompletableFuture<Identity> connect(Exchange exchange) {
        garbled = false;
        return countChannels(exchange)
                .thenCompose(count -> askInfo(exchange).thenApply(properties -> {
                    knownUnit.require(serialNumber(properties));
                    if (!serialNumber(properties).equals(serialNumber)) {
                        serialNumber = serialNumber(properties);
                        gains.forgetTrials();
                    }
                    start(count, exchange.context());
                    return new Identity(properties, Map.of(CHANNELS, Integer.toString(channels)));
                }));
    }

    @Override
    public Optional<KnownUnit> knownUnit() {
        return Optional.of(knownUnit);
    }

    @Override
    public Optional<Job<Optional<String>>> unitIdRead() {
        return Optional.of(exchange -> askInfo(exchange).thenApply(PowersoftDriver::serialNumber));
    }

    /** Empty for an amplifier that tells its standby state alone, as one in standby might. It can still be woken. */
    private CompletableFuture<Optional<Integer>> countChannels(Exchange exchange) {
        Function<Answer, Optional<Integer>> count = levels -> Optional.of(levels.u8(1));
        return caller.read(exchange, Levels.CALL)
                .thenApply(count)
                .exceptionallyCompose(CallSender.ifUnsupported(() -> caller.once(exchange, Standby.ADDRESS.read())
                        .thenCompose(alive -> caller.readWithRetries(exchange, Levels.CALL)
                                .thenApply(count)
                                .exceptionally(CallSender.ifUnsupported(Optional::empty)))));
    }

    private void awaitLevels(DriverContext context) {
        context.later(
                LOOK_AGAIN,
                exchange -> caller.once(exchange, Levels.CALL).whenComplete((answer, failure) -> {
                    if (failure == null) {
                        context.reconnect();
                    } else {
                        awaitLevels(context);
                    }
                }));
    }

    private CompletableFuture<Map<String, String>> askInfo(Exchange exchange) {
        return caller.readWithRetries(exchange, Info.CALL)
                .thenApply(answer -> Info.of(answer).properties())
                .exceptionally(CallSender.ifUnsupported(Map::of));
    }

    private static Optional<String> serialNumber(Map<String, String> properties) {
        return Optional.ofNullable(properties.get(Identity.SERIAL_NUMBER));
    }

    /** Another amplifier may have taken the address, so what was learnt about commands is forgotten. */
    private void start(Optional<Integer> count, DriverContext context) {
        if (count.isPresent()) {
            use(count.get());
            context.clearWarning(LEVELS_WARNING);
        } else {
            findings.put("gains and mutes", "at times not told, while the standby state is");
            context.warn(LEVELS_WARNING, Message.of("powersoft.no-levels"));
            awaitLevels(context);
        }
        alarms = new Alarms(caller);
        loadStatus = new LoadStatus(caller);
        standby = new Standby(caller);
        presets.listSoon(context);
        gains.resume(context);
        lines.start(context, channels, standby, loadStatus);
    }

    private void use(int count) {
        if (!isChannelCount(count)) {
            throw ControlException.absent(Message.of("powersoft.channel-count", count));
        }
        requireChannels("inputs", inputs.orElse(0), count);
        requireChannels("outputs", outputs.orElse(0), count);
        channels = count;
    }

    private static boolean isChannelCount(int count) {
        return count >= 1 && count <= Parameters.MOST_CHANNELS;
    }

    private static void requireChannels(String setting, int wanted, int count) {
        if (wanted > count) {
            throw new SettingException(setting, wanted, Message.of("powersoft.at-most", count));
        }
    }

    @Override
    public CompletableFuture<?> ping(Exchange exchange) {
        return caller.once(exchange, Call.of(Command.PING))
                .exceptionallyCompose(failure -> caller.once(exchange, Levels.CALL))
                .exceptionallyCompose(failure -> caller.once(exchange, Standby.ADDRESS.read()));
    }

    @Override
    public Message silence(String peer) {
        return Message.of(garbled ? "device.not-understood" : "powersoft.silent", peer);
    }

    @Override
    public List<Read<Address>> plan(List<Parameter<Address>> parameters) {
        Standby.Poll poll = standby.newPoll();
        return Read.per(
                parameters,
                address -> address.read().command(),
                (exchange, command, wanted) -> command == Command.READLOADSTATUS || anyMeasuresLoad(wanted)
                        ? readLoad(exchange, poll, command, wanted)
                        : readTogether(exchange, poll, wanted));
    }

    private static boolean anyMeasuresLoad(List<Parameter<Address>> parameters) {
        for (Parameter<Address> parameter : parameters) {
            if (parameter.address().measuresLoad()) {
                return true;
            }
        }
        return false;
    }

    private CompletableFuture<Void> readLoad(
            Exchange exchange, Standby.Poll poll, Command command, List<Parameter<Address>> wanted) {
        return measurable(exchange, poll, wanted)
                .thenCompose(asked -> command == Command.READLOADSTATUS && !asked.isEmpty()
                        ? loadStatus.learnLayout(exchange).thenCompose(learnt -> readTogether(exchange, poll, asked))
                        : readTogether(exchange, poll, asked));
    }

    /** In standby, reports the load as unknown and leaves it out. */
    private CompletableFuture<List<Parameter<Address>>> measurable(
            Exchange exchange, Standby.Poll poll, List<Parameter<Address>> wanted) {
        List<Parameter<Address>> ofLoad = new ArrayList<>(wanted);
        ofLoad.removeIf(parameter -> !parameter.address().measuresLoad());
        if (ofLoad.isEmpty()) {
            return CompletableFuture.completedFuture(wanted);
        }
        return poll.isOn(exchange).thenApply(on -> {
            if (!on) {
                return wanted;
            }
            ofLoad.forEach(parameter -> exchange.report(parameter, Value.UNDEFINED));
            return wanted.stream()
                    .filter(parameter -> !parameter.address().measuresLoad())
                    .toList();
        });
    }

    /** Asks all channels at once, so that a command that the model ignores costs one timeout, not one for each. */
    private CompletableFuture<Void> readTogether(
            Exchange exchange, Standby.Poll poll, List<Parameter<Address>> parameters) {
        if (shareOneCall(parameters)) {
            return read(exchange, poll, parameters.get(0).address().read())
                    .thenAccept(answer -> report(exchange, answer, parameters));
        }
        List<CompletableFuture<?>> reads = new ArrayList<>();
        Read.group(parameters, Address::read)
                .forEach((call, wanted) ->
                        reads.add(read(exchange, poll, call).thenAccept(answer -> report(exchange, answer, wanted))));
        return CompletableFuture.allOf(reads.toArray(CompletableFuture<?>[]::new));
    }

    private static boolean shareOneCall(List<Parameter<Address>> parameters) {
        for (Parameter<Address> parameter : parameters) {
            if (!parameter.address().read().equals(parameters.get(0).address().read())) {
                return false;
            }
        }
        return !parameters.isEmpty();
    }

    private CompletableFuture<Answer> read(Exchange exchange, Standby.Poll poll, Call call) {
        return switch (call.command()) {
            case READALLALARMS2 -> alarms.read(exchange);
            case READGM -> gains.read(exchange);
            case STANDBY -> poll.read(exchange);
            case READLOADSTATUS -> loadStatus.read(exchange, call);
            default -> caller.read(exchange, call);
        };
    }

    private void report(Reporter reporter, Answer answer, List<Parameter<Address>> parameters) {
        if (parameters.get(0).address().read().equals(Alarms.CALL)) {
            List<Alarm> active = new ArrayList<>(Alarms.active(answer, channels));
            active.addAll(lines.active());
            reporter.reportAlarms(active);
        }
        for (Parameter<Address> parameter : parameters) {
            if (parameter.role() == Role.FAULT && lines.hasFault(parameter.group())) {
                reporter.report(parameter, Value.ON);
            } else if (!parameter.id().equals(Parameter.ALARMS)
                    && !parameter.id().equals(Parameter.FAULT)) {
                reporter.report(parameter, parameter.address().decoder().apply(answer));
            }
        }
    }

    @Override
    public CompletableFuture<Delivery> write(Exchange exchange, Parameter<Address> parameter, Value value) {
        Call call = parameter.address().writer().apply(value);
        if (parameter.role() == Role.PRESET) {
            return load(exchange, call, value.asInt());
        }
        if (parameter.role() == Role.GAIN) {
            return gains.write(exchange, parameter, value, gain -> caller.write(exchange, gain))
                    .thenApply(done -> Delivery.SENT);
        }
        // The other switches are echoed in a way that the document defines.
        return caller.write(exchange, call)
                .thenApply(answer -> parameter.role() == Role.STANDBY ? Delivery.PENDING : Delivery.CONFIRMED);
    }

    @Override
    public Object block(Parameter<Address> parameter) {
        return parameter.role() == Role.GAIN ? gains.block(parameter) : parameter.id();
    }

    @Override
    public Map<String, String> findings() {
        return Map.copyOf(findings);
    }

    @Override
    public CompletableFuture<Delivery> step(Exchange exchange, Parameter<Address> fader, Value from, Value to) {
        return gains.write(exchange, fader, to, call -> caller.writeOnce(exchange, call))
                .thenApply(done -> Delivery.SENT);
    }

    /** A load that goes unanswered may have happened, so the other load command is never tried in its place. */
    private CompletableFuture<Delivery> load(Exchange exchange, Call call, int slot) {
        DriverContext context = exchange.context();
        return caller.preset(exchange, call, "The amplifier refused to load preset " + slot + "; the slot may be empty")
                .whenComplete((answer, failure) -> {
                    if (failure != null
                            && keepGroups
                            && ControlException.of(failure).reason() == ControlException.Reason.TIMEOUT) {
                        context.warn(PRESET_WARNING, Message.of("powersoft.load-unanswered"));
                    }
                })
                .thenApply(answer -> {
                    context.clearWarning(PRESET_WARNING);
                    if (!presets.isListed(slot)) {
                        presets.listSoon(context);
                    }
                    return Delivery.PENDING;
                });
    }

    /** Stores the running settings in an empty slot. */
    public CompletableFuture<Void> savePreset(Exchange exchange, int slot) {
        Call call = Call.of(Command.SAVEPRESET, checked(slot));
        return presets.change(exchange, call, "The amplifier refused to save preset " + slot + OCCUPIED);
    }

    /** Stores the running settings in an empty slot, under a name. */
    public CompletableFuture<Void> savePresetAs(Exchange exchange, int slot, String name) {
        Call call = Call.savePresetAs(checked(slot), name);
        return presets.change(exchange, call, "The amplifier refused to save preset " + slot + OCCUPIED);
    }

    public CompletableFuture<Void> removePreset(Exchange exchange, int slot) {
        Call call = Call.of(Command.REMOVEPRESET, checked(slot));
        return presets.change(
                exchange, call, "The amplifier refused to remove preset " + slot + "; the slot may be empty");
    }

    private static int checked(int slot) {
        return Parameters.SLOT.accept(Value.of(slot)).asInt();
    }

    @Override
    public CheckupQuestions checkupQuestions() {
        return new PowersoftCheckupQuestions(caller);
    }

    @Override
    public void received(byte[] bytes, DriverContext context) {
        Optional<Answer> answer = Frames.decode(bytes);
        garbled = answer.isEmpty();
        answer.ifPresent(context::offer);
    }
}
