/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.config.discovery;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.common.ThreadPoolManager;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;

/** Runs one scan at a time, and ends it after its timeout. */
@NonNullByDefault
public abstract class AbstractDiscoveryService implements DiscoveryService {
    protected final ScheduledExecutorService scheduler = ThreadPoolManager.getScheduledPool("discovery");
    protected @Nullable ScanListener scanListener;

    private final Set<DiscoveryListener> listeners = new CopyOnWriteArraySet<>();
    private final int timeoutSeconds;
    private final boolean background;
    private @Nullable Future<?> deadline;

    protected AbstractDiscoveryService(Set<ThingTypeUID> types, int timeoutSeconds, boolean background) {
        this.timeoutSeconds = timeoutSeconds;
        this.background = background;
    }

    protected abstract void startScan();

    protected void activate(@Nullable Map<String, Object> configuration) {}

    protected void modified(@Nullable Map<String, Object> configuration) {}

    protected void deactivate() {}

    @Override
    public int getScanTimeout() {
        return timeoutSeconds;
    }

    @Override
    public boolean isBackgroundDiscoveryEnabled() {
        return background;
    }

    @Override
    public void addDiscoveryListener(@Nullable DiscoveryListener listener) {
        if (listener != null) {
            listeners.add(listener);
        }
    }

    @Override
    public void removeDiscoveryListener(@Nullable DiscoveryListener listener) {
        listeners.remove(listener);
    }

    @Override
    public synchronized void startScan(@Nullable ScanListener listener) {
        stopScan();
        cancelDeadline();
        scanListener = listener;
        if (getScanTimeout() > 0) {
            deadline = scheduler.schedule(this::stopScan, getScanTimeout(), TimeUnit.SECONDS);
        }
        startScan();
    }

    @Override
    public synchronized void abortScan() {
        cancelDeadline();
        end(listener -> listener.onErrorOccurred(new CancellationException("The scan was aborted")));
    }

    protected synchronized void stopScan() {
        end(ScanListener::onFinished);
    }

    protected void thingDiscovered(DiscoveryResult result) {
        listeners.forEach(listener -> listener.thingDiscovered(this, result));
    }

    protected void thingRemoved(ThingUID thing) {
        listeners.forEach(listener -> listener.thingRemoved(this, thing));
    }

    private void end(Consumer<ScanListener> notification) {
        ScanListener listener = scanListener;
        scanListener = null;
        if (listener != null) {
            notification.accept(listener);
        }
    }

    private void cancelDeadline() {
        if (deadline != null) {
            deadline.cancel(false);
        }
    }
}
