/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.driver;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Where a parser delivers. */
@NonNullByDefault
public interface Replies {
    /** Completes the oldest request that the reply answers. False if there is none: it was pushed, late or foreign. */
    boolean offer(Object reply);
}
