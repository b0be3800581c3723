/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The order of a device's commands, and each write until the device has confirmed it.
 *
 * <p>May use device and what that uses. Start at {@code CommandQueue}.
 */
package org.openhab.binding.proaudio.internal.command.queue;
