/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing;

import java.util.Collection;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Every thing that openHAB knows. */
@NonNullByDefault
public interface ThingRegistry {
    Collection<Thing> getAll();
}
