/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.ashlyne;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** What a unit holds: its working settings, presets and fault log, and which options changed since it last said so. */
@NonNullByDefault
final class Memory {
    private static final Key WORKING_NAME = Key.of(0x30, 0);
    private static final List<String> NAMES = List.of("Speech", "Music", "Cinema");

    private final AshlyNeModel model;
    private final Map<Key, Layout> layouts;
    private final Map<Key, byte[]> working = new HashMap<>();
    private final Map<Integer, Map<Key, byte[]>> presets = new HashMap<>();
    private final List<byte[]> faults = new ArrayList<>();
    private final List<byte[]> changes = new ArrayList<>();
    private final Set<Integer> subPresets = new HashSet<>();
    private int lastRecalled = -1;
    private boolean rearContact;

    Memory(AshlyNeModel model) {
        this.model = model;
        layouts = UnitLayouts.of(model);
        if (model.presets() > 0) {
            layouts.put(WORKING_NAME, Layout.setting().name());
            layouts.put(Key.of(0x30, 0xFF), Layout.setup().name());
        }
        layouts.forEach((key, layout) -> working.put(key, layout.factorySetting()));
        working.put(Key.of(0x71), model.information());
        working.put(Key.of(0x6E), padded(model.name(), 20));
        for (int preset = 1; preset <= model.presets(); preset++) {
            working.put(WORKING_NAME, padded(preset <= NAMES.size() ? NAMES.get(preset - 1) : "Scene " + preset, 20));
            save(preset);
        }
        working.replace(WORKING_NAME, padded("", 20));
    }

    static byte[] padded(String text, int length) {
        return Arrays.copyOf(text.getBytes(StandardCharsets.US_ASCII), length);
    }

    Optional<Layout> layout(Key key) {
        return Optional.ofNullable(layouts.get(key));
    }

    /** @param source 0 for the working settings, else the number of a preset */
    Optional<byte[]> read(Key key, int source) {
        if (source > 0) {
            return Optional.ofNullable(presets.get(source)).map(preset -> preset.get(key));
        }
        if (key.at(0) == 0x30 && presets.containsKey(key.at(1))) {
            return read(WORKING_NAME, key.at(1))
                    .map(name -> subPresets.contains(key.at(1))
                            ? ByteBuffer.allocate(21).put(name).put((byte) 1).array()
                            : name);
        }
        if (key.at(0) == 0x34 && model.presets() > 0 && !model.isPe()) {
            return Optional.of(new byte[] {1, (byte) model.presets()});
        }
        if (key.at(0) == 0x2F && layouts.containsKey(Key.of(0x2D))) {
            int number = key.at(1) << 8 | key.at(2);
            return Optional.of(number < faults.size() ? faults.get(number) : new byte[1]);
        }
        return Optional.ofNullable(working.get(key));
    }

    byte[] copy(Key key) {
        return read(key, 0)
                .orElseThrow(() -> new IllegalArgumentException(model + " has no option " + key.hex()))
                .clone();
    }

    /** Replaces the leading bytes of an option. */
    void write(Key key, byte[] data) {
        byte[] value = copy(key);
        System.arraycopy(data, 0, value, 0, data.length);
        working.put(key, value);
        if (layout(key).orElseThrow().kind() != Layout.Kind.METER) {
            announce(key.option(value));
        }
    }

    /** The supply is off while the standby setting or the rear contact says so. */
    void switchSupply() {
        if (model.isAmplifier()) {
            write(Key.of(0x06), new byte[] {rearContact ? 1 : copy(Key.of(0x0D))[0]});
        }
    }

    void setRearContact(boolean standby) {
        rearContact = standby;
        switchSupply();
    }

    /** Notes a whole option that subscribers are to hear of. */
    void announce(byte[] option) {
        changes.add(option);
    }

    List<byte[]> takeChanges() {
        List<byte[]> options = List.copyOf(changes);
        changes.clear();
        return options;
    }

    int lastRecalled() {
        return lastRecalled;
    }

    void place(int type, int channel, int function) {
        DspLayouts.block(model, type, channel, function).forEach((key, layout) -> {
            layouts.put(key, layout);
            working.put(key, layout.factorySetting());
        });
    }

    void remove(Key key) {
        layouts.remove(key);
        working.remove(key);
    }

    void save(int preset) {
        Map<Key, byte[]> stored = new HashMap<>(working);
        stored.keySet().removeIf(key -> layout(key).orElseThrow().kind() != Layout.Kind.SETTING);
        presets.put(preset, stored);
        subPresets.remove(preset);
    }

    /** Leaves a preset its name and the present value of one option. */
    void saveSubPreset(int preset, Key key) {
        presets.put(preset, Map.of(WORKING_NAME, copy(Key.of(0x30, preset)), key, copy(key)));
        subPresets.add(preset);
    }

    void recall(int preset, boolean muteOutputs) {
        lastRecalled = preset;
        Map<Key, byte[]> stored = new HashMap<>(presets.getOrDefault(preset, Map.of()));
        if (subPresets.contains(preset)) {
            stored.remove(WORKING_NAME);
        }
        stored.forEach(working::replace);
        for (int channel = 0; muteOutputs && channel < model.outputs(); channel++) {
            working.put(Key.of(0x02, 0, channel), new byte[] {1});
        }
    }

    void logFault(int type, int hostChannel, String description) {
        byte[] entry = new byte[39];
        entry[0] = (byte) type;
        System.arraycopy(copy(Key.of(0x2D)), 1, entry, 1, 6);
        entry[7] = (byte) hostChannel;
        System.arraycopy(padded(description, 30), 0, entry, 8, 30);
        faults.add(entry);
    }

    void clearFaults() {
        faults.clear();
    }
}
