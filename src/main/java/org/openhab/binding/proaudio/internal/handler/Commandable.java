/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.handler;

import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;
import org.openhab.binding.proaudio.internal.model.Value;
import org.openhab.core.thing.binding.ThingHandler;

/** The handler of a thing that takes commands by channel id: a device or a zone. */
@NonNullByDefault
public interface Commandable extends ThingHandler {
    /** Completes with what is held afterwards. A failure is logged, whoever gave the command. */
    CompletableFuture<Value> send(String id, Object command);

    /** See {@link FailureLog#failed}. */
    void logFailure(String subject, String what, ControlException failure, boolean mutes);
}
