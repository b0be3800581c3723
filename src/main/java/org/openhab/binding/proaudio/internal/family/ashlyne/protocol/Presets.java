/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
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
import org.openhab.binding.proaudio.internal.model.Message;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;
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
    private static final String TOPIC = "recall";
    private static final Duration LOADING_TIME = Duration.ofMillis(500);

    private final int firstRecallNumber;
    private final boolean muteOnRecall;
    private final Map<Integer, Stored> stored = new TreeMap<>();
    private int count;
    private int lastRecalled;

    /** The preset that someone else has recalled since the binding's last recall began, or 0. */
    private int rival;

    /** @param partial whether it is a sub-preset, which may leave the working name alone */
    private record Stored(String name, boolean partial) {}

    Presets(Settings settings) {
        firstRecallNumber = settings.integer("firstRecallNumber", 0, 1).orElse(0);
        muteOnRecall = settings.flag("muteOnRecall", false);
    }

    /** Reads the names, and returns how many presets there are. */
    CompletableFuture<Integer> survey(Requester requester, Servers servers) {
        return servers.read(requester, Set.of(COUNT)).thenCompose(counted -> {
            WireOption total = counted.getOrDefault(COUNT, COUNT);
            int stated = total.length() >= 2 ? Math.min(total.at(1), LAST_NUMBER) : 0;
            List<WireOption> names = IntStream.rangeClosed(1, stated > 0 ? stated : SEARCHED)
                    .mapToObj(number -> WireOption.of(OptionId.PRESET_NAME, number))
                    .toList();
            return servers.readAll(requester, names, name -> UnitLayouts.PRESET_NAME.longest())
                    .thenApply(replies -> {
                        stored.clear();
                        replies.values().forEach(this::learn);
                        count = stored.keySet().stream().reduce(stated, Math::max);
                        return count;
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
        rival = lastRecalled;
    }

    /** @param workingName undefined where the unit has none */
    Value current(Value workingName) {
        if (lastRecalled >= 1 && lastRecalled <= count && fits(lastRecalled, workingName)) {
            return Value.of(lastRecalled);
        }
        List<Integer> namesakes = stored.keySet().stream()
                .filter(number ->
                        !name(number).isEmpty() && Value.of(name(number)).equals(workingName))
                .toList();
        return namesakes.size() == 1 ? Value.of(namesakes.get(0)) : Value.UNDEFINED;
    }

    /** Sends one recall. If another preset loads, it says so and never tries the neighbouring number. */
    CompletableFuture<Delivery> recall(Exchange exchange, Servers servers, Field workingName, int preset) {
        Supplier<CompletableFuture<Value>> readName =
                () -> servers.read(exchange, Set.of(WORKING_NAME)).thenApply(workingName::decode);
        lastRecalled = 0;
        rival = 0;
        return servers.writeOnce(exchange, WriteOnlyOptions.recall(preset - 1 + firstRecallNumber, muteOnRecall))
                .thenRun(() -> lastRecalled = preset)
                .thenCompose(acknowledged -> readName.get())
                .thenCompose(name -> fits(preset, name)
                        ? CompletableFuture.completedFuture(name)
                        : exchange.pause(LOADING_TIME).thenCompose(loaded -> readName.get()))
                .thenApply(name -> {
                    if (fits(preset, name)) {
                        exchange.context().clearWarning(TOPIC);
                        return Delivery.CONFIRMED;
                    }
                    if (rival != 0 && rival != preset) {
                        // The name is that recall's, and says nothing of how the unit counts.
                        return Delivery.SENT;
                    }
                    exchange.context()
                            .warn(
                                    TOPIC,
                                    Message.of(
                                            "ashly-ne.wrong-preset",
                                            preset,
                                            name(preset),
                                            name,
                                            1 - firstRecallNumber));
                    return Delivery.SENT;
                });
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
