/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * What users ask of a device: limits, order, confirmation, fades and restores. The three laws of safety live here.
 *
 * <p>May use device and what that uses. Start at {@code DeviceControl}.
 */
package org.openhab.binding.proaudio.internal.command;
