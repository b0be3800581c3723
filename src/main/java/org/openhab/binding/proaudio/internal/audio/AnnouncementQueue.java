/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.audio;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.common.NamedThreadFactory;

/** The announcements that wait for one wired sink. A sink may block while it plays, so they get their own thread. */
@NonNullByDefault
final class AnnouncementQueue {
    private static final int MOST_WAITING = 16;
    private static final int IDLE_SECONDS = 5;

    private final ThreadPoolExecutor executor = new ThreadPoolExecutor(
            0,
            1,
            IDLE_SECONDS,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(MOST_WAITING),
            new NamedThreadFactory("binding-proaudio-announcements", true));

    void add(QueuedSound announcement) {
        try {
            executor.execute(announcement);
        } catch (RejectedExecutionException e) {
            announcement.drop(MOST_WAITING + " announcements are waiting already");
        }
    }

    void close() {
        executor.shutdownNow();
    }
}
