/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.ModuleName;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Point;
import org.openhab.binding.proaudio.internal.model.Fader;
import org.openhab.binding.proaudio.internal.model.Parameter;

/**
 * The parameters of a module whose addresses differ from unit to unit. An id has the same kind of value in each.
 *
 * @param byDesign whether the installer chose among them, and may choose anew; otherwise the firmware has one or none
 */
@NonNullByDefault
public record ModuleVariants(ModuleName module, boolean byDesign, List<Variant> all) {
    /** Its key among the facts of an identity. */
    public String fact() {
        return "variant of " + module;
    }

    /** The one that the facts name. A designed module that was never met shows the channels of the first. */
    public Optional<Variant> given(Map<String, String> facts) {
        return all.stream()
                .filter(variant -> variant.name().equals(facts.get(fact())))
                .findFirst()
                .or(() -> all.stream().filter(variant -> byDesign).findFirst());
    }

    public List<Parameter<Point>> parameters(Map<String, String> facts) {
        return given(facts).map(Variant::parameters).orElseGet(List::of);
    }

    /** Each id of any variant, as the first that has it declares it; a fader as the one that reaches highest. */
    public List<Parameter<Point>> union() {
        Map<String, Parameter<Point>> rows = new LinkedHashMap<>();
        all.forEach(variant -> variant.parameters().forEach(row -> rows.merge(row.id(), row, ModuleVariants::higher)));
        return List.copyOf(rows.values());
    }

    private static Parameter<Point> higher(Parameter<Point> first, Parameter<Point> later) {
        return first.scale() instanceof Fader one
                        && later.scale() instanceof Fader other
                        && other.steps().max() > one.steps().max()
                ? later
                : first;
    }
}
