/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.types;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** A state description that may leave parts open. */
@NonNullByDefault
public interface StateDescriptionFragment {
    @Nullable
    StateDescription toStateDescription();
}
