/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.config.discovery;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What the user has made of an inbox entry. */
@NonNullByDefault
public enum DiscoveryResultFlag {
    NEW,
    IGNORED
}
