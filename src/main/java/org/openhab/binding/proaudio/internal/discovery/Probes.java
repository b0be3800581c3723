/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.discovery;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.Probe;
import org.openhab.binding.proaudio.internal.handler.Family;
import org.openhab.binding.proaudio.internal.model.Medium;

/** Picks the families' probes for a medium. */
@NonNullByDefault
final class Probes {
    private final List<Family> families;

    Probes(List<Family> families) {
        this.families = families;
    }

    /** The families whose vendor's port is of this medium. On any other they sit behind a serial server. */
    List<Family> nativeTo(Medium medium) {
        return families.stream()
                .filter(family -> family.probe().isPresent()
                        && family.port() != 0
                        && family.media().get(0) == medium)
                .toList();
    }

    /** A fresh probe of each kind; thing types may share one. */
    List<Probe> allOn(Medium medium) {
        Set<Class<?>> kinds = new HashSet<>();
        return create(medium, family -> true)
                .filter(probe -> kinds.add(probe.getClass()))
                .toList();
    }

    /** Tells the probes of the chosen families from the others. */
    Predicate<Probe> ofFamilies(Medium medium, Predicate<Family> chosen) {
        Set<Class<?>> kinds = create(medium, chosen).map(Object::getClass).collect(Collectors.toSet());
        return probe -> kinds.contains(probe.getClass());
    }

    boolean fits(Probe.Found device, Medium medium) {
        return families.stream()
                .anyMatch(family -> family.thingType().equals(device.thingType())
                        && family.media().contains(medium));
    }

    static Probe of(Family family, Medium medium) {
        return family.probe().orElseThrow().apply(medium);
    }

    private Stream<Probe> create(Medium medium, Predicate<Family> chosen) {
        return families.stream()
                .filter(family -> family.probe().isPresent() && family.media().contains(medium))
                .filter(chosen)
                .map(family -> of(family, medium));
    }
}
