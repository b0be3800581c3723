/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.demo.host;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Implements interfaces that differ between the stand-in, openHAB 4.3 and 5.x, or of which little is needed. */
@NonNullByDefault
public final class Proxies {
    private Proxies() {}

    /** The handler gets every call but those of {@link Object}. */
    public static <T> T of(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(
                Proxies.class.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "equals" -> proxy == arguments[0];
                    case "hashCode" -> System.identityHashCode(proxy);
                    case "toString" -> type.getSimpleName();
                    default -> handler.invoke(proxy, method, arguments);
                }));
    }
}
