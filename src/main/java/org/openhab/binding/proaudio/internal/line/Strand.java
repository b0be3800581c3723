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
 * Runs tasks one at a time and in order, without a thread of its own: whoever finds it idle does the work. So a command
 * reaches the wire on the thread that gave it, and nothing behind the strand needs a lock.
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
     * @param relief takes over from a thread that has done its share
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
                // Were it to leave the loop, no later task would ever run.
                logger.warn("Unexpected failure; please report it", e);
            }
            if (unfinished.decrementAndGet() == 0) {
                return;
            }
        }
        relief.execute(this::work);
    }
}
