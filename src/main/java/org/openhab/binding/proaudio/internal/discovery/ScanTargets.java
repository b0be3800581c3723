/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.discovery;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.model.text.Message;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.core.net.CidrAddress;

/**
 * Where a scan looks.
 *
 * @param hosts addresses and names, each once
 * @param mayBroadcast whether one of them could be a broadcast address, which others then answer
 * @param refusals why entries were left out
 */
@NonNullByDefault
record ScanTargets(List<String> hosts, boolean mayBroadcast, List<Message> refusals) {
    static final String SETTING = "scanAddresses";

    private static final int WIDEST_PREFIX = 22;
    private static final int MAX_HOSTS = 4096;

    /** A bad entry is left out, and never replaced by the primary subnet. */
    static ScanTargets of(
            Settings settings, Supplier<@Nullable String> primaryAddress, Collection<CidrAddress> interfaces) {
        List<String> entries;
        try {
            entries = settings.list(SETTING);
        } catch (SettingException e) {
            return new ScanTargets(List.of(), false, List.of(e.text()));
        }
        if (entries.isEmpty()) {
            return Optional.ofNullable(primaryAddress.get())
                    .flatMap(Subnet::parse)
                    .map(own -> around(own.asConfiguredOn(interfaces)))
                    .orElseGet(() -> new ScanTargets(List.of(), false, List.of(Message.of("discovery.no-network"))));
        }
        Set<String> hosts = new LinkedHashSet<>();
        List<Message> refusals = new ArrayList<>();
        boolean mayBroadcast = false;
        for (String entry : entries) {
            try {
                List<String> more = expand(entry);
                if (hosts.size() + more.size() > MAX_HOSTS) {
                    throw new SettingException(SETTING, entry, Message.of("discovery.too-many", MAX_HOSTS));
                }
                hosts.addAll(more);
                mayBroadcast |= more.size() == 1;
            } catch (SettingException e) {
                refusals.add(e.text());
            }
        }
        return new ScanTargets(List.copyOf(hosts), mayBroadcast, List.copyOf(refusals));
    }

    /** A network too large to go through is asked by broadcast, and only the nearest addresses one by one. */
    static ScanTargets around(Subnet network) {
        if (network.prefix() >= WIDEST_PREFIX) {
            return new ScanTargets(network.hosts(), false, List.of());
        }
        Stream<String> hosts = Stream.concat(Stream.of(network.broadcast()), network.neighbourhood().hosts().stream());
        return new ScanTargets(hosts.toList(), true, List.of());
    }

    private static List<String> expand(String entry) {
        Subnet range = Subnet.parse(entry).orElse(null);
        if (range == null) {
            return List.of(hostName(entry));
        }
        if (range.prefix() < WIDEST_PREFIX) {
            throw new SettingException(SETTING, entry, Message.of("discovery.range-too-large"));
        }
        return range.hosts();
    }

    private static String hostName(String entry) {
        try {
            return new Settings(Map.of(SETTING, entry)).host(SETTING);
        } catch (SettingException e) {
            throw new SettingException(SETTING, entry, Message.of("discovery.not-an-address"));
        }
    }
}
