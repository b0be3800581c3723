/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.config.discovery;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Hears how a scan ended. */
@NonNullByDefault
public interface ScanListener {
    void onFinished();

    void onErrorOccurred(@Nullable Exception cause);
}
