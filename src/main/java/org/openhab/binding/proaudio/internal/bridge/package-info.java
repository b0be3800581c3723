/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The three bridges, which give their things lines.
 *
 * <p>May use thing, line and transport. Start at {@code LineBridgeHandler}.
 */
package org.openhab.binding.proaudio.internal.bridge;
