/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The life cycle of a device thing, for any family.
 *
 * <p>May use bridge, channel and what those use. Start at {@code DeviceHandler}.
 */
package org.openhab.binding.proaudio.internal.handler;
