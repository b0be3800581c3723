/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.protea;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** One audio channel of a unit, with its preset memory. */
@NonNullByDefault
final class AudioChannel {
    private static final int NAME_LENGTH = 10;

    private record Preset(byte[] name, WorkingSettings settings) {}

    private final Map<Integer, Preset> memory = new HashMap<>();
    private WorkingSettings settings = new WorkingSettings();
    private byte[] name = new byte[NAME_LENGTH];
    private int preset;
    private boolean muted;

    AudioChannel() {
        recall(0);
    }

    WorkingSettings settings() {
        return settings;
    }

    void replaceSettings(WorkingSettings replacement) {
        settings = replacement;
    }

    boolean muted() {
        return muted;
    }

    void setMuted(boolean muted) {
        this.muted = muted;
    }

    void recall(int number) {
        Preset stored = memory.getOrDefault(number, unsaved(number));
        preset = number;
        name = stored.name();
        settings = stored.settings().copy();
    }

    void save(ByteBuffer in) {
        int number = in.get();
        byte[] newName = new byte[NAME_LENGTH];
        in.get(newName);
        for (byte character : newName) {
            WorkingSettings.within("name character", character, 0, 0x5A);
        }
        WorkingSettings.within("mode", in.get(), 1, 1);
        memory.put(number, new Preset(newName, settings.copy()));
        recall(number);
    }

    /** Bytes 7 to 85 of the channel data message. */
    byte[] data(Dialect dialect) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(preset);
        out.write(muted ? 1 : 0);
        out.writeBytes(name);
        out.writeBytes(settings.toBytes(dialect));
        return out.toByteArray();
    }

    /** Flat, at -20 dB and up to three steps above, so that a recall can be seen. */
    private static Preset unsaved(int number) {
        WorkingSettings flat = new WorkingSettings();
        flat.control(90, 10 + 2 * (number % 4));
        String text = "Preset " + (number + 1);
        byte[] name = new byte[NAME_LENGTH];
        for (int i = 0; i < text.length(); i++) {
            name[i] = (byte) (text.charAt(i) - 32);
        }
        return new Preset(name, flat);
    }
}
