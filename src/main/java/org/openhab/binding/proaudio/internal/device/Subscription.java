/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.device;

import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.slf4j.LoggerFactory;

/** A listener and the ids that it watches. Only what someone watches is polled. Callable from any thread. */
@NonNullByDefault
public final class Subscription implements AutoCloseable {
    private final Device<?> device;
    private final DeviceListener listener;
    private volatile Set<String> watched = Set.of();
    private volatile boolean closed;

    Subscription(Device<?> device, DeviceListener listener) {
        this.device = device;
        this.listener = listener;
    }

    /** Replaces what is watched. New ids are published at once if their value is known, and read. */
    public synchronized void watch(Set<String> ids) {
        Set<String> before = watched;
        watched = Set.copyOf(ids);
        device.watchChanged(
                this, ids.stream().filter(id -> !before.contains(id)).toList());
    }

    /** Publishes a watched id again, and reads it. */
    public void refresh(String id) {
        device.repeat(this, id);
    }

    @Override
    public void close() {
        closed = true;
        device.unsubscribe(this);
    }

    Set<String> watched() {
        return watched;
    }

    void tell(Consumer<DeviceListener> event) {
        try {
            if (!closed) {
                event.accept(listener);
            }
        } catch (RuntimeException | Error e) {
            log(e);
        }
    }

    /** As {@link #tell}, without a closure for each value of each poll. */
    void publish(View view, Value value, boolean isRepeat) {
        try {
            if (!closed && isRepeat) {
                listener.repeated(view, value);
            } else if (!closed) {
                listener.published(view, value);
            }
        } catch (RuntimeException | Error e) {
            log(e);
        }
    }

    /** A listener's bug must not abort the command that published the value. */
    private static void log(Throwable failure) {
        LoggerFactory.getLogger(Subscription.class).warn("Unexpected failure; please report it", failure);
    }
}
