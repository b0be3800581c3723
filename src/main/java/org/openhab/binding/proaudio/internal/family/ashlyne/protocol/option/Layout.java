/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.ashlyne.protocol.option;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Value;

/** The values in one kind of option, declared in the order of their bytes. Not changed once it is declared. */
@NonNullByDefault
public final class Layout {
    /** How a value is used. */
    public enum Use {
        /** Written by sending its whole option, as just read. */
        SETTING,
        /** Written by a message that carries nothing else. */
        DIRECT,
        /** Read like a status, and written only as maintenance. */
        SETUP,
        STATUS,
        METER
    }

    /** Makes the message for a {@link Use#DIRECT} write. */
    public interface Writer {
        WireOption write(Field field, Value value);
    }

    /**
     * @param name follows the block's prefix in the parameter's id; empty where the prefix is the whole name
     * @param offset from the start of the option's body, selector bytes included
     */
    public record Slot(String name, int offset, Coding coding, Use use, Writer writer) {}

    private static final Writer ALONE = (field, value) -> field.encode(field.option(), value);

    private final List<Slot> slots = new ArrayList<>();
    private int end;
    private int shortest = Integer.MAX_VALUE;
    private boolean exact;

    private Layout(int selectorLength) {
        end = selectorLength;
    }

    static Layout of(int optionId) {
        return new Layout(OptionId.selectorLength(optionId));
    }

    Layout setting(String name, Coding coding) {
        return add(name, coding, Use.SETTING, ALONE);
    }

    /** For the first value of an option that may be sent with that value alone. */
    Layout direct(String name, Coding coding) {
        return direct(name, coding, ALONE);
    }

    Layout direct(String name, Coding coding, Writer writer) {
        return add(name, coding, Use.DIRECT, writer);
    }

    Layout setup(String name, Coding coding) {
        return add(name, coding, Use.SETUP, ALONE);
    }

    Layout status(String name, Coding coding) {
        return add(name, coding, Use.STATUS, ALONE);
    }

    Layout meter(String name, Coding coding) {
        return add(name, coding, Use.METER, ALONE);
    }

    Layout skip(int bytes) {
        end += bytes;
        return this;
    }

    /** The next value shares the last one's byte. */
    Layout sameByte() {
        return skip(-1);
    }

    /** Declares a run of values for each number from 1. */
    Layout repeat(int count, BiConsumer<Layout, Integer> run) {
        IntStream.rangeClosed(1, count).forEach(number -> run.accept(this, number));
        return this;
    }

    /** A switch for each of the lowest bits of one byte. */
    Layout bits(int count, Use use, IntFunction<String> nameByNumber) {
        return repeat(
                        count,
                        (layout, number) -> add(nameByNumber.apply(number), Codings.bit(number - 1), use, ALONE)
                                .sameByte())
                .skip(1);
    }

    /** Some products leave out what follows. */
    Layout mayEnd() {
        shortest = Math.min(shortest, end);
        return this;
    }

    /** Any other length means another layout, rather than a newer one with more at its end. */
    Layout exact() {
        exact = true;
        return this;
    }

    public boolean accepts(int length) {
        return exact ? length == end : length >= Math.min(shortest, end);
    }

    public int longest() {
        return end;
    }

    public List<Slot> slots() {
        return Collections.unmodifiableList(slots);
    }

    private Layout add(String name, Coding coding, Use use, Writer writer) {
        slots.add(new Slot(name, end, coding, use, writer));
        return skip(coding.width());
    }
}
