/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;

/**
 * A value of the setting {@code model}.
 *
 * @param slots its fixed cards, written as in the setting {@code slots}
 */
@NonNullByDefault
public record ProcessorModel(String name, String slots) {
    private static final String ESP_880 = "1=in,2=out,3=in,4=out,5=esplink";
    private static final String ESP_1240 = "1=in,2=out,3=in,4=in,5=esplink";

    private static final List<ProcessorModel> ALL = Stream.of(
                    sharing(ESP_880, "ESP-880", "ESP-880A", "ESP-880AD"),
                    sharing(ESP_1240, "ESP-1240", "ESP-1240A", "ESP-1240AD"),
                    sharing("1=in,2=out,3=out,4=out,5=esplink", "ESP-4120"),
                    sharing("1=in,2=in,3=in,4=in,5=esplink", "ESP-1600"),
                    sharing(
                            "",
                            "ESP-00",
                            "ESP-88",
                            "EX-1280",
                            "EX-1280C",
                            "EX-440C",
                            "EX-12AEC",
                            "CSP-428",
                            "CSP-1248"))
            .flatMap(List::stream)
            .toList();

    public static Optional<ProcessorModel> of(Settings settings) {
        return settings.text("model")
                .map(text -> ALL.stream()
                        .filter(model -> essence(model.name).equals(essence(text)))
                        .findFirst()
                        .orElseThrow(() -> new SettingException(
                                "model",
                                text,
                                Message.of(
                                        "bose.model",
                                        ALL.stream().map(ProcessorModel::name).collect(Collectors.joining(", "))))));
    }

    /** Only module commands are documented for it. */
    public boolean isCsp() {
        return name.startsWith("CSP");
    }

    /** The accounts of an EX's slots contradict each other. */
    boolean hasKnownSlots() {
        return name.startsWith("ESP");
    }

    private static List<ProcessorModel> sharing(String slots, String... names) {
        return Stream.of(names).map(name -> new ProcessorModel(name, slots)).toList();
    }

    private static String essence(String name) {
        return Texts.normalize(name)
                .replaceAll("[\\s_-]", "")
                .replaceAll("^(bose)?(controlspace)?(esp)?|(series)?ii$", "");
    }
}
