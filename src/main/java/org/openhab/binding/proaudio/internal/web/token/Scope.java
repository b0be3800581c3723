/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web.token;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The zones that a token reaches.
 *
 * @param picked the UIDs that a shared link names; empty for a token that reaches all
 */
@NonNullByDefault
public record Scope(Set<String> picked) {
    public static final Scope ALL = new Scope(Set.of());

    /** A link to a zone of zones reaches those within it. {@code inner} gives the zones among a zone's members. */
    public Predicate<String> reach(Function<String, List<String>> inner) {
        return picked.isEmpty() ? zone -> true : withInnerZones(picked, inner)::contains;
    }

    public static Set<String> withInnerZones(Set<String> zones, Function<String, List<String>> inner) {
        Set<String> found = new LinkedHashSet<>();
        Deque<String> waiting = new ArrayDeque<>(zones);
        while (!waiting.isEmpty()) {
            String zone = waiting.remove();
            if (found.add(zone)) {
                waiting.addAll(inner.apply(zone));
            }
        }
        return found;
    }
}
