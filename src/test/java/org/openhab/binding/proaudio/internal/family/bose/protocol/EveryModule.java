/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import java.util.List;
import java.util.stream.Stream;
import org.openhab.binding.proaudio.internal.family.bose.protocol.table.ModuleKind;

/** A value of the setting {@code modules} with every kind at its largest size, labelled with the kind's name. */
public final class EveryModule {
    private EveryModule() {}

    public static List<String> entries() {
        return Stream.of(ModuleKind.values()).flatMap(EveryModule::entries).toList();
    }

    private static Stream<String> entries(ModuleKind kind) {
        if (kind == ModuleKind.CROSSOVER) {
            // Its ids differ from size to size.
            return Stream.of(2, 3, 4).map(ways -> "crossover/%d=crossover %1$dway".formatted(ways));
        }
        String size = Stream.of("32x32", "32", "16", "9", "8", "")
                .filter(kind::allows)
                .findFirst()
                .orElseThrow();
        return Stream.of(kind.id() + (size.isEmpty() ? "" : "/" + size) + "=" + kind.id());
    }
}
