/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.ui.tiles;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** A link to another app, which user interfaces list. */
@NonNullByDefault
public interface Tile {
    String getName();

    String getUrl();

    String getImageUrl();

    @Nullable
    String getOverlay();
}
