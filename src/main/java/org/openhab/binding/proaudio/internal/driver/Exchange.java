/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.driver;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.Value;

/** One job of a driver. What it reports is dropped where something newer is known. */
@NonNullByDefault
public interface Exchange extends Requester, Reporter {
    DriverContext context();

    /**
     * For a job that writes parameters on its own: the value as a command would write it, so within {@code maxGain}.
     * Throws if a command would be refused.
     */
    Value permit(Parameter<?> parameter, Value value);

    /** What a device holds, or the highest level within {@code maxGain} if it is a fader's and above that. */
    Value capped(Parameter<?> parameter, Value held);
}
