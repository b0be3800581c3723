/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * Frames that wait for a connection: priority, pacing, matching replies. Knows no parameter.
 *
 * <p>May use driver and transport. Start at {@code Line}.
 */
package org.openhab.binding.proaudio.internal.line;
