/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The console commands.
 *
 * <p>May use handler and what that uses. Start at {@code ProAudioConsole}.
 */
package org.openhab.binding.proaudio.internal.console;
