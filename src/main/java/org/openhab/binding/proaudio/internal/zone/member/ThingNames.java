/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.zone.member;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.binding.proaudio.internal.settings.Spelling;

/** Finds things by UID, by the last part of it, or by label, in any letter case. */
@NonNullByDefault
public final class ThingNames<T extends NamedThing> {
    private final List<T> things;
    private final Map<String, T> byUid = new HashMap<>();
    private final Map<String, List<T>> byId = new HashMap<>();
    private final Map<String, List<T>> byLabel = new HashMap<>();

    public ThingNames(List<T> things) {
        this.things = List.copyOf(things);
        for (T thing : things) {
            byUid.put(thing.uid(), thing);
            index(byId, thing.uid(), thing);
            index(byId, thing.shortName(), thing);
            index(byLabel, thing.label(), thing);
        }
    }

    public List<T> all() {
        return things;
    }

    public Optional<T> withUid(String uid) {
        return Optional.ofNullable(byUid.get(uid));
    }

    /** The things that a name can mean. An exact UID comes before an id, and that before a label. */
    public List<T> named(String name) {
        String typed = Texts.normalize(name);
        return withUid(name)
                .map(List::of)
                .orElseGet(() -> byId.getOrDefault(typed, byLabel.getOrDefault(typed, List.of())));
    }

    /** Its shortest id that no other thing has. */
    public String nameOf(T thing) {
        return named(thing.shortName()).size() == 1 ? thing.shortName() : thing.uid();
    }

    /** Whether the name is probably a typo of a thing's, rather than one of a series such as amp-1 and amp-2. */
    boolean isMisspelt(String name) {
        String stem = stem(name);
        List<String> others = things.stream()
                .map(thing -> stem(name.contains(":") ? thing.uid() : thing.shortName()))
                .toList();
        return !others.contains(stem) && Spelling.meant(stem, others).isPresent();
    }

    private static String stem(String name) {
        return Texts.normalize(name).replaceFirst("([-_]?\\d{1,9}|[-_][a-z])$", "");
    }

    private static <T> void index(Map<String, List<T>> index, String name, T thing) {
        List<T> named = Objects.requireNonNull(index.computeIfAbsent(Texts.normalize(name), any -> new ArrayList<>()));
        if (!named.contains(thing)) {
            named.add(thing);
        }
    }
}
