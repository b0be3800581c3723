/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.thing.binding;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Marks a handler's rule actions. */
@NonNullByDefault
public interface ThingActions extends ThingHandlerService {}
