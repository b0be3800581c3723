/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.core.net;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Appears only in {@link NetworkAddressService}. */
@NonNullByDefault
public interface NetworkAddressChangeListener {}
