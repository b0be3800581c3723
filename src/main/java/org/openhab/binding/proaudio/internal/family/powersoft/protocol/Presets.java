/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.powersoft.protocol;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.model.Option;
import org.openhab.binding.proaudio.internal.model.Parameter;

/** The amplifier's stored snapshots: lists them, with their names, as the options of {@code device#preset}. */
@NonNullByDefault
final class Presets {
    private static final int PAGE = 56;
    private static final int BITMAP_BYTES = PAGE / Byte.SIZE;
    private static final int LONG_PAGE_BYTES = 12;
    private static final List<Integer> PAGES = List.of(0, PAGE, 2 * PAGE, 3 * PAGE);
    private static final int ROUNDS = 3;
    private static final Duration NEXT_ROUND = Duration.ofSeconds(30);

    private final CallSender caller;
    private final Map<Integer, String> names = new TreeMap<>();

    Presets(CallSender caller) {
        this.caller = caller;
    }

    /** Lists in the background. A gap may be a loss or a missing command, so it is retried, but not for ever. */
    void listSoon(DriverContext context) {
        listLater(context, Duration.ZERO, ROUNDS);
    }

    /** Saves or removes a preset, and keeps the list in step. */
    CompletableFuture<Void> change(Exchange exchange, Call call, String refusal) {
        return caller.preset(exchange, call, refusal)
                .whenComplete((answer, failure) -> listSoon(exchange.context()))
                .thenRun(() -> {});
    }

    boolean isListed(int slot) {
        return names.containsKey(slot);
    }

    private void listLater(DriverContext context, Duration delay, int rounds) {
        context.later(
                delay,
                exchange -> list(exchange).thenAccept(complete -> {
                    if (!complete && rounds > 1) {
                        listLater(context, NEXT_ROUND, rounds - 1);
                    }
                }));
    }

    /** Offers whatever could be read, and tells whether that was everything. */
    private CompletableFuture<Boolean> list(Exchange exchange) {
        return completes(exchange.each(PAGES, first -> readPage(exchange, first)))
                .thenCompose(paged -> completes(
                                exchange.each(List.copyOf(names.keySet()), slot -> readName(exchange, slot)))
                        .thenApply(named -> {
                            exchange.context().options(Parameter.PRESET, options());
                            return paged && named;
                        }));
    }

    private static CompletableFuture<Boolean> completes(CompletableFuture<Void> reading) {
        return reading.thenApply(done -> true).exceptionally(CallSender.ifUnsupported(() -> false));
    }

    private CompletableFuture<Void> readPage(Exchange exchange, int first) {
        return caller.read(exchange, Call.presetPage(first)).thenAccept(answer -> {
            List<Integer> slots = slots(first, answer);
            names.keySet().removeIf(slot -> slot >= first && slot < first + PAGE && !slots.contains(slot));
            slots.forEach(slot -> names.putIfAbsent(slot, ""));
        });
    }

    private CompletableFuture<Void> readName(Exchange exchange, int slot) {
        return caller.read(exchange, Call.of(Command.READPRESETINFO, slot))
                .thenApply(answer -> name(slot, answer))
                .exceptionally(failure -> {
                    ControlException known = ControlException.of(failure);
                    if (known.reason() != ControlException.Reason.REFUSED) {
                        throw known;
                    }
                    return "";
                })
                .thenAccept(name -> names.replace(slot, name));
    }

    private List<Option> options() {
        List<Option> options = new ArrayList<>();
        names.forEach(
                (slot, name) -> options.add(new Option(slot.toString(), name.isEmpty() ? "Preset " + slot : name)));
        return options;
    }

    /** Firmware without paging answers every call with the first page, in the short form. */
    static List<Integer> slots(int first, Answer answer) {
        if (first > 0 && (answer.size() < LONG_PAGE_BYTES || answer.u8(1) != first)) {
            return List.of();
        }
        return IntStream.range(0, PAGE)
                .filter(bit -> answer.bit(answer.size() - BITMAP_BYTES, bit))
                .mapToObj(bit -> first + bit)
                .filter(slot -> Parameters.SLOT.steps().covers(slot))
                .toList();
    }

    /** The name comes alone or after success and slot; empty if the answer is neither. */
    static String name(int slot, Answer answer) {
        if (answer.size() == Answer.TEXT_FIELD) {
            return answer.text(0);
        }
        return answer.size() == 4 + Answer.TEXT_FIELD && answer.u8(1) == slot ? answer.text(4) : "";
    }
}
