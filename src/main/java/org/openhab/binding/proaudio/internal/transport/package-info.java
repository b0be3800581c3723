/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * What udp, tcp and serial share: bytes in, bytes out, one thread, reconnect. Knows no protocol.
 *
 * <p>May use model. Start at {@code Connection}.
 */
package org.openhab.binding.proaudio.internal.transport;
