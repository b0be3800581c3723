/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * UDP: one socket for any number of devices, and one for a scan.
 *
 * <p>May use transport and model. Start at {@code UdpSocket}.
 */
package org.openhab.binding.proaudio.internal.transport.udp;
