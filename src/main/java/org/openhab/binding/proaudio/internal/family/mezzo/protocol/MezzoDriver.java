/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo.protocol;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.openhab.binding.proaudio.internal.driver.Request;
import org.openhab.binding.proaudio.internal.driver.retry.Retry;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Polling;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;

/** Speaks the Mezzo's PBus over UDP: reads and writes of its memory. The amplifier speaks only when asked. */
@NonNullByDefault
public final class MezzoDriver implements Driver<Address> {
    private static final String CHANNELS = "channels";
    private static final String MODEL_WARNING = "model";
    private static final String ZONE_MUTE_WARNING = "zone-mute";
    private static final Duration BLINK_TIME = Duration.ofSeconds(10);
    private static final Value RESTART_KEY = Value.of(0xAC);

    private final Optional<Integer> inputs;
    private final Optional<Integer> outputs;
    private final KnownUnit knownUnit;
    private final TaggedRequests taggedRequests = new TaggedRequests();
    private final Reader reader = new Reader(taggedRequests);
    private final RefusedAddresses refusals = new RefusedAddresses();
    private int channels = Row.SLOTS;
    private EqualizerGuard equalizers = new EqualizerGuard(reader, channels);

    public MezzoDriver(Settings settings) {
        inputs = settings.integer("inputs", 0, Row.SLOTS);
        outputs = settings.integer("outputs", 1, Row.SLOTS);
        knownUnit = KnownUnit.bySerialNumber(settings);
    }

    @Override
    public Pacing pacing() {
        return TaggedRequests.PACING;
    }

    @Override
    public Catalog<Address> setUpFor(Identity identity) {
        return catalog(identity.count(CHANNELS)
                .filter(count -> count >= 1 && count <= Row.SLOTS)
                .orElse(0));
    }

    @Override
    public Catalog<Address> largestCatalog() {
        return catalog(Row.SLOTS);
    }

    /** A two-channel unit still has four sources. */
    private Catalog<Address> catalog(int count) {
        return new Parameters(inputs.orElse(count == 0 ? 0 : Row.SLOTS), outputs.orElse(count), count).catalog();
    }

    @Override
    public CompletableFuture<Identity> connect(Exchange exchange) {
        reader.forgetRefusals();
        return reader.read(exchange, Info.FIELDS).thenApply(Info::of).thenApply(info -> {
            knownUnit.require(info.unit());
            start(info, exchange.context());
            return new Identity(info.properties(), Map.of(CHANNELS, Integer.toString(channels)));
        });
    }

    private void start(Info info, DriverContext context) {
        int count = info.outputs().orElse(outputs.orElse(Row.SLOTS));
        if (outputs.orElse(0) > count) {
            throw new SettingException("outputs", outputs.get(), Message.of("mezzo.at-most", count));
        }
        channels = count;
        equalizers = new EqualizerGuard(reader, count);
        refusals.forget(context);
        boolean isUnknown = info.outputs().isEmpty() && outputs.isEmpty();
        context.warnIf(isUnknown, MODEL_WARNING, Message.of("mezzo.unknown-model", info.modelId()));
    }

    @Override
    public Optional<KnownUnit> knownUnit() {
        return Optional.of(knownUnit);
    }

    @Override
    public Optional<Job<Optional<String>>> unitIdRead() {
        return Optional.of(exchange -> reader.read(exchange, List.of(Row.SERIAL_NUMBER.only()))
                .thenApply(memory -> Info.of(memory).unit()));
    }

    @Override
    public boolean readsCheckTheUnit() {
        return true;
    }

    /** A refusal is a sign of life too. */
    @Override
    public CompletableFuture<?> ping(Exchange exchange) {
        return taggedRequests.read(exchange, List.of(Row.MODEL.only().span()));
    }

    @Override
    public Message silence(String peer) {
        return Message.of("mezzo.silent", peer);
    }

    /** The everyday parameters go by themselves, so that no trouble with the others can cost them. */
    @Override
    public List<Read<Address>> plan(List<Parameter<Address>> parameters) {
        List<Read<Address>> reads = new ArrayList<>();
        for (boolean everyday : new boolean[] {true, false}) {
            List<Parameter<Address>> wanted = parameters.stream()
                    .filter(parameter -> everyday == (parameter.everyday() || parameter.polling() == Polling.METER))
                    .toList();
            if (!wanted.isEmpty()) {
                reads.add(Read.of(wanted, exchange -> read(exchange, wanted)));
            }
        }
        return reads;
    }

    private CompletableFuture<?> read(Exchange exchange, List<Parameter<Address>> wanted) {
        List<Field> fields = new ArrayList<>();
        wanted.forEach(parameter -> fields.addAll(parameter.address().fields()));
        // The alarms are always polled, whatever is linked.
        boolean withZoneMutes = wanted.stream().anyMatch(MezzoDriver::isAlarms);
        if (withZoneMutes) {
            Row.ZONE_MUTE.fields().limit(channels).forEach(fields::add);
        }
        if (withZoneMutes || wanted.stream().anyMatch(parameter -> parameter.role() == Role.FAULT)) {
            Alarms.lineFields(channels).forEach(fields::add);
        }
        knownUnit.expected().ifPresent(known -> fields.add(Row.SERIAL_NUMBER.only()));
        CompletableFuture<Boolean> eqGainsUsable = fields.stream().anyMatch(EqualizerGuard::isGain)
                ? equalizers.gainsAreInDecibels(exchange)
                : CompletableFuture.completedFuture(true);
        return eqGainsUsable.thenCompose(usable -> reader.read(exchange, fields).thenAccept(memory -> {
            knownUnit.require(Info.of(memory).unit());
            refusals.note(exchange.context(), wanted, memory);
            if (withZoneMutes) {
                showZoneMutes(exchange.context(), memory);
            }
            if (wanted.stream().allMatch(parameter -> parameter.address().isRefused(memory))) {
                throw TaggedRequests.refusal("read", fields.get(0));
            }
            wanted.forEach(parameter -> report(exchange, parameter, memory, usable));
        }));
    }

    private static boolean isAlarms(Parameter<Address> parameter) {
        return parameter.id().equals(Parameter.ALARMS) || parameter.id().equals(Parameter.FAULT);
    }

    /** A zone mute silences an output whose own mute shows OFF. */
    private void showZoneMutes(DriverContext context, Memory memory) {
        List<String> muted = IntStream.range(0, outputs.orElse(channels))
                .filter(output -> memory.isOn(Row.ZONE_MUTE.at(output)))
                .mapToObj(output -> Group.output(output + 1).id())
                .toList();
        context.warnIf(!muted.isEmpty(), ZONE_MUTE_WARNING, Message.of("mezzo.zone-muted", String.join(", ", muted)));
    }

    private void report(Reporter reporter, Parameter<Address> parameter, Memory memory, boolean eqGainsUsable) {
        Address address = parameter.address();
        if (address.isRefused(memory) || !eqGainsUsable && EqualizerGuard.isGain(address.main())) {
            reporter.report(parameter, Value.UNDEFINED);
        } else if (isAlarms(parameter)) {
            reporter.reportAlarms(Alarms.active(memory, channels));
        } else {
            reporter.report(parameter, address.decoder().apply(memory));
        }
    }

    @Override
    public CompletableFuture<Delivery> write(Exchange exchange, Parameter<Address> parameter, Value value) {
        if (parameter.role() == Role.STANDBY) {
            return taggedRequests
                    .write(exchange, Row.STANDBY_TRIGGER.only(), value)
                    .thenApply(sent -> Delivery.PENDING);
        }
        Field field = parameter.address().main();
        return equalizers
                .check(exchange, field, value)
                .thenCompose(safe -> taggedRequests.write(exchange, field, value));
    }

    @Override
    public CompletableFuture<Delivery> step(Exchange exchange, Parameter<Address> fader, Value from, Value to) {
        return taggedRequests.writeOnce(exchange, fader.address().main(), to);
    }

    /** Only those of outputs and sources, since no unit is known to take more than twelve writes in a frame. */
    @Override
    public Optional<Request<?>> joinMutes(List<byte[]> frames) {
        List<Field> mutes = Stream.concat(Row.USER_MUTE.fields(), Row.SOURCE_MUTE.fields())
                .filter(mute -> frames.stream().anyMatch(frame -> Frames.writesOnly(frame, mute, Value.ON)))
                .toList();
        return mutes.size() > 1 ? Optional.of(taggedRequests.muteOnce(mutes)) : Optional.empty();
    }

    /** Makes the front lights blink for ten seconds. The end is sent even if the start went unacknowledged. */
    public CompletableFuture<Void> identify(Exchange exchange) {
        exchange.context().later(BLINK_TIME, later -> taggedRequests.write(later, Row.BLINK.only(), Value.OFF));
        return taggedRequests.write(exchange, Row.BLINK.only(), Value.ON).thenRun(() -> {});
    }

    /** Sent once. A unit may restart before it acknowledges, and then shows it by falling silent. */
    public CompletableFuture<Void> restart(Exchange exchange) {
        return Retry.isAnswered(taggedRequests.writeOnce(exchange, Row.RESTART.only(), RESTART_KEY))
                .thenCompose(acknowledged -> acknowledged
                        ? CompletableFuture.completedFuture(true)
                        : ping(exchange)
                                .thenApply(answer -> false)
                                .exceptionally(ControlException.onTimeout(() -> true)))
                .thenAccept(restarts -> {
                    if (!restarts) {
                        throw ControlException.unconfirmed(
                                "The amplifier did not acknowledge the restart, and still answers");
                    }
                });
    }

    @Override
    public CheckupQuestions checkupQuestions() {
        return new MezzoCheckupQuestions(taggedRequests);
    }

    @Override
    public void received(byte[] bytes, DriverContext context) {
        Frames.decode(bytes).ifPresent(context::offer);
    }
}
