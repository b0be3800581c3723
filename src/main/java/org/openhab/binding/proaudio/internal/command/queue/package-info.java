/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The order of a device's writes, recalls and jobs, and their confirmation. Knows no strip and no zone.
 *
 * <p>May use device and what that uses. Start at {@code CommandQueue}.
 */
package org.openhab.binding.proaudio.internal.command.queue;
