/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.line;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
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
    private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
    private final AtomicInteger unfinished = new AtomicInteger();
    private final Executor starter;
    private final Executor relief;
    private final int tasksPerTurn;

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
        tasks.add(task);
        if (unfinished.getAndIncrement() == 0) {
            starter.execute(this::work);
        }
    }

    private void work() {
        for (int done = 0; done < tasksPerTurn; done++) {
            try {
                tasks.remove().run();
            } catch (RuntimeException | Error e) {
                // Caught, or the strand would stay marked busy and never run another task.
                logger.warn("Unexpected failure; please report it", e);
            }
            if (unfinished.decrementAndGet() == 0) {
                return;
            }
        }
        relief.execute(this::work);
    }
}
