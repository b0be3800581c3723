/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.transport;

import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.model.text.Message;

/** Wraps a connection's listener: catches what it throws, and passes on nothing after closing. */
@NonNullByDefault
public final class GuardedListener implements Connection.Listener {
    private final IoLoop loop;
    private volatile Connection.@Nullable Listener target;
    private volatile boolean ended;

    public GuardedListener(IoLoop loop) {
        this.loop = loop;
    }

    /** Returns false if the connection has been opened or closed before. */
    public synchronized boolean begin(Connection.Listener listener) {
        if (ended || target != null) {
            return false;
        }
        target = listener;
        return true;
    }

    public synchronized void end() {
        ended = true;
        target = null;
    }

    public boolean hasEnded() {
        return ended;
    }

    @Override
    public void opened() {
        tell(Connection.Listener::opened);
    }

    @Override
    public void received(byte[] bytes) {
        tell(listener -> listener.received(bytes));
    }

    @Override
    public void closed(Message cause) {
        tell(listener -> listener.closed(cause));
    }

    private void tell(Consumer<Connection.Listener> event) {
        Connection.Listener listener = target;
        if (listener != null) {
            loop.runGuarded(() -> event.accept(listener));
        }
    }
}
