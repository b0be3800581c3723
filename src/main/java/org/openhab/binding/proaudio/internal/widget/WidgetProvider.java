/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.widget;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.common.registry.ProviderChangeListener;
import org.openhab.core.ui.components.RootUIComponent;
import org.openhab.core.ui.components.UIComponentProvider;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;

/** The widgets that the jar brings to Main UI. */
@NonNullByDefault
final class WidgetProvider implements UIComponentProvider {
    private final List<RootUIComponent> widgets = List.of(read("room"), read("strip"));

    private WidgetProvider() {}

    /** Throws a {@link NoClassDefFoundError} where openHAB has no user interface. */
    static ServiceRegistration<?> register(BundleContext context) {
        return context.registerService(UIComponentProvider.class, new WidgetProvider(), null);
    }

    @Override
    public String getNamespace() {
        return "ui:widget";
    }

    @Override
    public Collection<RootUIComponent> getAll() {
        return widgets;
    }

    @Override
    public void addProviderChangeListener(ProviderChangeListener<RootUIComponent> listener) {
        // The widgets never change.
    }

    @Override
    public void removeProviderChangeListener(ProviderChangeListener<RootUIComponent> listener) {
        // None was kept.
    }

    private static RootUIComponent read(String name) {
        try (InputStream file = WidgetProvider.class.getResourceAsStream("/widgets/" + name + ".json")) {
            String json = new String(Objects.requireNonNull(file).readAllBytes(), StandardCharsets.UTF_8);
            return Objects.requireNonNull(new Gson().fromJson(json, RootUIComponent.class));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
