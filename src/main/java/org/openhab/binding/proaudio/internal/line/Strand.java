/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.line;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Executor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs tasks one at a time and in order, without a thread of its own: the thread that submits a task to an idle strand
 * runs the queue. So a command is sent on its caller's thread, and code on the strand needs no lock.
 */
@NonNullByDefault
public final class Strand implements Executor {
    private static final int TASKS_PER_TURN = 64;

    private final Logger logger = LoggerFactory.getLogger(Strand.class);
    private final Queue<Runnable> waiting = new ArrayDeque<>(1);
    private final Executor starter;
    private final Executor relief;
    private final int tasksPerTurn;
    private boolean busy;

    /**
     * @param starter where work begins when the strand is idle
     * @param relief continues the queue after one thread has run a turn's worth of tasks
     */
    public Strand(Executor starter, Executor relief) {
        this(starter, relief, TASKS_PER_TURN);
    }

    public Strand(Executor starter, Executor relief, int tasksPerTurn) {
        this.tasksPerTurn = tasksPerTurn;
        this.starter = starter;
        this.relief = relief;
    }

    @Override
    public void execute(Runnable task) {
        synchronized (this) {
            if (busy) {
                waiting.add(task);
                return;
            }
            busy = true;
        }
        starter.execute(() -> work(task));
    }

    private void work(Runnable first) {
        Runnable task = first;
        for (int done = 0; done < tasksPerTurn; done++) {
            try {
                task.run();
            } catch (RuntimeException | Error e) {
                // Caught, or the strand would stay marked busy and never run another task.
                logger.warn("Unexpected failure; please report it", e);
            }
            synchronized (this) {
                busy = !waiting.isEmpty();
                if (!busy) {
                    return;
                }
                task = waiting.remove();
            }
        }
        Runnable next = task;
        relief.execute(() -> work(next));
    }
}
