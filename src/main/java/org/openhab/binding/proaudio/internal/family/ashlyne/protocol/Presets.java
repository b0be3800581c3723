/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Delivery;
import org.openhab.binding.proaudio.internal.driver.DriverContext;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.driver.Requester;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.Field;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.OptionId;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.UnitLayouts;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.WireOption;
import org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option.WriteOnlyOptions;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.settings.Settings;

/**
 * A unit's presets. The document does not say whether the numbers that it reports count from 0 or 1, so the preset in
 * use is told by the name of the working settings, which a recall copies from the preset.
 */
@NonNullByDefault
final class Presets {
    static final WireOption WORKING_NAME = WireOption.of(OptionId.PRESET_NAME, 0);
    private static final WireOption COUNT = WireOption.of(OptionId.PRESET_COUNT);
    /** How far to look where a unit does not give its count. No known product has more than 35. */
    private static final int SEARCHED = 44;

    private static final int LAST_NUMBER = 254;
    private static final int NAME_LENGTH = 20;
    private static final int COUNT_LENGTH = 3;
    private static final String TOPIC = "recall";
    private static final String FINDING = "first recall number";

    private final int firstRecallNumber;
    private final boolean muteOnRecall;
    private final Map<Integer, Stored> stored = new TreeMap<>();
    private final Map<String, String> findings;
    private int count;
    private int lastRecalled;

    /** The preset that someone else has recalled since the binding's last recall began, or 0. */
    private int recalledByOthers;

    /** @param partial whether it is a sub-preset, which may leave the working name alone */
    private record Stored(String name, boolean partial) {}

    Presets(Settings settings, Map<String, String> findings) {
        this.findings = findings;
        firstRecallNumber = settings.integer("firstRecallNumber", 0, 1).orElse(0);
        muteOnRecall = settings.flag("muteOnRecall", false);
    }

    /** Reads the names, and returns how many presets the unit tells of. */
    CompletableFuture<Integer> survey(Requester requester, Servers servers) {
        return servers.splittingReader()
                .readAll(requester, Set.of(COUNT), total -> COUNT_LENGTH)
                .thenCompose(counted -> {
                    WireOption total = counted.getOrDefault(COUNT, COUNT);
                    int stated = total.length() >= 2 ? Math.min(total.at(1), LAST_NUMBER) : 0;
                    List<WireOption> names = IntStream.rangeClosed(1, stated > 0 ? stated : SEARCHED)
                            .mapToObj(number -> WireOption.of(OptionId.PRESET_NAME, number))
                            .toList();
                    return servers.splittingReader()
                            .readAll(requester, names, name -> UnitLayouts.PRESET_NAME.longest())
                            .thenApply(replies -> {
                                stored.clear();
                                replies.values().forEach(this::learn);
                                return stored.keySet().stream().reduce(stated, Math::max);
                            });
                });
    }

    /** Returns whether the option was the name of a stored preset. */
    boolean learn(WireOption option) {
        boolean isName = option.id() == OptionId.PRESET_NAME
                && option.length() > NAME_LENGTH
                && option.at(0) >= 1
                && option.at(0) <= LAST_NUMBER;
        if (isName) {
            boolean partial = option.length() > NAME_LENGTH + 1 && option.at(NAME_LENGTH + 1) != 0;
            stored.put(option.at(0), new Stored(option.text(1, NAME_LENGTH), partial));
        }
        return isName;
    }

    void setCount(int presets) {
        count = presets;
    }

    void publishNames(DriverContext context) {
        context.options(
                Parameter.PRESET,
                IntStream.rangeClosed(1, count)
                        .mapToObj(number -> new org.openhab.binding.proaudio.internal.model.Option(
                                Integer.toString(number), name(number).isEmpty() ? "Preset " + number : name(number)))
                        .toList());
    }

    /** Someone else has recalled a preset. Its number is only a hint. */
    void recalledElsewhere(int wireNumber) {
        lastRecalled = wireNumber + 1 - firstRecallNumber;
        recalledByOthers = lastRecalled;
    }

    /** @param workingName undefined where the unit has none */
    Value current(Value workingName) {
        if (lastRecalled >= 1 && lastRecalled <= count && fits(lastRecalled, workingName)) {
            return Value.of(lastRecalled);
        }
        List<Integer> namesakes = new ArrayList<>();
        if (workingName instanceof Value.Words working && !working.text().isEmpty()) {
            stored.forEach((number, preset) -> {
                if (preset.name().equals(working.text())) {
                    namesakes.add(number);
                }
            });
        }
        return namesakes.size() == 1 ? Value.of(namesakes.get(0)) : Value.UNDEFINED;
    }

    /** Sends one recall. If another preset loads, it says so and never tries the neighbouring number. */
    CompletableFuture<Delivery> recall(Exchange exchange, Servers servers, Table table, Field workingName, int preset) {
        Recall recall = new Recall(exchange, servers, table, workingName);
        // What a unit loads that counts the other way.
        int neighbour = firstRecallNumber == 0 ? preset - 1 : preset + 1;
        lastRecalled = 0;
        recalledByOthers = 0;
        return servers.writeOnce(exchange, WriteOnlyOptions.recall(preset - 1 + firstRecallNumber, muteOnRecall))
                .thenCompose(acknowledged -> recall.awaitLoading(preset, name -> fits(preset, name)))
                .thenCompose(over -> wasLoaded(neighbour, preset, recall))
                .thenApply(astray -> {
                    if (astray) {
                        lastRecalled = neighbour;
                        findings.put(FINDING, "not " + firstRecallNumber + ": the neighbour was loaded");
                        exchange.context()
                                .warn(
                                        TOPIC,
                                        Message.of("ashly-ne.wrong-preset", preset, neighbour, 1 - firstRecallNumber));
                        return Delivery.SENT;
                    }
                    if (!fits(preset, recall.name())) {
                        return Delivery.SENT;
                    }
                    lastRecalled = preset;
                    if (recall.isRenamed() && isCalled(preset, recall.name())) {
                        findings.put(FINDING, firstRecallNumber + ": the right preset was loaded");
                    }
                    exchange.context().clearWarning(TOPIC);
                    return Delivery.CONFIRMED;
                });
    }

    /** By its name, or by its levels where it has none or is a sub-preset that leaves the name alone. */
    private CompletableFuture<Boolean> wasLoaded(int neighbour, int preset, Recall recall) {
        // What someone else's recall has loaded says nothing of how the unit counts.
        if (neighbour < 1 || neighbour > count || recalledByOthers != 0 && recalledByOthers != preset) {
            return CompletableFuture.completedFuture(false);
        }
        if (recall.isRenamed() && !(isCalled(preset, recall.name()) && isCalled(neighbour, recall.name()))) {
            return CompletableFuture.completedFuture(isCalled(neighbour, recall.name()));
        }
        return recall.hasLevelsOf(neighbour);
    }

    private boolean isCalled(int preset, Value workingName) {
        return stored.containsKey(preset) && Value.of(name(preset)).equals(workingName);
    }

    private boolean fits(int preset, Value workingName) {
        Stored known = stored.get(preset);
        return known == null
                || known.partial()
                || !workingName.isDefined()
                || known.name().equals(workingName.asText());
    }

    private String name(int preset) {
        Stored known = stored.get(preset);
        return known == null ? "" : known.name();
    }
}
