/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.widget;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Registers the {@link WidgetProvider}. It names no type of the provider's package, which is optional. */
@Component(
        service = {},
        immediate = true)
@NonNullByDefault
public final class WidgetRegistration {
    private final Logger logger = LoggerFactory.getLogger(WidgetRegistration.class);
    private @Nullable ServiceRegistration<?> registration;

    @Activate
    public WidgetRegistration(BundleContext context) {
        try {
            registration = WidgetProvider.register(context);
        } catch (NoClassDefFoundError e) {
            logger.debug("No widgets are offered, since openHAB has no user interface");
        }
    }

    @Deactivate
    public void deactivate() {
        Optional.ofNullable(registration).ifPresent(ServiceRegistration::unregister);
    }
}
