/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.items;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What users and rules command. */
@NonNullByDefault
public interface Item {
    String getName();

    String getType();
}
