/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Works the knobs and cables of a {@link Rack} by lines of text. */
@NonNullByDefault
public final class FrontPanel {
    public static final String HELP = """
            <device> show                        list gains, mutes, standby, preset and faults
            <device> <strip>#gain <dB>           such as: powersoft output-1#gain -20
            <device> <strip>#mute on|off
            <device> device#standby on|off
            <device> device#preset <number>
            <device> device#fault on|off [name]
            <device> reboot|unplug|plug""";

    private final Rack rack;

    public FrontPanel(Rack rack) {
        this.rack = rack;
    }

    /** Returns the answer to show, which for a bad line says what is wrong with it. */
    public String execute(String line) {
        String[] words = line.strip().split("\\s+", 4);
        if (words.length < 2) {
            return HELP;
        }
        try {
            ServedDevice device = rack.device(words[0]);
            switch (words[1]) {
                case "show" -> {
                    return show(device.simulator());
                }
                case "reboot" -> device.simulator().reboot();
                case "unplug" -> device.server().unplug();
                case "plug" -> device.server().plugIn();
                default -> set(device.simulator(), words);
            }
            return "ok";
        } catch (IllegalArgumentException | UncheckedIOException e) {
            return "error: " + e.getMessage();
        }
    }

    private static void set(Simulator simulator, String[] words) {
        String[] id = words[1].split("#", 2);
        if (id.length < 2 || words.length < 3) {
            throw new IllegalArgumentException("Expected one of\n" + HELP);
        }
        String value = words[2];
        switch (id[0].equals("device") ? words[1] : id[1]) {
            case "gain" -> simulator.setGain(oneOf(simulator.strips(), id[0]), decibels(value));
            case "mute" -> simulator.setMuted(oneOf(simulator.strips(), id[0]), isOn(value));
            case "device#standby" -> simulator.setStandby(isOn(value));
            case "device#preset" -> simulator.recallPreset(oneOf(simulator.presets(), value));
            case "device#fault" -> {
                String name = words.length > 3
                        ? words[3]
                        : simulator.faults().stream().findFirst().orElse("A fault");
                simulator.setFault(oneOf(simulator.faults(), name), isOn(value));
            }
            default -> throw new IllegalArgumentException("The front panel has no " + words[1]);
        }
    }

    private static String show(Simulator simulator) {
        List<String> lines = new ArrayList<>();
        for (String strip : simulator.strips()) {
            String mute = simulator.muted(strip) ? " muted" : "";
            lines.add(String.format(Locale.ROOT, "%s %.1f dB%s", strip, simulator.gain(strip), mute));
        }
        if (simulator.hasStandby()) {
            lines.add("standby " + (simulator.standby() ? "on" : "off"));
        }
        lines.add("preset " + (simulator.preset() < 0 ? "none" : simulator.preset()));
        if (!simulator.faults().isEmpty()) {
            lines.add("faults to raise: " + String.join(", ", simulator.faults()));
        }
        return String.join("\n", lines);
    }

    private static <T> T oneOf(List<T> choices, String text) {
        return choices.stream()
                .filter(choice -> choice.toString().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(text + " is not one of " + choices));
    }

    private static boolean isOn(String text) {
        return oneOf(List.of("on", "off"), text).equals("on");
    }

    private static double decibels(String text) {
        if (!text.matches("[+-]?\\d+(\\.\\d+)?")) {
            throw new IllegalArgumentException(text + " is not a level in dB, such as -12.5");
        }
        return Double.parseDouble(text);
    }
}
