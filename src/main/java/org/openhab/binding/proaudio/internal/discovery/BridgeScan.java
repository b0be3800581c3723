/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.discovery;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.bridge.LineBridgeHandler;
import org.openhab.binding.proaudio.internal.bridge.SharedLine;
import org.openhab.binding.proaudio.internal.driver.Probe;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.internal.thing.Configured;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingUID;

/** Looks behind the running {@code tcp} and {@code serial} bridges, on their own lines. */
@NonNullByDefault
final class BridgeScan {
    private final Scan scan;
    private final Probes probes;
    private final ExistingThings existing;

    BridgeScan(Scan scan, Probes probes, ExistingThings existing) {
        this.scan = scan;
        this.probes = probes;
        this.existing = existing;
    }

    /** The devices that have no thing yet, by bridge. */
    CompletableFuture<Map<ThingUID, Probe.Found>> run() {
        Map<ThingUID, Probe.Found> finds = new LinkedHashMap<>();
        return Scan.all(existing.all()
                        .flatMap(bridge -> lineOf(bridge).stream()
                                .map(lines -> identify(lines, existing.under(bridge.getUID()))
                                        .thenAccept(found ->
                                                found.ifPresent(device -> finds.put(bridge.getUID(), device))))))
                .thenApply(done -> finds);
    }

    private static Optional<SharedLine> lineOf(Thing thing) {
        return thing.getHandler() instanceof LineBridgeHandler bridge
                ? bridge.lines().filter(SharedLine.class::isInstance).map(SharedLine.class::cast)
                : Optional.empty();
    }

    private CompletableFuture<Optional<Probe.Found>> identify(SharedLine lines, List<Thing> things) {
        Medium medium = lines.medium();
        List<Probe> known = probes.allOn(medium);
        Set<String> present =
                things.stream().map(thing -> thing.getThingTypeUID().getId()).collect(Collectors.toSet());
        List<Settings> taken = things.stream().map(Configured::settingsOf).toList();
        return new StreamScan(scan, lines.line(), known, lines.baudRate())
                .identify(
                        probes.ofFamilies(medium, family -> present.isEmpty() || present.contains(family.thingType())),
                        taken)
                .thenApply(found -> found.filter(device -> probes.fits(device, medium)));
    }
}
