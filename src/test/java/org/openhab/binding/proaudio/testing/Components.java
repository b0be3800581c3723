/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.openhab.binding.proaudio.demo.host.Osgi;
import org.openhab.binding.proaudio.demo.host.Proxies;
import org.openhab.core.thing.binding.ThingHandlerService;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.PrototypeServiceFactory;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.ComponentContext;

/**
 * Builds components from their constructors, as Declarative Services does for the packaged jar. A parameter is a
 * registered service, the context, the add-on's settings or another component.
 */
final class Components implements AutoCloseable {
    private final Map<Class<?>, Object> singletons = new HashMap<>();
    private final Deque<Object> active = new ArrayDeque<>();
    private final Set<Class<?>> prototypes = new HashSet<>();
    private final Osgi osgi;

    Components(Osgi osgi, Map<String, Object> addonSettings) {
        this.osgi = osgi;
        BundleContext context = Proxies.of(BundleContext.class, (proxy, method, arguments) -> {
            if (method.getName().equals("getServiceReference")
                    && arguments[0] instanceof Class<?> type
                    && ThingHandlerService.class.isAssignableFrom(type)) {
                offerPrototype(type);
            }
            return method.invoke(osgi.context(), arguments);
        });
        singletons.put(Map.class, addonSettings);
        singletons.put(BundleContext.class, context);
        singletons.put(
                ComponentContext.class,
                Proxies.of(ComponentContext.class, (proxy, method, arguments) -> switch (method.getName()) {
                    case "getBundleContext" -> context;
                    case "getProperties" -> new Hashtable<>(addonSettings);
                    default -> throw new UnsupportedOperationException(method.getName());
                }));
    }

    synchronized <T> void provide(Class<T> type, T service) {
        singletons.put(type, service);
    }

    synchronized <T> T get(Class<T> type) {
        if (!singletons.containsKey(type)) {
            List<T> registered = osgi.services(type);
            if (!registered.isEmpty()) {
                return registered.get(0);
            }
            Object component = create(type);
            singletons.put(type, component);
            active.push(component);
        }
        return type.cast(singletons.get(type));
    }

    @Override
    public void close() {
        active.forEach(component -> call(component, "deactivate"));
    }

    private synchronized void offerPrototype(Class<?> type) {
        if (prototypes.add(type)) {
            osgi.context()
                    .registerService(
                            type.getName(),
                            new PrototypeServiceFactory<Object>() {
                                @Override
                                public Object getService(Bundle bundle, ServiceRegistration<Object> registration) {
                                    return create(type);
                                }

                                @Override
                                public void ungetService(
                                        Bundle bundle, ServiceRegistration<Object> registration, Object service) {
                                    call(service, "deactivate");
                                }
                            },
                            null);
        }
    }

    private Object create(Class<?> type) {
        Constructor<?> constructor = Stream.of(type.getConstructors())
                .max(Comparator.comparingInt(Constructor::getParameterCount))
                .orElseThrow(() -> new IllegalArgumentException(
                        type.getName() + " is neither a service nor has it a public constructor"));
        try {
            Object component = constructor.newInstance(arguments(constructor.getParameterTypes()));
            call(component, "activate");
            return component;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot construct " + type.getName(), e);
        }
    }

    /** Calls the life-cycle method of this name, if the component has one. */
    private void call(Object component, String name) {
        for (Class<?> type = component.getClass(); type != null; type = type.getSuperclass()) {
            for (Method method : type.getDeclaredMethods()) {
                if (method.getName().equals(name)) {
                    try {
                        method.setAccessible(true);
                        method.invoke(component, arguments(method.getParameterTypes()));
                        return;
                    } catch (ReflectiveOperationException e) {
                        throw new IllegalStateException("Cannot " + name + " " + component, e);
                    }
                }
            }
        }
    }

    private Object[] arguments(Class<?>[] types) {
        return Stream.of(types).map(this::get).toArray();
    }
}
