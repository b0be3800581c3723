/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import com.google.gson.JsonArray;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Field;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Layout;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.OptionId;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.UnitClock;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.UnitLayouts;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.WireOption;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.WriteOnlyOptions;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Numeric;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Texts;

/** What one job can do with a unit. Bad arguments are refused before anything is sent. */
@NonNullByDefault
public final class Operations {
    private static final WireOption CLOCK = WireOption.of(OptionId.CLOCK);

    private final Exchange exchange;
    private final Servers servers;
    private final Table table;

    Operations(Exchange exchange, Servers servers, Table table) {
        this.exchange = exchange;
        this.servers = servers;
        this.table = table;
    }

    /** Lights the COM light for a few seconds. */
    public CompletableFuture<Void> identify() {
        return servers.write(exchange, WriteOnlyOptions.identify());
    }

    /** The value, with its unit, that a stored preset holds for a parameter. */
    public CompletableFuture<String> readFromPreset(int preset, String id) {
        checkPreset(preset);
        Parameter<Field> parameter = parameter(id);
        if (parameter.role() == Role.PRESET || Alarms.isSummary(parameter)) {
            throw notStored(preset, parameter);
        }
        return servers.readStored(exchange, preset, parameter.address().option())
                .thenApply(replies -> {
                    Value value = parameter.address().decode(replies);
                    if (!value.isDefined()) {
                        throw notStored(preset, parameter);
                    }
                    return parameter
                            .scale()
                            .format(parameter.scale() instanceof Fader fader ? fader.fromDevice(value) : value);
                });
    }

    /** Overwrites a preset with the working settings. A name that is not blank first becomes theirs. */
    public CompletableFuture<Void> savePreset(int preset, String name) {
        checkPreset(preset);
        CompletableFuture<?> named = CompletableFuture.completedFuture(true);
        if (!name.isBlank()) {
            Parameter<Field> workingName = parameter("device#preset-name");
            named = change(workingName, workingName.scale().accept(Value.of(Texts.strip(name))));
        }
        return named.thenCompose(done -> servers.writeOnce(exchange, WriteOnlyOptions.save(preset)))
                .thenRun(exchange.context()::reconnect);
    }

    /** Leaves the daylight saving switch as it is. */
    public CompletableFuture<Void> setClock(LocalDateTime time) {
        return fresh(CLOCK, UnitLayouts.CLOCK::accepts, "clock")
                .thenCompose(clock -> servers.write(exchange, UnitClock.set(clock, time)));
    }

    /** The entries as a JSON array. */
    public CompletableFuture<String> readFaultLog() {
        return new FaultLog(exchange, servers).read();
    }

    public CompletableFuture<Void> clearFaultLog() {
        return fresh(FaultLog.address(0), length -> true, "fault log")
                .thenCompose(first -> servers.writeOnce(exchange, WriteOnlyOptions.clearFaultLog()));
    }

    /** The events that are in use, as a JSON array. */
    public CompletableFuture<String> readEvents() {
        List<WireOption> addresses = IntStream.rangeClosed(1, ScheduledEvent.COUNT)
                .mapToObj(ScheduledEvent::address)
                .toList();
        return servers.splittingReader()
                .readAll(exchange, addresses, address -> ScheduledEvent.LENGTH)
                .thenApply(replies -> {
                    List<WireOption> events = addresses.stream()
                            .map(address -> replies.getOrDefault(address, address))
                            .filter(event -> event.length() >= ScheduledEvent.LENGTH)
                            .toList();
                    if (events.isEmpty()) {
                        throw lacks("scheduled events");
                    }
                    JsonArray used = new JsonArray();
                    events.stream()
                            .filter(ScheduledEvent::isUsed)
                            .map(ScheduledEvent::toJson)
                            .forEach(used::add);
                    return used.toString();
                });
    }

    public CompletableFuture<Void> writeEvent(ScheduledEvent event) {
        WireOption option = event.toOption(table.inventory());
        return fresh(option.address(), length -> length >= ScheduledEvent.LENGTH, "scheduled events")
                .thenCompose(current -> servers.write(exchange, option))
                .thenCompose(done -> verify(option, 0, option.length()));
    }

    /** Changes a value that is read-only as a channel because it belongs to the installation. */
    public CompletableFuture<Void> configure(String id, String text) {
        Parameter<Field> parameter = parameter(id);
        Layout.Slot slot = parameter.address().slot();
        if (slot.use() != Layout.Use.SETUP) {
            throw ControlException.refused(parameter.id()
                    + " is not part of the setup of logic blocks, CobraNet, a remote or the amplifier's mode");
        }
        return change(parameter, parameter.scale().accept(parameter.scale().parse(text)))
                .thenCompose(
                        written -> verify(written, slot.offset(), slot.coding().width()));
    }

    /** Takes the wire's own number, since the document does not say what the first pin is called there. */
    public CompletableFuture<Void> setLogicPin(int wireNumber, boolean on) {
        if (table.in(WireOption.of(OptionId.LOGIC_STATE, 0)).isEmpty()
                && !table.inventory().product().mayHaveLogicCard()) {
            throw lacks("logic pins");
        }
        Numeric.whole(0, 255).accept(Value.of(wireNumber));
        return servers.write(exchange, WriteOnlyOptions.logicPin(wireNumber, on));
    }

    /** Writes one value, and returns the option that was sent. */
    CompletableFuture<WireOption> change(Parameter<Field> parameter, Value value) {
        Field field = parameter.address();
        return field.slot().use() == Layout.Use.DIRECT
                ? send(field.slot().writer().write(field, value))
                : changeInBlock(parameter, value);
    }

    /** Writes one value with the rest of its option, as just read. */
    CompletableFuture<WireOption> changeInBlock(Parameter<Field> parameter, Value value) {
        Field field = parameter.address();
        // A repeat would undo a move at the device since the read. The strip tries again from a new one.
        boolean carriesFader = parameter.role() == Role.MUTE
                && table.in(field.option()).stream().anyMatch(other -> other.role() == Role.GAIN);
        return fresh(field.option(), field::isIn, "block for " + parameter.id())
                .thenApply(current -> field.encode(withinLimits(current, parameter, value), value))
                .thenCompose(block -> {
                    exchange.sendNextSoonOrNever();
                    return carriesFader
                            ? servers.writeWithoutRepeat(exchange, block).thenApply(done -> block)
                            : send(block);
                });
    }

    private CompletableFuture<WireOption> send(WireOption option) {
        return servers.write(exchange, option).thenApply(done -> option);
    }

    /**
     * The levels that a block carries along must be within {@code maxGain} too, since a late copy of the datagram would
     * bring them back. Only a mute, which cannot be refused, lowers them; and a crosspoint that is itself above its
     * cap, or else two of those would bar each other for good.
     */
    private WireOption withinLimits(WireOption block, Parameter<Field> written, Value value) {
        Value present = written.address().decode(block);
        boolean lowersAll = written.role() == Role.MUTE
                ? value.asBoolean()
                : Crosspoints.covers(written.address())
                        && !exchange.capped(written, present).equals(present);
        WireOption limited = block;
        for (Parameter<Field> carried : table.in(written.address().option())) {
            Field field = carried.address();
            Value held = field.decode(block);
            Value capped = exchange.capped(carried, held);
            // A link's offset is no level, and is 0 dB where it is not in use.
            if (carried.id().equals(written.id())
                    || capped.equals(held)
                    || field.layout() == UnitLayouts.ATTENUATOR_LINK) {
                continue;
            }
            if (!lowersAll) {
                throw ControlException.refused("The message would also set " + carried.id() + " to its present "
                        + carried.scale().format(held) + ", which is above maxGain (Maximum Gain); lower it first");
            }
            limited = field.encode(limited, capped);
        }
        return limited;
    }

    private CompletableFuture<WireOption> fresh(WireOption address, IntPredicate isWhole, String what) {
        return servers.read(exchange, Set.of(address))
                .thenApply(replies -> Optional.ofNullable(replies.get(address))
                        .filter(reply -> isWhole.test(reply.length()))
                        .orElseThrow(() -> lacks(what)));
    }

    /** A unit acknowledges even what it ignores. */
    private CompletableFuture<Void> verify(WireOption written, int offset, int width) {
        return fresh(written.address(), length -> length >= offset + width, "such setting")
                .thenAccept(held -> {
                    if (!Arrays.equals(held.bytes(offset, width), written.bytes(offset, width))) {
                        throw ControlException.refused("The unit acknowledged the change but did not make it");
                    }
                });
    }

    private Parameter<Field> parameter(String id) {
        return table.catalog().parameter(Texts.normalize(id)).orElseThrow(() -> lacks("parameter '" + id + "'"));
    }

    private void checkPreset(int preset) {
        int count = table.inventory().presets();
        if (preset < 1 || preset > count) {
            throw lacks(count == 0 ? "presets" : "preset " + preset + "; expected 1 to " + count);
        }
    }

    private static ControlException notStored(int preset, Parameter<Field> parameter) {
        return ControlException.refused("Preset " + preset + " does not hold " + parameter.id());
    }

    static ControlException lacks(String what) {
        return ControlException.refused("This unit has no " + what);
    }
}
