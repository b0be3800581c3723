/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * What users ask of a device by channel id: checks it, and hands it to a strip or to the queue.
 *
 * <p>May use strip, queue, device and what those use. Start at {@code DeviceControl}.
 */
package org.openhab.binding.proaudio.internal.command;
