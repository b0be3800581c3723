/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * TCP sessions, raw or to the port of a serial server by RFC 2217.
 *
 * <p>May use transport and model. Start at {@code TcpConnection}.
 */
package org.openhab.binding.proaudio.internal.transport.tcp;
