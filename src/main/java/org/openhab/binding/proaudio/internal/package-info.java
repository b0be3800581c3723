/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The binding's entry point, which makes every handler.
 *
 * <p>May use any package. Start at {@code ProAudioHandlerFactory}.
 */
package org.openhab.binding.proaudio.internal;
