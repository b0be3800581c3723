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
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Measure;
import org.openhab.binding.proaudio.internal.model.Message;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Texts;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;

/** The inputs and outputs that an ESP has by slot number: fixed by its model, or the cards of an ESP-00. */
@NonNullByDefault
public final class EspSlots {
    public static final Format LEVEL = Format.hexLevel(12);

    private static final Pattern CARD = Pattern.compile("([1-8])=(in|out|esplink)(?:puts?)?(?:/([1-8]))?");
    private static final Map<String, String> TITLES = Map.of("in", "Input", "out", "Output", "esplink", "ESPLink");
    private static final Map<String, String> MODELS = new TreeMap<>(Map.of(
            "ESP-00", "",
            "ESP-88", "",
            "ESP-880", "1=in,2=out,3=in,4=out,5=esplink",
            "ESP-1240", "1=in,2=out,3=in,4=in,5=esplink",
            "ESP-4120", "1=in,2=out,3=out,4=out,5=esplink",
            "ESP-1600", "1=in,2=in,3=in,4=in,5=esplink"));

    private record Card(String title, int channels) {}

    private final Optional<String> model;
    private final Map<Integer, Card> cards = new TreeMap<>();

    public EspSlots(Settings settings) {
        model = settings.text("model").map(EspSlots::modelNamed);
        String fixed = model.map(MODELS::get).orElse("");
        List<String> given = settings.list("slots");
        if (!fixed.isEmpty() && !given.isEmpty()) {
            throw new SettingException("slots", String.join(",", given), Message.of("bose.slots-fixed", model.get()));
        }
        (fixed.isEmpty() ? given : List.of(fixed.split(","))).forEach(this::insert);
    }

    public Optional<String> model() {
        return model;
    }

    /** Channels count on from slot to slot; all inputs come first, then the outputs. */
    public List<Parameter<Point>> parameters() {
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

    private static String modelNamed(String text) {
        String name = "ESP-" + Texts.normalize(text).replaceAll("^(controlspace\\s*)?esp|[\\s_-]|(series\\s*)?ii$", "");
        if (!MODELS.containsKey(name)) {
            throw new SettingException("model", text, Message.of("bose.model", String.join(", ", MODELS.keySet())));
        }
        return name;
    }
}
