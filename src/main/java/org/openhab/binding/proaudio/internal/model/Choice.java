/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.text.Texts;

/** One of several named things, each with the code that stands for it on the wire. */
@NonNullByDefault
public final class Choice implements Scale {
    private final Map<Integer, Option> options = new TreeMap<>();

    private Choice(Map<Integer, String> labels) {
        labels.forEach((code, label) -> options.put(code, new Option(valueOf(label), label)));
    }

    /** An option's value is its label in lower case, with hyphens for blanks. */
    public static Choice of(Map<Integer, String> labelsByCode) {
        return new Choice(labelsByCode);
    }

    /** For codes that count up. */
    public static Choice of(int firstCode, String... labels) {
        return new Choice(IntStream.range(0, labels.length)
                .boxed()
                .collect(Collectors.toMap(index -> firstCode + index, index -> labels[index])));
    }

    public List<Option> options() {
        return List.copyOf(options.values());
    }

    public int encode(Value value) {
        String wanted = valueOf(value.toString());
        return options.entrySet().stream()
                .filter(entry -> entry.getValue().value().equals(wanted))
                .findFirst()
                .orElseThrow(() -> ValueException.of(value, this))
                .getKey();
    }

    /** Undefined for an unknown code. */
    public Value decode(int code) {
        Option option = options.get(code);
        return option == null ? Value.UNDEFINED : Value.of(option.value());
    }

    @Override
    public Value accept(Value value) {
        return decode(encode(value));
    }

    @Override
    public Value parse(String text) {
        return accept(Value.of(text));
    }

    @Override
    public String describe() {
        return options.values().stream().map(Option::value).collect(Collectors.joining(", ", "one of ", ""));
    }

    private static String valueOf(String label) {
        return Texts.normalize(label).replaceAll("[\\s_]+", "-");
    }
}
