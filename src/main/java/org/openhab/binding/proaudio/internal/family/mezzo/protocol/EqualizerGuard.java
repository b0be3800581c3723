/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.mezzo.protocol;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Message;

/**
 * Keeps EQ writes from getting loud. The document calls a band's gain linear, where a real unit held dB, and as a
 * factor a cut of -6 is a boost of 15.6 dB. So gains are used only once the unit's own bands show that they are in dB.
 */
@NonNullByDefault
final class EqualizerGuard {
    private static final String WARNING = "eq-gain";

    private final Reader reader;
    private final int outputs;
    private boolean inDecibels;

    EqualizerGuard(Reader reader, int outputs) {
        this.reader = reader;
        this.outputs = outputs;
    }

    static boolean isGain(Field field) {
        return EqualizerRows.ALL.stream().anyMatch(equalizer -> equalizer.gain() == field.row());
    }

    static List<Field> gainsOf(int outputs) {
        return EqualizerRows.ALL.stream()
                .flatMap(equalizer ->
                        IntStream.range(0, outputs * equalizer.bands()).mapToObj(equalizer.gain()::at))
                .toList();
    }

    /** A factor is never negative, and a flat band holds 1 where one in dB holds 0. */
    static boolean showDecibels(Memory memory, List<Field> gains) {
        return count(memory, gains, gain -> gain < 0) > 0
                || count(memory, gains, gain -> gain == 0) > count(memory, gains, gain -> gain == 1);
    }

    CompletableFuture<Boolean> gainsAreInDecibels(Exchange exchange) {
        if (inDecibels) {
            return CompletableFuture.completedFuture(true);
        }
        List<Field> gains = gainsOf(outputs);
        return reader.read(exchange, gains).thenApply(memory -> {
            inDecibels = showDecibels(memory, gains);
            boolean inDoubt = !inDecibels && gains.stream().anyMatch(memory::has);
            exchange.context().warnIf(inDoubt, WARNING, Message.of("mezzo.eq-gain"));
            return inDecibels;
        });
    }

    /** Fails if the write must not go out. */
    CompletableFuture<?> check(Exchange exchange, Field field, Value value) {
        if (isGain(field)) {
            return gainsAreInDecibels(exchange)
                    .thenCompose(known -> known ? CompletableFuture.allOf() : refuse(exchange, field));
        }
        for (EqualizerRows equalizer : EqualizerRows.ALL) {
            if (field.row() == equalizer.type() || field.row() == equalizer.enabled() && value.asBoolean()) {
                return reader.read(exchange, equalizer.band(field.slot()))
                        .thenAccept(band -> requireSound(equalizer, band, field, value));
            }
        }
        return CompletableFuture.completedFuture(true);
    }

    private CompletableFuture<Void> refuse(Exchange exchange, Field gain) {
        return reader.read(exchange, List.of(gain)).thenAccept(memory -> {
            throw memory.has(gain)
                    ? ControlException.refused(Message.of("mezzo.eq-gain").toString())
                    : TaggedRequests.refusal("read", gain);
        });
    }

    /** A band that was never set up may hold zeros, from which the amplifier would compute an unstable filter. */
    private static void requireSound(EqualizerRows equalizer, Memory band, Field written, Value value) {
        int slot = written.slot();
        boolean changesType = written.row() == equalizer.type();
        if (changesType && band.value(equalizer.enabled().at(slot)).equals(Value.OFF)) {
            return;
        }
        Value type = changesType ? value : band.value(equalizer.type().at(slot));
        boolean shelf = type.toString().endsWith("shelf");
        Map<String, Boolean> sound = new TreeMap<>(Map.of(
                "type",
                type.isDefined(),
                "frequency",
                EqualizerRows.FREQUENCY
                        .steps()
                        .covers(band.number(equalizer.frequency().at(slot))),
                "gain",
                band.number(equalizer.gain().at(slot))
                        <= EqualizerRows.GAIN.steps().max(),
                shelf ? "slope" : "Q",
                band.number((shelf ? equalizer.slope() : equalizer.q()).at(slot)) > 0));
        sound.forEach((name, usable) -> require(
                usable,
                "The band holds no usable " + name + "; set that first"
                        + (name.equals("slope") ? " in ArmoniaPlus" : "")));
    }

    private static long count(Memory memory, List<Field> fields, DoublePredicate which) {
        return fields.stream().mapToDouble(memory::number).filter(which).count();
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw ControlException.refused(otherwise);
        }
    }
}
