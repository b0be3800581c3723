/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.driver.Read;
import org.openhab.binding.proaudio.internal.driver.Reporter;
import org.openhab.binding.proaudio.internal.driver.retry.Retry;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.family.b3.protocol.wire.Frames.Form;
import org.openhab.binding.proaudio.internal.model.Parameter;

/** Reads parameters in as few frames as the unit allows. */
@NonNullByDefault
final class Reader {
    /** The manuals disagree on whether a block holds 16 channels or 32. */
    static final int BLOCK_SIZE = 16;

    private static final Address ALL_PINS = new Address.Pin(0);

    private final BlockSupport blocks;
    private final UnaryOperator<Reporter> checkingWrites;
    private Form gpioForm = Form.PRINTED;

    /** @param checkingWrites lets the writer learn from what a read that begins now reports */
    Reader(BlockSupport blocks, UnaryOperator<Reporter> checkingWrites) {
        this.checkingWrites = checkingWrites;
        this.blocks = blocks;
    }

    List<Read<Field>> plan(List<Parameter<Field>> parameters) {
        return Read.per(parameters, this::frameOf, this::read);
    }

    /** Parameters that one frame can read share an address here. */
    private Address frameOf(Field field) {
        if (field.address() instanceof Address.Pin) {
            return ALL_PINS;
        }
        return field.address()
                .slot()
                .filter(blocks::answers)
                .<Address>map(slot -> slot.at(slot.channel() / BLOCK_SIZE * BLOCK_SIZE))
                .orElseGet(() -> field.address());
    }

    private CompletableFuture<?> read(Exchange exchange, Address frame, List<Parameter<Field>> parameters) {
        if (frame instanceof Address.Pin) {
            return readPins(exchange, parameters);
        }
        blocks.requireReadable(frame);
        if (parameters.get(0).address().address() instanceof Address.Slot) {
            return readBlock(exchange, parameters);
        }
        if (parameters.size() == 1) {
            return readOne(exchange, parameters.get(0));
        }
        Address.Slot slot = slotOf(parameters.get(0));
        return Retry.isAnswered(readBlock(exchange, parameters))
                .thenCompose(answered -> answered
                        ? CompletableFuture.allOf()
                        : exchange.each(parameters, parameter -> readOne(exchange, parameter))
                                .thenRun(() -> blocks.missed(slot)));
    }

    private CompletableFuture<?> readOne(Exchange exchange, Parameter<Field> parameter) {
        if (blocks.isOnlyWay()) {
            return readBlock(exchange, List.of(parameter));
        }
        Reporter reporter = checkingWrites.apply(exchange);
        Address.Module address = (Address.Module) parameter.address().address();
        return exchange.ask(Requests.read(address).tried(Requests.ATTEMPTS))
                .thenAccept(reply -> report(reporter, parameter, reply.valueAt(address)));
    }

    private CompletableFuture<Void> readBlock(Exchange exchange, List<Parameter<Field>> parameters) {
        List<Address.Slot> slots = parameters.stream()
                .map(Reader::slotOf)
                .sorted(Comparator.comparingInt(Address.Slot::channel))
                .toList();
        Reporter reporter = checkingWrites.apply(exchange);
        Address.Slot first = slots.get(0);
        int count = slots.get(slots.size() - 1).channel() - first.channel() + 1;
        return exchange.ask(Requests.readBlock(first, count, blocks.form()).tried(Requests.ATTEMPTS))
                .thenAccept(reply -> {
                    blocks.answered(first);
                    for (Parameter<Field> parameter : parameters) {
                        report(
                                reporter,
                                parameter,
                                reply.values().get(slotOf(parameter).channel() - first.channel()));
                    }
                });
    }

    private CompletableFuture<?> readPins(Exchange exchange, List<Parameter<Field>> parameters) {
        Form other = gpioForm.other();
        return Retry.orIfSilent(
                        exchange.ask(Requests.readGpio(gpioForm).tried(2)),
                        () -> exchange.ask(Requests.readGpio(other)).thenApply(reply -> {
                            gpioForm = other;
                            return reply;
                        }))
                .thenAccept(reply -> {
                    for (Parameter<Field> parameter : parameters) {
                        report(
                                exchange,
                                parameter,
                                reply.levels()
                                                >> ((Address.Pin) parameter
                                                                .address()
                                                                .address())
                                                        .number()
                                        & 1);
                    }
                });
    }

    private static Address.Slot slotOf(Parameter<Field> parameter) {
        return parameter.address().address().slot().orElseThrow();
    }

    private static void report(Reporter reporter, Parameter<Field> parameter, int word) {
        reporter.report(parameter, parameter.address().decode(parameter.scale(), word));
    }
}
