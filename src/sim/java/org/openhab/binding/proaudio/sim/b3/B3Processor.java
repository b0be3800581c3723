/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim.b3;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.sim.Programme;
import org.openhab.binding.proaudio.sim.WriteAudit;
import org.openhab.binding.proaudio.sim.b3.B3Memory.Cell;
import org.openhab.binding.proaudio.sim.b3.B3Memory.Strip;

/** What reading and writing a parameter does in a simulated unit: steps, links, meters and scenes. */
@NonNullByDefault
final class B3Processor {
    static final int GAIN = 1;
    static final int MUTE = 2;
    static final int SCENES = 16;

    private static final int LOWEST_GAIN = -7200;
    private static final int HIGHEST_GAIN = 1200;
    private static final int SILENCE = -10800;
    private static final int PROGRAMME_LEVEL = -1200;

    final WriteAudit audit = new WriteAudit();
    final Programme programme = new Programme();
    final Set<B3Variant> variants = EnumSet.noneOf(B3Variant.class);
    final B3Ports ports = new B3Ports();

    private final Map<Integer, B3Memory> scenes = new HashMap<>();
    private final B3Memory factory;
    private B3Memory memory;
    private int scene = -1;

    B3Processor(int inputs, int outputs) {
        factory = new B3Memory(inputs, outputs);
        memory = factory.copy();
    }

    boolean has(Cell cell) {
        return memory.has(cell);
    }

    int read(Cell cell) {
        if (!is(cell, 12, 8)) {
            return memory.get(cell);
        }
        boolean muted = memory.get(sibling(cell, MUTE)) == 1;
        int swing = (int) (100 * programme.swing(cell.module() + "-" + cell.index()));
        return muted ? SILENCE : Math.max(SILENCE, PROGRAMME_LEVEL + swing + memory.get(sibling(cell, GAIN)));
    }

    /** A controller's write; false if the unit has no such parameter. */
    boolean write(Cell cell, int value) {
        if (is(cell, 10, 6) && has(sibling(cell, GAIN))) {
            audit.stepReceived();
            if (value < 0 && variants.contains(B3Variant.NO_STEPS_DOWN)) {
                return true;
            }
            int change = variants.contains(B3Variant.UNSIGNED_STEPS) ? Math.abs(value) : value;
            return write(sibling(cell, GAIN), read(sibling(cell, GAIN)) + change);
        }
        if (B3Memory.within(cell.module(), Strip.FEEDBACK) && cell.parameter() == 7 && has(sibling(cell, 1))) {
            ports.note("feedback-cleared " + (cell.module() - Strip.FEEDBACK.first + 1));
            return true;
        }
        if (cell.module() == B3Memory.TRACKING && (cell.parameter() == 0x10 || cell.parameter() == 0x12)) {
            ports.note(cell.parameter() == 0x10 ? "tracking-sent" : "tracking-saved");
            return true;
        }
        if (!has(cell) || is(cell, 12, 8)) {
            return false;
        }
        if (is(cell, GAIN, GAIN)) {
            audit.gainWritten(value / 100.0);
        }
        set(cell, value);
        return true;
    }

    void set(Cell cell, int value) {
        int kept = is(cell, GAIN, GAIN) ? Math.max(LOWEST_GAIN, Math.min(HIGHEST_GAIN, value)) : value;
        memory.put(cell, kept);
        Cell partner = new Cell(cell.module(), cell.parameter(), cell.index() ^ 1);
        boolean linked = memory.get(sibling(cell, cell.module() == B3Memory.INPUT ? 11 : 7)) == 1;
        if (has(partner) && (is(cell, 11, 7) || linked && (is(cell, GAIN, GAIN) || is(cell, MUTE, MUTE)))) {
            memory.put(partner, kept);
        }
    }

    int scene() {
        return scene;
    }

    void store(int number) {
        scenes.put(number, memory.copy());
    }

    void recall(int number) {
        scene = number;
        memory = scenes.getOrDefault(number, factory).copy();
    }

    void reset() {
        memory = factory.copy();
    }

    private static boolean is(Cell cell, int inputParameter, int outputParameter) {
        return cell.module() == B3Memory.INPUT && cell.parameter() == inputParameter
                || cell.module() == B3Memory.OUTPUT && cell.parameter() == outputParameter;
    }

    private static Cell sibling(Cell cell, int parameter) {
        return new Cell(cell.module(), parameter, cell.index());
    }
}
