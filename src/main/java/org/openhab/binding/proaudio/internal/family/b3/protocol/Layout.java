/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.family.b3.protocol;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** How many channels a unit has, Dante included, and how many bands each equalizer. */
@NonNullByDefault
record Layout(int inputs, int outputs, int bands) {}
