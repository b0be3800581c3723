/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.bose.protocol;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.driver.Exchange;
import org.openhab.binding.proaudio.internal.family.bose.protocol.wire.Address;
import org.openhab.binding.proaudio.internal.model.text.Ipv4;
import org.openhab.binding.proaudio.internal.model.text.Texts;

/** A unit's address and network settings. A change takes effect when the unit next boots. */
@NonNullByDefault
public final class Network {
    static final String IP_ADDRESS = "ipAddress";

    private static final Address MASK = Address.network("M");
    private static final Address GATEWAY = Address.network("G");
    private static final Address TYPE = Address.network("T");

    private Network() {}

    /** Changes those of the three that are not blank. Nothing is sent unless all are valid. */
    public static CompletableFuture<Void> change(Exchange exchange, String address, String mask, String gateway) {
        List<String> lines = new ArrayList<>();
        dotted("address", address).map(Address.IP_ADDRESS::set).ifPresent(lines::add);
        dotted("subnet mask", mask).map(Network::contiguous).map(MASK::set).ifPresent(lines::add);
        dotted("gateway", gateway).map(GATEWAY::set).ifPresent(lines::add);
        if (lines.isEmpty()) {
            throw ControlException.refused("Give an address, a subnet mask or a gateway");
        }
        return exchange.each(lines, line -> exchange.send(Requests.frame(line)));
    }

    public static CompletableFuture<Void> useDhcp(Exchange exchange, boolean dhcp) {
        return exchange.send(Requests.frame(TYPE.set(dhcp ? "D" : "S")));
    }

    public static CompletableFuture<Void> restoreDefaults(Exchange exchange) {
        return exchange.send(Requests.frame("NP F"));
    }

    /** Those of the properties that {@link #read} adds. */
    static Map<String, String> among(Map<String, String> properties) {
        Map<String, String> own = new HashMap<>(properties);
        own.keySet().retainAll(Set.of(IP_ADDRESS, "subnetMask", "gateway", "dhcp"));
        return own;
    }

    /** Adds what the unit tells. Firmware before protocol version 4.3 has no NP, and an ESP-00 no DHCP. */
    static CompletableFuture<?> read(Exchange exchange, Map<String, String> properties) {
        BiFunction<Address, Consumer<String>, CompletableFuture<?>> ask =
                (address, use) -> Requests.readOptional(exchange, address, 1).thenAccept(text -> text.ifPresent(use));
        return ask.apply(Address.IP_ADDRESS, text -> properties.put(IP_ADDRESS, text))
                .thenCompose(done -> ask.apply(MASK, text -> properties.put("subnetMask", text)))
                .thenCompose(done -> ask.apply(GATEWAY, text -> properties.put("gateway", text)))
                .thenCompose(done -> ask.apply(TYPE, text -> properties.put("dhcp", String.valueOf("D".equals(text)))));
    }

    private static Optional<String> dotted(String name, String typed) {
        String text = Texts.strip(typed);
        // The text is sent as it is, and a unit might read a leading zero as octal.
        if (!text.isEmpty() && !Ipv4.parse(text).map(Ipv4::toString).equals(Optional.of(text))) {
            throw ControlException.refused(
                    "The " + name + " cannot be '" + text + "'; expected four numbers from 0 to 255 with dots between");
        }
        return Optional.of(text).filter(given -> !given.isEmpty());
    }

    private static String contiguous(String mask) {
        if (!Ipv4.of(mask).isSubnetMask()) {
            throw ControlException.refused("'" + mask + "' is no subnet mask; expected one such as 255.255.255.0");
        }
        return mask;
    }
}
