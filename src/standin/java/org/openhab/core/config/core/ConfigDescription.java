/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.config.core;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Appears only in {@code ThingHandlerCallback}. */
@NonNullByDefault
public class ConfigDescription {
    private ConfigDescription() {}
}
