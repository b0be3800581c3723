/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.web.http.Refusal;
import org.openhab.binding.proaudio.internal.web.token.Scope;
import org.openhab.core.common.NamedThreadFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Samples the rack for the open pages, on a thread that exists only while there are any. */
@NonNullByDefault
final class RackFeed implements AutoCloseable {
    static final int MAX_STREAMS = 16;

    private static final Duration INTERVAL = Duration.ofMillis(100);
    /** A page whose stream has run out asks for the next at once, and must not find its levels unknown. */
    private static final int GRACE_TICKS = 10;

    private static final Duration THREAD_LINGER = Duration.ofSeconds(2);

    private final Logger logger = LoggerFactory.getLogger(RackFeed.class);
    private final List<PageStream> streams = new CopyOnWriteArrayList<>();
    private final ScheduledThreadPoolExecutor thread =
            new ScheduledThreadPoolExecutor(1, new NamedThreadFactory("binding-proaudio-rack", true));
    private final RackSampler sampler;
    private @Nullable Future<?> ticking;
    private int idleTicks;

    RackFeed(RackSampler sampler) {
        this.sampler = sampler;
        thread.setKeepAliveTime(THREAD_LINGER.toMillis(), TimeUnit.MILLISECONDS);
        thread.allowCoreThreadTimeOut(true);
    }

    /** Each shared link has its own limit of open streams. */
    synchronized void open(HttpServletRequest request, HttpServletResponse response, Scope scope)
            throws IOException, Refusal {
        if (thread.isShutdown()) {
            throw new Refusal(HttpServletResponse.SC_FORBIDDEN, "The token has changed");
        }
        if (streams.stream().filter(stream -> stream.scope().equals(scope)).count() >= MAX_STREAMS) {
            throw new Refusal(
                    HttpServletResponse.SC_SERVICE_UNAVAILABLE,
                    "The page is open in " + MAX_STREAMS + " places already");
        }
        streams.add(PageStream.start(request, response, scope));
        if (ticking == null) {
            ticking = thread.scheduleWithFixedDelay(this::tick, 0, INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
        }
    }

    synchronized boolean isSampling() {
        return ticking != null;
    }

    @Override
    public synchronized void close() {
        if (ticking != null) {
            thread.execute(this::endAll);
        }
        thread.shutdown();
    }

    private void tick() {
        try {
            streams.removeIf(PageStream::hasEnded);
            if (!stopIfUnwatched()) {
                RackState state = sampler.sample();
                streams.forEach(stream -> stream.offer(state));
            }
        } catch (RuntimeException e) {
            // Pages must not go on showing old values as if they were live.
            logger.warn("Unexpected failure; please report it", e);
            endAll();
        }
    }

    private synchronized boolean stopIfUnwatched() {
        idleTicks = streams.isEmpty() ? idleTicks + 1 : 0;
        if (idleTicks > GRACE_TICKS && ticking != null) {
            ticking.cancel(false);
            ticking = null;
            sampler.release();
        }
        return ticking == null;
    }

    private void endAll() {
        streams.forEach(PageStream::end);
        sampler.release();
    }
}
