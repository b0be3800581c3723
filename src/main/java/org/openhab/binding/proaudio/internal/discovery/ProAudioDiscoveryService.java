/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.discovery;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.driver.Probe;
import org.openhab.binding.proaudio.internal.family.Families;
import org.openhab.binding.proaudio.internal.handler.AddonSettings;
import org.openhab.binding.proaudio.internal.handler.HandlerContext;
import org.openhab.binding.proaudio.internal.model.Medium;
import org.openhab.binding.proaudio.internal.settings.SettingException;
import org.openhab.binding.proaudio.internal.thing.ThingTypes;
import org.openhab.core.config.discovery.AbstractDiscoveryService;
import org.openhab.core.config.discovery.DiscoveryResult;
import org.openhab.core.config.discovery.DiscoveryResultFlag;
import org.openhab.core.config.discovery.DiscoveryService;
import org.openhab.core.config.discovery.ScanListener;
import org.openhab.core.config.discovery.inbox.Inbox;
import org.openhab.core.net.NetUtil;
import org.openhab.core.net.NetworkAddressService;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Scans when the user asks, and never by itself: the network at {@code scanAddresses}, and behind every bridge. */
@Component(service = DiscoveryService.class)
@NonNullByDefault
public final class ProAudioDiscoveryService extends AbstractDiscoveryService {
    private static final int SECONDS_PER_ROUND = 10;

    private final Logger logger = LoggerFactory.getLogger(ProAudioDiscoveryService.class);
    private final Probes probes = new Probes(Families.ALL);
    private final HandlerContext context;
    private final ThingRegistry things;
    private final NetworkAddressService network;
    private final AddonSettings addon;
    private final Inbox inbox;
    private @Nullable Scan running;

    @Activate
    public ProAudioDiscoveryService(
            @Reference HandlerContext context,
            @Reference ThingRegistry things,
            @Reference NetworkAddressService network,
            @Reference AddonSettings addon,
            @Reference Inbox inbox) {
        super(thingTypes(), SECONDS_PER_ROUND, false);
        this.context = context;
        this.things = things;
        this.network = network;
        this.addon = addon;
        this.inbox = inbox;
    }

    @Deactivate
    @Override
    protected void deactivate() {
        abortScan();
    }

    @Override
    public int getScanTimeout() {
        return SECONDS_PER_ROUND * (1 + Math.max(0, targets().hosts().size() - 1) / NetworkScan.ADDRESSES_AT_ONCE);
    }

    @Override
    protected synchronized void startScan() {
        cancel();
        Scan scan = new Scan(context.loop());
        running = scan;
        ScanTargets targets = targets();
        targets.refusals()
                .forEach(refusal ->
                        logger.warn("Not scanned: {}", context.texts().translate(refusal)));
        ExistingThings existing = new ExistingThings(things::getAll);
        // The loop must not wait for openHAB's registries and inbox, so they are called from the scheduler.
        CompletableFuture.runAsync(existing::refresh, scheduler)
                .thenComposeAsync(done -> search(scan, targets, existing), context.loop())
                .thenAcceptAsync(offers -> publish(scan, offers), scheduler)
                .whenCompleteAsync((done, failure) -> finish(scan, targets, failure), scheduler);
    }

    @Override
    public synchronized void abortScan() {
        cancel();
        super.abortScan();
    }

    private ScanTargets targets() {
        return ScanTargets.of(addon.current(), network::getPrimaryIpv4HostAddress, NetUtil.getAllInterfaceAddresses());
    }

    private CompletableFuture<List<DiscoveryResult>> search(Scan scan, ScanTargets targets, ExistingThings existing) {
        CompletableFuture<Map<ThingUID, Probe.Found>> behindBridges = new BridgeScan(scan, probes, existing).run();
        return existing.lookUpHosts(scan)
                .thenCompose(done -> new NetworkScan(scan, probes, existing).run(targets))
                .thenCombineAsync(
                        behindBridges,
                        (sightings, finds) -> {
                            existing.refresh();
                            InboxEntries offers = new InboxEntries(existing);
                            List<DiscoveryResult> all = new ArrayList<>();
                            if (!targets.hosts().isEmpty()) {
                                all.addAll(offers.onNetwork(sightings));
                            }
                            finds.forEach((bridge, device) -> all.add(offers.behind(bridge, device)));
                            return all;
                        },
                        scheduler);
    }

    /** Also withdraws what is no longer offered, such as a device at its old address. An ignored entry stays so. */
    private void publish(Scan scan, List<DiscoveryResult> offers) {
        if (scan.isCancelled()) {
            return;
        }
        Set<ThingUID> current =
                offers.stream().map(DiscoveryResult::getThingUID).collect(Collectors.toSet());
        inbox.getAll().stream()
                .filter(entry -> entry.getFlag() != DiscoveryResultFlag.IGNORED)
                .map(DiscoveryResult::getThingUID)
                .filter(uid -> uid.getBindingId().equals(ThingTypes.BINDING_ID) && !current.contains(uid))
                .forEach(this::thingRemoved);
        offers.forEach(this::thingDiscovered);
    }

    private synchronized void finish(Scan scan, ScanTargets targets, @Nullable Throwable failure) {
        if (scan != running) {
            return;
        }
        cancel();
        if (failure != null) {
            logger.warn("The scan failed: {}", failure.getMessage());
            fail(new IllegalStateException("The scan failed", failure));
        } else if (!targets.refusals().isEmpty()) {
            fail(new SettingException(targets.refusals().get(0)));
        } else {
            stopScan();
        }
    }

    private void fail(Exception cause) {
        ScanListener listener = scanListener;
        scanListener = null;
        if (listener != null) {
            listener.onErrorOccurred(cause);
        }
    }

    private void cancel() {
        Optional.ofNullable(running).ifPresent(Scan::cancel);
        running = null;
    }

    private static Set<ThingTypeUID> thingTypes() {
        return Stream.concat(
                        Stream.of(Medium.values()).map(ThingTypes::bridge),
                        Families.ALL.stream().map(family -> ThingTypes.of(family.thingType())))
                .collect(Collectors.toSet());
    }
}
