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
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.ModuleName;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.text.Message;

/** The modules of a processor that the protocol can reach, by the names that the setting {@code modules} gives them. */
@NonNullByDefault
public enum ModuleKind {
    AGC(ModuleKind.UP_TO_32, "8", (table, size) -> {}),
    AMM(ModuleKind.UP_TO_32, "8", (table, size) -> {}),
    AREA(LaterModules::area),
    ARRAY_EQ(Filters::array),
    COMPRESSOR(Dynamics::compressor),
    CROSSOVER("2|3|4", "", (table, size) -> Filters.crossover(table, size[0])),
    DELAY("1|2|4|8", "8", (table, size) -> Filters.delay(table, size[0])),
    DUCKER(Dynamics::ducker),
    ESPLINK(Routing::output),
    GAIN(Routing::gain),
    GATE(Dynamics::gate),
    GEQ(Filters::graphic),
    GPO(ModuleKind.UP_TO_8, "8", (table, size) -> LaterModules.generalOutputs(table, size[0])),
    INPUT(Sources::input),
    LEGACY_INPUT(Sources::legacyInput),
    LIMITER(Dynamics::limiter),
    LOGIC_INPUT(ModuleKind.UP_TO_16, "16", (table, size) -> LaterModules.logicPins(table, size[0])),
    LOGIC_OUTPUT(ModuleKind.UP_TO_16, "16", (table, size) -> LaterModules.logicPins(table, size[0])),
    MATRIX(ModuleKind.GRID, "", (table, size) -> Routing.matrix(table, size[0], size[1], size[1])),
    MIXER(ModuleKind.GRID, "", (table, size) -> Routing.mixer(table, size[0], size[1])),
    NOISE(Sources::noise),
    OUTPUT(Routing::output),
    PEQ(ModuleKind.UP_TO_16, "9", (table, size) -> Filters.parametric(table, size[0])),
    PRESET_LIST(ModuleKind.UP_TO_32, "16", (table, size) -> LaterModules.parameterSetList(table, size[0])),
    ROOM_COMBINER(LaterModules::roomCombiner),
    ROUTER(ModuleKind.GRID, "", (table, size) -> Routing.router(table, size[0], size[1])),
    SELECTOR(ModuleKind.UP_TO_32, "16", (table, size) -> Routing.selector(table, size[0])),
    SINE(Sources::sine),
    SPEAKER_PEQ(Filters::speaker),
    SURROUND(Sources::surround),
    SWEEP(Sources::sweep),
    TONE(Filters::tone),
    USB(LaterModules::usb);

    static final String UP_TO_32 = "[1-9]|[12]\\d|3[0-2]";
    private static final String UP_TO_16 = "[1-9]|1[0-6]";
    private static final String UP_TO_8 = "[1-8]";
    private static final String GRID = "(" + UP_TO_32 + ")x(" + UP_TO_32 + ")";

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
            case UP_TO_8 -> Message.of("bose.size-list", id(), "1-8");
            case UP_TO_16 -> Message.of("bose.size-list", id(), "1-16");
            case UP_TO_32 -> Message.of("bose.size-list", id(), "1-32");
            default -> Message.of("bose.size-list", id(), sizes.replace("|", ", "));
        };
    }

    /** Declares the parameters that every module of this kind has at the same place. */
    void declare(Table table, String size) {
        declaration.accept(table, numbers(size));
    }

    Optional<ModuleVariants> variants(Group group, ModuleName module, String size) {
        int[] numbers = numbers(size);
        return switch (this) {
            case AGC -> Optional.of(Dynamics.agc(group, module, numbers[0]));
            case AMM -> Optional.of(MicMixers.variants(group, module, numbers[0]));
            case MATRIX -> Optional.of(Routing.matrixMutes(group, module, numbers[0], numbers[1]));
            default -> Optional.empty();
        };
    }

    private int[] numbers(String size) {
        return Stream.of(orDefault(size).split("x"))
                .filter(number -> !number.isEmpty())
                .mapToInt(Integer::parseInt)
                .toArray();
    }

    private String orDefault(String size) {
        return size.isEmpty() ? defaultSize : size;
    }
}
