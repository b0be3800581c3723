/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.discovery;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.text.Numbers;
import org.openhab.binding.proaudio.internal.model.text.Texts;
import org.openhab.binding.proaudio.internal.thing.Configured;
import org.openhab.binding.proaudio.internal.thing.ThingTypes;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingUID;

/** The binding's things, enabled or not, so that a scan offers none of them again. */
@NonNullByDefault
final class ExistingThings {
    static final String HOST = "host";
    static final String PORT = "port";

    private final Supplier<Collection<Thing>> registry;
    private final Map<String, String> addressesByName = new ConcurrentHashMap<>();
    private volatile List<Thing> things = List.of();

    ExistingThings(Supplier<Collection<Thing>> registry) {
        this.registry = registry;
    }

    /** Not on the loop, since openHAB's registry may block. */
    void refresh() {
        things = registry.get().stream()
                .filter(thing -> thing.getThingTypeUID().getBindingId().equals(ThingTypes.BINDING_ID))
                .sorted(Comparator.comparing(thing -> thing.getUID().getAsString()))
                .toList();
    }

    /** Learns the addresses of the things that were given a host name. */
    CompletableFuture<Void> lookUpHosts(Scan scan) {
        return Scan.all(things.stream()
                .map(ExistingThings::host)
                .distinct()
                .filter(host -> !host.isEmpty())
                .map(host -> scan.lookUp(host)
                        .thenAccept(found ->
                                found.ifPresent(address -> addressesByName.put(host, address.getHostAddress())))));
    }

    Stream<Thing> all() {
        return things.stream();
    }

    Stream<Thing> ofType(String thingType) {
        return all().filter(thing -> thing.getThingTypeUID().getId().equals(thingType));
    }

    List<Thing> under(ThingUID bridge) {
        return all().filter(thing -> bridge.equals(thing.getBridgeUID())).toList();
    }

    boolean has(ThingUID uid) {
        return all().anyMatch(thing -> thing.getUID().equals(uid));
    }

    /** The one that new devices go under: the first that works, else the first. */
    Optional<ThingUID> udpBridge() {
        return ofType("udp")
                .min(Comparator.comparing(bridge -> bridge.getStatus() != ThingStatus.ONLINE))
                .map(Thing::getUID);
    }

    boolean hasTcpBridgeAt(String address, int port) {
        return ofType("tcp").anyMatch(bridge -> isAt(bridge, address, port));
    }

    /** A thing without a port has its vendor's, which is where a scan looks. */
    boolean isAt(Thing thing, String address, int port) {
        String host = host(thing);
        double ownPort =
                Configured.settingsOf(thing).text(PORT).flatMap(Numbers::parse).orElse((double) port);
        return addressesByName.getOrDefault(host, host).equals(address) && ownPort == port;
    }

    /** Whether its host was typed as an address, and not as a name or a variable. */
    static boolean hasFixedAddress(Thing thing) {
        return Configured.typedSettingsOf(thing)
                .text(HOST)
                .flatMap(Subnet::parse)
                .isPresent();
    }

    static String host(Thing thing) {
        return Configured.settingsOf(thing).text(HOST).map(Texts::normalize).orElseGet(() -> "");
    }
}
