/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.driver;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;

/** One job of a driver. A value that it reports is dropped if a newer read or write has happened. */
@NonNullByDefault
public interface Exchange extends Requester, Reporter {
    DriverContext context();

    /**
     * For a job that writes parameters on its own: the value as a command would write it, so within {@code maxGain}.
     * Throws if a command would be refused.
     */
    Value permit(Parameter<?> parameter, Value value);

    /**
     * For writing back a value that was read: lowers a fader's level to {@code maxGain}, and leaves others as they are.
     */
    Value capped(Parameter<?> parameter, Value held);
}
