/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Field;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.OptionId;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.WireOption;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.Value;

/**
 * One recall, from its message until the unit has loaded. The unit may acknowledge long before that and does not say
 * what it loaded, so both are told by how the working name and the everyday levels change.
 */
@NonNullByDefault
final class Recall {
    private static final Duration NEXT_LOOK = Duration.ofMillis(100);

    /** For a preset whose loading would show nowhere, such as the one in use. */
    private static final Duration BLIND_WAIT = Duration.ofSeconds(2);

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

    /** @param name undefined where the unit has none */
    record State(Value name, Map<Field, Value> levels) {}

    private final Exchange exchange;
    private final Servers servers;
    private final Field name;
    private final List<Field> faders;
    private final State before;
    private State now;
    private Map<Field, Value> wanted = Map.of();
    private long acknowledgedAt;

    Recall(Exchange exchange, Servers servers, Table table, Field name) {
        this.exchange = exchange;
        this.servers = servers;
        this.name = name;
        faders = table.catalog().parameters().stream()
                .filter(parameter -> parameter.role() == Role.GAIN && parameter.everyday())
                .map(Parameter::address)
                .toList();
        before = state(servers.lastTold());
        now = before;
    }

    /** Whether a change of the option shows that a recall has loaded, so that its last value must be kept. */
    static boolean showsRecall(WireOption address) {
        return address.equals(Presets.WORKING_NAME)
                || address.id() == OptionId.ATTENUATION
                || address.id() == OptionId.DVCA_LEVEL
                || address.id() == OptionId.DSP_PARAMETERS
                        && address.length() > 2
                        && address.at(2) == PossibleBlocks.GAIN;
    }

    /** @param fits whether a working name is one that the preset may leave */
    CompletableFuture<Void> awaitLoading(int preset, Predicate<Value> fits) {
        acknowledgedAt = exchange.context().nanoTime();
        return storedLevels(preset).thenCompose(levels -> {
            wanted = levels;
            return look(fits);
        });
    }

    Value name() {
        return now.name();
    }

    boolean isRenamed() {
        return now.name().isDefined() && !now.name().equals(before.name());
    }

    /** Whether levels have moved, to what the other preset holds and the recalled one does not. */
    CompletableFuture<Boolean> hasLevelsOf(int other) {
        return now.levels().equals(before.levels()) || follows(wanted)
                ? CompletableFuture.completedFuture(false)
                : storedLevels(other).thenApply(this::follows);
    }

    private CompletableFuture<Void> look(Predicate<Value> fits) {
        Set<WireOption> addresses = addresses();
        if (before.name().isDefined()) {
            addresses.add(name.option());
        }
        return servers.read(exchange, addresses)
                .thenAccept(replies -> now = state(replies))
                // A unit may answer nothing while it loads.
                .exceptionallyCompose(ControlException.onTimeout(CompletableFuture::allOf))
                .thenCompose(done -> isOver(fits)
                        ? CompletableFuture.allOf()
                        : exchange.pause(NEXT_LOOK).thenCompose(due -> look(fits)));
    }

    private boolean isOver(Predicate<Value> fits) {
        boolean changed = !now.equals(before);
        boolean asStored = fits.test(now.name()) && now.levels().entrySet().containsAll(wanted.entrySet());
        long waited = exchange.context().nanoTime() - acknowledgedAt;
        return changed && asStored || waited >= (changed || asStored ? BLIND_WAIT : LONGEST_WAIT).toNanos();
    }

    /** A sub-preset leaves the levels that it does not hold. */
    private boolean follows(Map<Field, Value> stored) {
        Map<Field, Value> expected = new HashMap<>(before.levels());
        expected.putAll(stored);
        return expected.equals(now.levels());
    }

    /** Empty where the unit does not tell what a preset holds. */
    private CompletableFuture<Map<Field, Value>> storedLevels(int preset) {
        return servers.peekAtStored(exchange, preset, addresses())
                .thenApply(replies -> state(replies).levels())
                .exceptionally(ControlException.onTimeout(Map::of));
    }

    private Set<WireOption> addresses() {
        return faders.stream()
                .map(Field::option)
                .filter(address -> !servers.splittingReader().dropped().contains(address))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private State state(Map<WireOption, WireOption> options) {
        Map<Field, Value> levels = new HashMap<>();
        faders.forEach(fader -> levels.put(fader, fader.decode(options)));
        levels.values().removeIf(level -> !level.isDefined());
        return new State(name.decode(options), levels);
    }
}
