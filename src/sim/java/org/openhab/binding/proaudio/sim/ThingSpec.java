/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The thing that matches a simulator.
 *
 * @param type the thing type id, such as {@code powersoft}
 * @param bridges the bridges that it can go under, the usual one first
 * @param port the vendor's network port; for a serial-only device, any port for its serial server
 * @param baudRate the speed of its serial port, or 0 without one
 * @param settings its settings other than {@code host} and {@code port}: strings, numbers, booleans, lists of strings
 */
@NonNullByDefault
public record ThingSpec(String type, List<BridgeType> bridges, int port, int baudRate, Map<String, Object> settings) {}
