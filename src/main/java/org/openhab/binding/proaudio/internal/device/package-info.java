/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The life of one device: connecting, polling, liveness, and what is known of it.
 *
 * <p>May use driver and line. Start at {@code Device}.
 */
package org.openhab.binding.proaudio.internal.device;
