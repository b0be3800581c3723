/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.demo.host;

import java.lang.reflect.Constructor;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.config.discovery.inbox.Inbox;
import org.openhab.core.events.EventPublisher;
import org.openhab.core.i18n.LocaleProvider;
import org.openhab.core.i18n.TranslationProvider;
import org.openhab.core.items.ItemRegistry;
import org.openhab.core.net.NetworkAddressChangeListener;
import org.openhab.core.net.NetworkAddressService;
import org.openhab.core.storage.StorageService;
import org.openhab.core.thing.ManagedThingProvider;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.link.ItemChannelLinkRegistry;
import org.osgi.framework.Bundle;

/** The services of openHAB that the binding's components refer to. */
@NonNullByDefault
public final class CoreServices {
    private CoreServices() {}

    public static void register(Osgi osgi, ThingManager things, StorageService storage, EventPublisher events) {
        osgi.register(ThingRegistry.class, registryOf(things));
        osgi.register(ManagedThingProvider.class, new ManagedThingProvider(storage));
        osgi.register(Inbox.class, Proxies.of(Inbox.class, (proxy, method, arguments) -> List.of()));
        osgi.register(StorageService.class, storage);
        osgi.register(EventPublisher.class, events);
        osgi.register(LocaleProvider.class, () -> Locale.ENGLISH);
        osgi.register(TranslationProvider.class, new Untranslated());
        osgi.register(NetworkAddressService.class, new LoopbackOnly());
        osgi.register(ItemRegistry.class, Proxies.of(ItemRegistry.class, (proxy, method, arguments) -> null));
        osgi.register(ItemChannelLinkRegistry.class, emptyLinkRegistry());
    }

    /** A proxy, because openHAB's interface has many more methods than the stand-in's. */
    private static ThingRegistry registryOf(ThingManager things) {
        return Proxies.of(ThingRegistry.class, (proxy, method, arguments) -> switch (method.getName()) {
            case "getAll" -> things.all();
            default -> throw new UnsupportedOperationException(method.getName());
        });
    }

    /** By reflection, because the constructor differs between the stand-in, openHAB 4.3 and 5.x. */
    private static ItemChannelLinkRegistry emptyLinkRegistry() {
        Constructor<?> constructor = ItemChannelLinkRegistry.class.getDeclaredConstructors()[0];
        constructor.setAccessible(true);
        Object[] arguments = Stream.of(constructor.getParameterTypes())
                .map(type -> Proxies.of(type, (proxy, method, values) -> null))
                .toArray();
        try {
            return (ItemChannelLinkRegistry) constructor.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot make a link registry", e);
        }
    }

    private static final class Untranslated implements TranslationProvider {
        @Override
        public @Nullable String getText(
                @Nullable Bundle bundle, @Nullable String key, @Nullable String text, @Nullable Locale locale) {
            return text;
        }

        @Override
        public @Nullable String getText(
                @Nullable Bundle bundle,
                @Nullable String key,
                @Nullable String text,
                @Nullable Locale locale,
                @Nullable Object @Nullable ... arguments) {
            return text == null ? null : MessageFormat.format(text, arguments);
        }
    }

    /** Keeps a scan on this computer even where {@code scanAddresses} is not set. */
    private static final class LoopbackOnly implements NetworkAddressService {
        private static final String ADDRESS = "127.0.0.1";

        @Override
        public @Nullable String getPrimaryIpv4HostAddress() {
            return ADDRESS;
        }

        @Override
        public @Nullable String getConfiguredBroadcastAddress() {
            return ADDRESS;
        }

        @Override
        public boolean isUseOnlyOneAddress() {
            return true;
        }

        @Override
        public boolean isUseIPv6() {
            return false;
        }

        @Override
        public void addNetworkAddressChangeListener(NetworkAddressChangeListener listener) {}

        @Override
        public void removeNetworkAddressChangeListener(NetworkAddressChangeListener listener) {}
    }
}
