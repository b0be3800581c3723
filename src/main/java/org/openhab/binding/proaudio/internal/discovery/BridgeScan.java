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
import org.openhab.binding.proaudio.internal.control.Probe;
import org.openhab.binding.proaudio.internal.handler.LinkHandler;
import org.openhab.binding.proaudio.internal.handler.SharedLink;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.model.Settings;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingUID;

/** Looks behind the running {@code tcp} and {@code serial} bridges, on their own lines. */
@NonNullByDefault
final class BridgeScan {
    private final Scan scan;
    private final Probes probes;
    private final Inventory inventory;

    BridgeScan(Scan scan, Probes probes, Inventory inventory) {
        this.scan = scan;
        this.probes = probes;
        this.inventory = inventory;
    }

    /** What no thing stands for yet, by bridge. */
    CompletableFuture<Map<ThingUID, Probe.Found>> run() {
        Map<ThingUID, Probe.Found> finds = new LinkedHashMap<>();
        return Scan.all(inventory
                        .all()
                        .flatMap(bridge -> linkOf(bridge).stream()
                                .map(link -> identify(link, inventory.under(bridge.getUID()))
                                        .thenAccept(found ->
                                                found.ifPresent(device -> finds.put(bridge.getUID(), device))))))
                .thenApply(done -> finds);
    }

    private static Optional<SharedLink> linkOf(Thing thing) {
        return thing.getHandler() instanceof LinkHandler bridge
                ? bridge.link().filter(SharedLink.class::isInstance).map(SharedLink.class::cast)
                : Optional.empty();
    }

    private CompletableFuture<Optional<Probe.Found>> identify(SharedLink link, List<Thing> things) {
        Medium medium = link.medium();
        List<Probe> known = probes.allOn(medium);
        Set<String> present =
                things.stream().map(thing -> thing.getThingTypeUID().getId()).collect(Collectors.toSet());
        List<Settings> taken = things.stream().map(Inventory::settings).toList();
        return new StreamScan(scan, link.line(), known, link.baudRate())
                .identify(
                        probes.ofFamilies(medium, family -> present.isEmpty() || present.contains(family.thingType())),
                        taken)
                .thenApply(found -> found.filter(device -> probes.fits(device, medium)));
    }
}
