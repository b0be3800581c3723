/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.checkup;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Catalog;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Role;
import org.openhab.binding.proaudio.internal.model.View;

/** Chooses what a check-up reads. A large processor has thousands of parameters, but few kinds of them. */
@NonNullByDefault
final class ReadPlan {
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    private ReadPlan() {}

    /** The everyday channels, then one parameter of each other kind, then the remaining channels. */
    static <A> List<Parameter<A>> of(Catalog<A> catalog, Predicate<View> isChannel) {
        List<Parameter<A>> readable = catalog.parameters().stream()
                .filter(parameter -> parameter.access().readable())
                .toList();
        List<Parameter<A>> channels = readable.stream()
                .filter(parameter -> catalog.viewsOf(parameter.id()).stream().anyMatch(isChannel))
                .toList();
        Map<String, Parameter<A>> chosen = new LinkedHashMap<>();
        channels.stream().filter(Parameter::everyday).forEach(parameter -> chosen.put(parameter.id(), parameter));
        Set<String> kinds = new HashSet<>();
        chosen.keySet().forEach(id -> kinds.add(kind(id)));
        for (Parameter<A> parameter : readable) {
            if (kinds.add(kind(parameter.id()))) {
                chosen.put(parameter.id(), parameter);
            }
        }
        channels.forEach(parameter -> chosen.putIfAbsent(parameter.id(), parameter));
        return List.copyOf(chosen.values());
    }

    static boolean isGain(Parameter<?> parameter) {
        return parameter.role() == Role.GAIN;
    }

    private static String kind(String id) {
        return NUMBER.matcher(id).replaceAll("N");
    }
}
