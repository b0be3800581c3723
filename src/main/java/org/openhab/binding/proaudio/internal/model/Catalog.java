/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.text.Texts;

/** The parameters of one device, in the order in which users see them. Immutable, so equal devices can share one. */
@NonNullByDefault
public final class Catalog<A> {
    private final Map<String, Parameter<A>> parameters = new LinkedHashMap<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<String, Integer> slots = new HashMap<>();
    private final List<String> idsBySlot;
    private final Map<String, View> views = new LinkedHashMap<>();
    private final Map<String, List<View>> viewsByParameter = new HashMap<>();

    public Catalog(Collection<Parameter<A>> table) {
        for (Parameter<A> parameter : table) {
            positions.put(parameter.id(), parameters.size());
            parameters.put(parameter.id(), parameter);
            viewsByParameter.put(parameter.id(), View.of(parameter));
            for (View view : viewsOf(parameter.id())) {
                if (views.put(view.id(), view) != null) {
                    throw new IllegalArgumentException("Two parameters have the id " + view.id());
                }
            }
        }
        idsBySlot = table.stream()
                .sorted(Comparator.comparing(parameter -> !parameter.everyday()))
                .map(Parameter::id)
                .toList();
        idsBySlot.forEach(id -> slots.put(id, slots.size()));
    }

    public Collection<Parameter<A>> parameters() {
        return Collections.unmodifiableCollection(parameters.values());
    }

    public Optional<Parameter<A>> parameter(String id) {
        return Optional.ofNullable(parameters.get(id));
    }

    /** The parameters with these ids, as far as it has them. */
    public List<Parameter<A>> inOrder(Collection<String> ids) {
        return ids.stream()
                .flatMap(id -> parameter(id).stream())
                .sorted(Comparator.comparingInt(parameter -> positions.getOrDefault(parameter.id(), 0)))
                .toList();
    }

    /** The parameter's index in an array that has the everyday ones first; -1 for an unknown id. */
    public int slotOf(String parameterId) {
        return slots.getOrDefault(parameterId, -1);
    }

    public String idInSlot(int slot) {
        return idsBySlot.get(slot);
    }

    /** Every id that can be a channel. */
    public Collection<View> views() {
        return Collections.unmodifiableCollection(views.values());
    }

    public List<View> viewsOf(String parameterId) {
        return viewsByParameter.getOrDefault(parameterId, List.of());
    }

    /** Takes the id in any letter case. */
    public Optional<View> view(String id) {
        View exact = views.get(id);
        return Optional.ofNullable(exact != null ? exact : views.get(Texts.normalize(id)));
    }
}
