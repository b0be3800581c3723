/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.device;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;

/** Everyone who has subscribed to a device. */
@NonNullByDefault
final class Subscribers {
    private final List<Subscription> subscriptions = new CopyOnWriteArrayList<>();

    void add(Subscription subscription) {
        subscriptions.add(subscription);
    }

    void remove(Subscription subscription) {
        subscriptions.remove(subscription);
    }

    void tell(Consumer<DeviceListener> event) {
        subscriptions.forEach(subscription -> subscription.tell(event));
    }

    void publish(View view, Value value, boolean isRepeat) {
        for (Subscription subscription : subscriptions) {
            if (subscription.watched().contains(view.id())) {
                subscription.publish(view, value, isRepeat);
            }
        }
    }

    boolean watchesAny(List<View> views) {
        for (Subscription subscription : subscriptions) {
            for (View view : views) {
                if (subscription.watched().contains(view.id())) {
                    return true;
                }
            }
        }
        return false;
    }
}
