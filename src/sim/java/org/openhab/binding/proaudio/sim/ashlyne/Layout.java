/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.ashlyne;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The values that follow an option's selector bytes. */
@NonNullByDefault
record Layout(Kind kind, List<Cell> cells) {
    /** Who may change an option, and whether presets hold it. */
    enum Kind {
        /** Writable, and stored in presets. */
        SETTING,
        /** Writable, and left alone by presets. */
        SETUP,
        /** Read-only and pushed when it changes. */
        STATUS,
        /** Read-only and never pushed. */
        METER
    }

    static Layout setting(Cell... cells) {
        return new Layout(Kind.SETTING, List.of(cells));
    }

    static Layout setup(Cell... cells) {
        return new Layout(Kind.SETUP, List.of(cells));
    }

    static Layout status(Cell... cells) {
        return new Layout(Kind.STATUS, List.of(cells));
    }

    static Layout meter(Cell... cells) {
        return new Layout(Kind.METER, List.of(cells));
    }

    Layout then(Cell... more) {
        return repeat(1, more);
    }

    Layout repeat(int times, Cell... more) {
        List<Cell> all = new ArrayList<>(cells);
        for (int i = 0; i < times; i++) {
            all.addAll(List.of(more));
        }
        return new Layout(kind, List.copyOf(all));
    }

    Layout name() {
        return repeat(20, Cell.CHARACTER);
    }

    boolean writable() {
        return kind == Kind.SETTING || kind == Kind.SETUP;
    }

    byte[] factorySetting() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (Cell cell : cells) {
            for (int shift = 8 * (cell.width() - 1); shift >= 0; shift -= 8) {
                bytes.write(cell.initial() >> shift);
            }
        }
        return bytes.toByteArray();
    }

    /** Whether the data has this layout's length and every value is one that the document allows. */
    boolean allows(byte[] data) {
        if (data.length != cells.stream().mapToInt(Cell::width).sum()) {
            return false;
        }
        int at = 0;
        for (Cell cell : cells) {
            int value = 0;
            for (int i = 0; i < cell.width(); i++) {
                value = value << 8 | data[at++] & 0xFF;
            }
            if (!cell.allows().test(value)) {
                return false;
            }
        }
        return true;
    }
}
