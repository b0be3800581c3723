/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * What the things of bridges and devices share: names, status texts and updates.
 *
 * <p>May use openHAB and the packages that do not know it. Start at {@code ThingTypes}.
 */
package org.openhab.binding.proaudio.internal.thing;
