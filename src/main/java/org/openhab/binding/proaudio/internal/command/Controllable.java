/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.binding.proaudio.internal.model.View;

/** What takes commands by channel id: a device or a zone. Callable from any thread; nothing blocks. */
@NonNullByDefault
public interface Controllable {
    /** Why {@link #lowerOnly} refuses a rise. */
    String NOT_RAISED = "Not raised";

    /** Takes the id in any letter case. */
    Optional<View> find(String id);

    /** The last known value, without asking a device. */
    Value value(View view);

    /** Reads the value afresh. */
    CompletableFuture<Value> get(String id);

    /** Completes with what is held afterwards. A volume also takes ON and OFF. */
    CompletableFuture<Value> set(String id, Value value);

    /** Takes a value as people type it, INCREASE or DECREASE for a fader, or TOGGLE for a switch. */
    CompletableFuture<Value> set(String id, String text);

    /** Moves a fader by that much from what it holds now. */
    CompletableFuture<Value> adjust(String id, double decibels);

    /** Sets a level only where that is no rise, and fails otherwise. */
    CompletableFuture<Value> lowerOnly(String id, Value value);

    /** Publishes a value again after a command that never got here, and counts that command as failed. */
    void reject(String id);
}
