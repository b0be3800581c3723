/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.command.queue;

import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.model.Value;

/** A read or write in the {@link CommandQueue}, as whoever put it there sees it. */
@NonNullByDefault
public interface Ticket {
    /** Completes with what the device holds, before any command behind it starts. */
    CompletableFuture<Value> result();

    boolean hasSent();

    /** Whether it has started, and its first frame waits for the line. */
    boolean waitsForLine();

    /** What is lost of it is not sent again. */
    void stopRepeating();

    /** Sends nothing more of it. The result fails as replaced. */
    void cancel();
}
