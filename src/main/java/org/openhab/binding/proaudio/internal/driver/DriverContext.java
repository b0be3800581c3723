/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.driver;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Option;
import org.openhab.binding.proaudio.internal.model.Parameter;
import org.openhab.binding.proaudio.internal.model.text.Message;

/** What a driver can do on its own initiative. What it reports here was pushed by the device. */
@NonNullByDefault
public interface DriverContext extends Replies, Reporter {
    /** Runs a job in the background, once. Forgotten when the driver connects anew or the device goes offline. */
    <T> void later(Duration delay, Job<T> job);

    /** Whether the parameter is being polled, as opposed to read once. For devices that take subscriptions. */
    boolean watched(Parameter<?> parameter);

    /** Reads everything again that anyone is watching. */
    void refresh();

    /** Reads these parameters again, if anyone is watching them. */
    void refresh(Collection<? extends Parameter<?>> parameters);

    /** Runs {@link Driver#connect} again and then reads everything, without going offline. */
    void reconnect();

    /** Names the values of a parameter, such as the presets. */
    void options(String parameterId, List<Option> options);

    /** Shows the text in the status of the thing, which stays online, and logs it once. */
    void warn(String topic, Message text);

    void clearWarning(String topic);

    /** Shows the warning while the condition holds, and else clears it. */
    default void warnIf(boolean condition, String topic, Message text) {
        if (condition) {
            warn(topic, text);
        } else {
            clearWarning(topic);
        }
    }

    long nanoTime();
}
