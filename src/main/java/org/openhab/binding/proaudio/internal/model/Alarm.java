/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Something that a device warns of.
 *
 * @param name with its place, such as "Output 2: short circuit"
 * @param fault whether it turns {@code device#fault} on; a clipping input does not
 */
@NonNullByDefault
public record Alarm(String name, boolean fault) {}
