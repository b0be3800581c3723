/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * What a device has: parameters, their scales and values. Plain data, with no I/O.
 *
 * <p>May use only text. Start at {@code Parameter}.
 */
package org.openhab.binding.proaudio.internal.model;
