/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Format;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Point;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;

/** The inputs and outputs that an ESP has by slot number: fixed by its model, or the cards of an ESP-00. */
@NonNullByDefault
final class EspSlots {
    static final Format LEVEL = Format.hexLevel(12);

    private static final Pattern CARD = Pattern.compile("([1-8])=(in|out|esplink)(?:puts?)?(?:/([1-8]))?");
    private static final Map<String, String> TITLES = Map.of("in", "Input", "out", "Output", "esplink", "ESPLink");

    private record Card(String title, int channels) {}

    private final Map<Integer, Card> cards = new TreeMap<>();

    EspSlots(Optional<ProcessorModel> model, Settings settings) {
        String fixed = model.map(ProcessorModel::slots).orElse("");
        List<String> given = settings.list("slots");
        if (model.isPresent()
                && !given.isEmpty()
                && (!fixed.isEmpty() || !model.get().hasKnownSlots())) {
            throw new SettingException(
                    "slots",
                    String.join(",", given),
                    fixed.isEmpty()
                            ? Message.of("bose.slots-unknown", model.get().name())
                            : Message.of("bose.slots-fixed", model.get().name()));
        }
        (fixed.isEmpty() ? given : List.of(fixed.split(","))).forEach(this::insert);
    }

    /** Channels count on from slot to slot; all inputs come first, then the outputs. */
    List<Parameter<Point>> parameters() {
        List<Parameter<Point>> rows = new ArrayList<>();
        for (String title : List.of("Input", "Output", "ESPLink")) {
            int number = 0;
            for (var slot : cards.entrySet()) {
                int channels =
                        slot.getValue().title().equals(title) ? slot.getValue().channels() : 0;
                for (int channel = 1; channel <= channels; channel++) {
                    number++;
                    Group group = Group.numbered(title, number);
                    rows.addAll(SystemTable.slotChannel(group, slot.getKey(), channel, LEVEL));
                    rows.add(SystemTable.meter(group, slot.getKey(), channel, Measure.DBFS));
                }
            }
        }
        return rows;
    }

    private void insert(String entry) {
        Matcher card = CARD.matcher(Texts.normalize(entry).replace(" ", ""));
        if (!card.matches() || cards.containsKey(Integer.valueOf(card.group(1)))) {
            throw new SettingException("slots", entry, Message.of("bose.slots"));
        }
        int usual = "esplink".equals(card.group(2)) ? 8 : 4;
        int channels = card.group(3) == null ? usual : Integer.parseInt(card.group(3));
        cards.put(
                Integer.valueOf(card.group(1)), new Card(Objects.requireNonNull(TITLES.get(card.group(2))), channels));
    }
}
