/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web.muteall;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.command.DeviceControl;
import org.openhab.binding.proaudio.internal.device.DeviceListener;
import org.openhab.binding.proaudio.internal.device.Subscription;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;
import org.openhab.core.storage.Storage;

/**
 * The mutes of one device that Mute all closed and that nobody has opened since. It is stored, and outlasts the
 * device's outages and restarts. Callable from any thread.
 */
@NonNullByDefault
final class UndoList implements DeviceListener, AutoCloseable {
    private final String thing;
    private final Storage<String> storage;
    private final Set<String> ids = new LinkedHashSet<>();
    /** Not yet seen muted. Until then a reading of open is older than the mute, and means nothing. */
    private final Set<String> unconfirmed = new HashSet<>();

    private @Nullable DeviceControl<?> watched;
    private @Nullable Subscription subscription;
    private int mutesUnderWay;

    UndoList(String thing, Storage<String> storage) {
        this.thing = thing;
        this.storage = storage;
        String stored = storage.get(thing);
        if (stored != null) {
            ids.addAll(List.of(stored.split(" ")));
        }
    }

    synchronized List<String> ids() {
        return List.copyOf(ids);
    }

    /** A thing has a new device after each restart, and none while it is stopped. */
    synchronized void follow(Supplier<Optional<DeviceControl<?>>> current) {
        DeviceControl<?> device = current.get().orElse(null);
        if (device == null) {
            close();
        } else if (device != watched) {
            close();
            watched = device;
            Subscription started = device.subscribe(this);
            started.watch(ids);
            subscription = started;
        }
    }

    synchronized void muteStarted(Collection<String> openMutes) {
        mutesUnderWay++;
        ids.addAll(openMutes);
        unconfirmed.addAll(ids);
        changed();
    }

    /** What is still open has refused the mute, unless the device owes it. */
    synchronized void muteEnded(Function<String, Value> held, boolean owed) {
        if (--mutesUnderWay == 0) {
            unconfirmed.removeIf(id -> held.apply(id).equals(Value.ON));
            if (!owed) {
                forget(unconfirmed.stream()
                        .filter(id -> held.apply(id).equals(Value.OFF))
                        .toList());
            }
        }
    }

    synchronized void forget(Collection<String> opened) {
        unconfirmed.removeAll(opened);
        if (ids.removeAll(opened)) {
            changed();
        }
    }

    @Override
    public synchronized void published(View view, Value value) {
        if (value.equals(Value.ON) && mutesUnderWay == 0) {
            unconfirmed.remove(view.id());
        } else if (value.equals(Value.OFF) && !unconfirmed.contains(view.id())) {
            forget(List.of(view.id()));
        }
    }

    @Override
    public synchronized void close() {
        Optional.ofNullable(subscription).ifPresent(Subscription::close);
        subscription = null;
        watched = null;
    }

    private void changed() {
        Optional.ofNullable(subscription).ifPresent(current -> current.watch(ids));
        if (ids.isEmpty()) {
            storage.remove(thing);
        } else {
            storage.put(thing, String.join(" ", ids));
        }
    }
}
