/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.device;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.line.Priority;

/** Opens an exchange on the line for each job of one device. For use on the strand. */
@FunctionalInterface
@NonNullByDefault
public interface ExchangeFactory {
    DeviceExchange open(Priority priority);
}
