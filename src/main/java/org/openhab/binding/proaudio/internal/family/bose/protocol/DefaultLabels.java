/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.driver.Identity;
import org.openhab.binding.proaudio.internal.driver.retry.Retry;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.AmplifierLayout;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.PowerMatchTable;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Format;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Point;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Reply;
import org.openhab.binding.proaudio.internal.model.Value;

/**
 * Finds the outputs of an amplifier that still have the factory's label. By its label an output takes a level while it
 * is muted; by its slot it does not.
 */
@NonNullByDefault
final class DefaultLabels {
    private static final String FACT = "outputsWithDefaultLabel";

    /** A mismatch is checked again: a NAK may be a late one, and a level may have changed between the two reads. */
    private static final int ATTEMPTS = 2;

    private final Set<Integer> outputs = new TreeSet<>();

    void use(Identity identity) {
        outputs.clear();
        List<String> stored = List.of(identity.facts().getOrDefault(FACT, "").split(","));
        IntStream.rangeClosed(1, PowerMatchTable.MAX_CHANNELS)
                .filter(output -> stored.contains(Integer.toString(output)))
                .forEach(outputs::add);
    }

    Set<Integer> outputs() {
        return Set.copyOf(outputs);
    }

    /** Gives the facts for {@link #use}. Silence ends the search, and leaves the rest as it was. */
    CompletableFuture<Map<String, String>> survey(Exchange exchange, List<Integer> candidates) {
        Set<Integer> found = new TreeSet<>(outputs);
        found.retainAll(candidates);
        return Retry.isAnswered(exchange.each(
                        candidates,
                        output -> Retry.until(ATTEMPTS, () -> isLabelled(exchange, output), labelled -> labelled)
                                .thenApply(labelled -> labelled ? found.add(output) : found.remove(output))))
                .thenApply(complete -> found.isEmpty()
                        ? Map.of()
                        : Map.of(FACT, found.stream().map(String::valueOf).collect(Collectors.joining(","))));
    }

    /**
     * The label may have been given to another module, so it must show the level that the slot shows. During a fade,
     * the slot's level lies between two of the label's.
     */
    private static CompletableFuture<Boolean> isLabelled(Exchange exchange, int output) {
        Point bySlot = AmplifierLayout.levelBySlot(output);
        return levelByLabel(exchange, output)
                .thenCompose(first -> first.isEmpty()
                        ? completedFuture(false)
                        : exchange.ask(Requests.briefly(Requests.query(bySlot.address())))
                                .thenApply(reply -> asLevel(bySlot.format().read(reply.text())))
                                .thenCompose(slot -> slot.isEmpty() || slot.equals(first)
                                        ? completedFuture(slot.isPresent())
                                        : levelByLabel(exchange, output)
                                                .thenApply(second -> second.filter(last ->
                                                                (slot.get() - first.get()) * (last - slot.get()) >= 0)
                                                        .isPresent())));
    }

    private static CompletableFuture<Optional<Double>> levelByLabel(Exchange exchange, int output) {
        Point point = AmplifierLayout.levelByDefaultLabel(output);
        return exchange.ask(Requests.briefly(Requests.moduleQuery(point.address())))
                .thenApply(reply -> reply instanceof Reply.Value value
                        ? asLevel(point.format().read(value.text()))
                        : Optional.empty());
    }

    /** One may show off where the other shows the lowest level. */
    private static Optional<Double> asLevel(Value value) {
        return Optional.of(value)
                .filter(Value::isDefined)
                .map(level -> Math.max(level.asDouble(), Format.LOWEST_LEVEL));
    }
}
