/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.sim;

import java.io.Closeable;
import java.io.IOException;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The kit's threads, which never keep a process alive. */
@NonNullByDefault
final class Daemons {
    private Daemons() {}

    static Thread create(String role, Runnable task) {
        Thread thread = new Thread(task, "simulator-" + role);
        thread.setDaemon(true);
        return thread;
    }

    /** Keeps one faulty simulator from ending a thread that others share. */
    static void runReporting(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException e) {
            System.getLogger(Daemons.class.getName()).log(System.Logger.Level.ERROR, "A simulator failed", e);
        }
    }

    static void closeQuietly(Closeable closeable) {
        try {
            closeable.close();
        } catch (IOException e) {
            System.getLogger(Daemons.class.getName()).log(System.Logger.Level.DEBUG, "Closing failed", e);
        }
    }
}
