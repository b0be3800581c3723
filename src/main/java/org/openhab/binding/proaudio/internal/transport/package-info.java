/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * Sockets and serial ports: bytes in, bytes out, reconnect. Knows no protocol.
 *
 * <p>May use model. Start at {@code Connection}.
 */
package org.openhab.binding.proaudio.internal.transport;
