/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.table;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Message;

/** The modules of an ESP that the protocol can reach, by the names that the setting {@code modules} gives them. */
@NonNullByDefault
public enum ModuleKind {
    AGC(Dynamics::agc),
    AMM("4|6|8", "8", (table, size) -> Dynamics.micMixer(table, size[0])),
    ARRAY_EQ(Filters::array),
    COMPRESSOR(Dynamics::compressor),
    CROSSOVER("2|3|4", "", (table, size) -> Filters.crossover(table, size[0])),
    DELAY("1|2|4|8", "8", (table, size) -> Filters.delay(table, size[0])),
    DUCKER(Dynamics::ducker),
    ESPLINK(Routing::output),
    GAIN(Routing::gain),
    GATE(Dynamics::gate),
    GEQ(Filters::graphic),
    INPUT(Sources::input),
    LEGACY_INPUT(Sources::legacyInput),
    LIMITER(Dynamics::limiter),
    MATRIX(ModuleKind.GRID, "", (table, size) -> Routing.matrix(table, size[0], size[1])),
    MIXER(ModuleKind.GRID, "", (table, size) -> Routing.mixer(table, size[0], size[1])),
    NOISE(Sources::noise),
    OUTPUT(Routing::output),
    PEQ("3|5|7|9", "9", (table, size) -> Filters.parametric(table, size[0])),
    ROUTER(ModuleKind.GRID, "", (table, size) -> Routing.router(table, size[0], size[1])),
    SELECTOR(ModuleKind.COUNT, "16", (table, size) -> Routing.selector(table, size[0])),
    SINE(Sources::sine),
    SPEAKER_PEQ(Filters::speaker),
    SURROUND(Sources::surround),
    SWEEP(Sources::sweep),
    TONE(Filters::tone);

    private static final String COUNT = "[1-9]|1[0-6]";
    private static final String GRID = "([1-9]|[12]\\d|3[0-2])x([1-9]|[12]\\d|3[0-2])";

    private final String sizes;
    private final String defaultSize;
    private final BiConsumer<Table, int[]> declaration;

    ModuleKind(Consumer<Table> declaration) {
        this("", "", (table, size) -> declaration.accept(table));
    }

    /** There is no default where a wrong size would address the wrong parameter, or make a huge table. */
    ModuleKind(String sizes, String defaultSize, BiConsumer<Table, int[]> declaration) {
        this.sizes = sizes;
        this.defaultSize = defaultSize;
        this.declaration = declaration;
    }

    static Optional<ModuleKind> named(String name) {
        return Stream.of(values()).filter(kind -> kind.id().equals(name)).findFirst();
    }

    public String id() {
        return Table.idOf(name());
    }

    /** The size is empty where none was given. */
    public boolean allows(String size) {
        return orDefault(size).matches(sizes);
    }

    Message allowedSizes() {
        return switch (sizes) {
            case "" -> Message.of("bose.size-none", id());
            case GRID -> Message.of("bose.size-grid", id());
            case COUNT -> Message.of("bose.size-list", id(), "1-16");
            default -> Message.of("bose.size-list", id(), sizes.replace("|", ", "));
        };
    }

    void declare(Table table, String size) {
        Stream<String> numbers = Stream.of(orDefault(size).split("x")).filter(number -> !number.isEmpty());
        declaration.accept(table, numbers.mapToInt(Integer::parseInt).toArray());
    }

    private String orDefault(String size) {
        return size.isEmpty() ? defaultSize : size;
    }
}
