/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing.binding;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceObjects;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;

/** One handler's instance of a service, registered under the interfaces that say what it is for. */
@NonNullByDefault
record PublishedService(ThingHandlerService service, ServiceRegistration<?> registration, Runnable release) {
    /** Takes the instance from a prototype component where there is one, else from the class's constructor. */
    static <T extends ThingHandlerService> PublishedService publish(
            BundleContext context, Class<T> type, ThingHandler handler) {
        ServiceReference<T> prototype = context.getServiceReference(type);
        if (prototype == null) {
            return register(context, construct(type), handler, () -> {});
        }
        ServiceObjects<T> instances = context.getServiceObjects(prototype);
        T service = instances.getService();
        return register(context, service, handler, () -> instances.ungetService(service));
    }

    void withdraw() {
        registration.unregister();
        service.dispose();
        release.run();
    }

    private static PublishedService register(
            BundleContext context, ThingHandlerService service, ThingHandler handler, Runnable release) {
        service.setThingHandler(handler);
        service.initialize();
        String[] names = interfaces(service.getClass())
                .filter(type -> type != ThingHandlerService.class)
                .map(Class::getName)
                .distinct()
                .toArray(String[]::new);
        return new PublishedService(service, context.registerService(names, service, null), release);
    }

    private static Stream<Class<?>> interfaces(@Nullable Class<?> type) {
        return type == null
                ? Stream.empty()
                : Stream.concat(Stream.of(type.getInterfaces()), interfaces(type.getSuperclass()));
    }

    private static <T> T construct(Class<T> type) {
        try {
            return type.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(type.getName() + " is no component and cannot be constructed", e);
        }
    }
}
