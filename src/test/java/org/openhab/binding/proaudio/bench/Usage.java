/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;

/** What this process has used so far. */
final class Usage {
    /** By thread, so that one that ends meanwhile does not take its whole past off a difference. */
    record Threads(Map<Long, Long> cpuNanos, Map<Long, Long> allocatedBytes) {
        long cpuNanosSince(Threads earlier) {
            return since(earlier.cpuNanos, cpuNanos);
        }

        long allocatedBytesSince(Threads earlier) {
            return since(earlier.allocatedBytes, allocatedBytes);
        }

        private static long since(Map<Long, Long> before, Map<Long, Long> now) {
            return now.entrySet().stream()
                    .filter(thread -> thread.getValue() > 0)
                    .mapToLong(thread -> thread.getValue() - before.getOrDefault(thread.getKey(), 0L))
                    .sum();
        }
    }

    private Usage() {}

    static Threads threads() {
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        Threads used = new Threads(new HashMap<>(), new HashMap<>());
        for (long id : threads.getAllThreadIds()) {
            used.cpuNanos.put(id, threads.getThreadCpuTime(id));
            used.allocatedBytes.put(id, threads.getThreadAllocatedBytes(id));
        }
        return used;
    }

    /**
     * Five, from the least up. A collection stops the process, so the polls bunch up, and open requests take heap too.
     */
    static double[] weighings(Callable<Double> liveHeapKib) throws Exception {
        double[] kib = new double[5];
        for (int index = 0; index < kib.length; index++) {
            Thread.sleep(300);
            kib[index] = liveHeapKib.call();
        }
        Arrays.sort(kib);
        return kib;
    }

    /** Of all Java threads and the collector. The JIT is left out, since its work ends. */
    static long cpuNanos() {
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        long collecting = ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                .sum();
        return LongStream.of(threads.getAllThreadIds())
                        .map(threads::getThreadCpuTime)
                        .filter(time -> time > 0)
                        .sum()
                + TimeUnit.MILLISECONDS.toNanos(collecting);
    }

    static double liveHeapKib() {
        // A softly held object that was used since the last collection outlives one more.
        System.gc();
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                        .filter(pool -> pool.getType() == MemoryType.HEAP)
                        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                        .sum()
                / 1024.0;
    }
}
