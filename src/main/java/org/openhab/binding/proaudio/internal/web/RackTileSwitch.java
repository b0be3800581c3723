/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.handler.AddonSettings;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Shows the {@link RackTile} while the page is on. It names no type of the tile's package, which is optional. */
@Component(
        service = {},
        immediate = true)
@NonNullByDefault
public final class RackTileSwitch {
    private final Logger logger = LoggerFactory.getLogger(RackTileSwitch.class);
    private final BundleContext context;
    private final Runnable unfollow;
    private @Nullable ServiceRegistration<?> tile;

    @Activate
    public RackTileSwitch(BundleContext context, @Reference AddonSettings addon) {
        this.context = context;
        unfollow = addon.follow(settings -> show(RackServletSwitch.hasServlets() && AccessLevel.isAnySet(settings)));
    }

    @Deactivate
    public void deactivate() {
        unfollow.run();
        show(false);
    }

    private synchronized void show(boolean wanted) {
        ServiceRegistration<?> shown = tile;
        if (shown != null && !wanted) {
            tile = null;
            shown.unregister();
        } else if (shown == null && wanted) {
            try {
                tile = RackTile.register(context);
            } catch (NoClassDefFoundError e) {
                logger.debug("The rack page gets no tile, since openHAB has no user interface");
            }
        }
    }
}
