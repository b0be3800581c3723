/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.items;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.common.registry.Registry;

/** Every item that openHAB knows. */
@NonNullByDefault
public interface ItemRegistry extends Registry<Item, String> {}
