/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.settings.Settings;
import org.openhab.binding.proaudio.internal.thing.ThingTypes;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;

/**
 * The add-on's settings, for the components that follow them. No other component may take them from Declarative
 * Services, which would publish the tokens as properties of its service, and register that service anew at each change.
 */
@Component(
        service = {},
        immediate = true,
        configurationPid = "binding." + ThingTypes.BINDING_ID)
@NonNullByDefault
public final class AddonSettings {
    private final List<Consumer<Settings>> followers = new CopyOnWriteArrayList<>();
    private volatile Settings current;
    private @Nullable ServiceRegistration<AddonSettings> registration;

    @Activate
    public AddonSettings(Map<String, Object> values) {
        current = new Settings(values);
    }

    /** Registered by hand, so that the service has no properties. */
    @Activate
    public void activate(BundleContext context) {
        registration = context.registerService(AddonSettings.class, this, null);
    }

    @Modified
    public synchronized void modified(Map<String, Object> values) {
        Settings changed = new Settings(values);
        current = changed;
        followers.forEach(follower -> follower.accept(changed));
    }

    @Deactivate
    public void deactivate() {
        Optional.ofNullable(registration).ifPresent(ServiceRegistration::unregister);
    }

    public Settings current() {
        return current;
    }

    /** Hands over the settings now and after each change, until the result is run. */
    public synchronized Runnable follow(Consumer<Settings> follower) {
        followers.add(follower);
        follower.accept(current);
        return () -> unfollow(follower);
    }

    private synchronized void unfollow(Consumer<Settings> follower) {
        followers.remove(follower);
    }
}
