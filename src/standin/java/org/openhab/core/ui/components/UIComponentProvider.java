/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.ui.components;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.common.registry.Provider;

/** A source of the components of one namespace. */
@NonNullByDefault
public interface UIComponentProvider extends Provider<RootUIComponent> {
    String getNamespace();
}
