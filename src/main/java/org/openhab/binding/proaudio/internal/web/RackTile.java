/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.ui.tiles.Tile;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;

/** The rack page under Other Apps in Main UI. Anyone may list the tiles, so the address holds no token. */
@NonNullByDefault
final class RackTile implements Tile {
    private RackTile() {}

    /** Throws a {@link NoClassDefFoundError} where openHAB has no user interface. */
    static ServiceRegistration<?> register(BundleContext context) {
        return context.registerService(Tile.class, new RackTile(), null);
    }

    @Override
    public String getName() {
        return "Pro Audio Rack";
    }

    @Override
    public String getUrl() {
        return "/proaudio/";
    }

    @Override
    public String getImageUrl() {
        return "/proaudio/tile.svg";
    }

    @Override
    public @Nullable String getOverlay() {
        return null;
    }
}
