/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
/**
 * The serial ports of this computer.
 *
 * <p>May use transport, model and jSerialComm. Start at {@code SerialConnection}.
 */
package org.openhab.binding.proaudio.internal.transport.serial;
