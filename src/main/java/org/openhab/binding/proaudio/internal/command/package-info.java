/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * What users ask of a device: limits, owed mutes, fades and restores. The three laws of safety live here and in queue.
 *
 * <p>May use queue, device and what those use. Start at {@code DeviceControl}.
 */
package org.openhab.binding.proaudio.internal.command;
