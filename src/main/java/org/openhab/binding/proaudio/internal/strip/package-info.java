/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * What each strip should be doing, and the next move towards it. The four laws of safety live here.
 *
 * <p>May use command.queue, device and what those use. Start at {@code StripRecord}, then {@code NextMove}.
 */
package org.openhab.binding.proaudio.internal.strip;
