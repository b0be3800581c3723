/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.ModuleName;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Point;
import org.openhab.binding.proaudio.internal.model.Group;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.text.Numbers;

/**
 * One of the tables that a module may have.
 *
 * @param name stored, so it must not change
 * @param marks what the module answers if, and only if, it has this table
 */
@NonNullByDefault
public record Variant(String name, List<Mark> marks, List<Parameter<Point>> parameters) {
    private static final Set<String> LETTERS = Set.of("O", "F", "0");

    /** An address with the values that it may hold, or one that the module must refuse. */
    public record Mark(Address address, boolean exists, Predicate<String> holds) {}

    /** The vendor's examples print 0 for the letter O, so no mark tells the variants apart by a number 0. */
    static Mark letter(ModuleName module, String indices) {
        return new Mark(Address.of(module, indices), true, LETTERS::contains);
    }

    static Mark number(ModuleName module, String indices, double min, double max) {
        return new Mark(
                Address.of(module, indices),
                true,
                text -> Numbers.parse(text)
                        .filter(number -> number >= min && number <= max)
                        .isPresent());
    }

    static Mark absent(ModuleName module, String indices) {
        return new Mark(Address.of(module, indices), false, text -> false);
    }

    static Variant of(String name, Group group, ModuleName module, Consumer<Table> declaration, Mark... marks) {
        List<Parameter<Point>> rows = new ArrayList<>();
        declaration.accept(new Table(rows, group, module));
        return new Variant(name, List.of(marks), List.copyOf(rows));
    }

    public Optional<Parameter<Point>> parameter(String id) {
        return parameters.stream()
                .filter(parameter -> parameter.id().equals(id))
                .findFirst();
    }
}
