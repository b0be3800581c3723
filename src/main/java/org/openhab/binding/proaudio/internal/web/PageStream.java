/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import javax.servlet.AsyncContext;
import javax.servlet.AsyncEvent;
import javax.servlet.AsyncListener;
import javax.servlet.ServletOutputStream;
import javax.servlet.WriteListener;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.proaudio.internal.web.stale.PageClock;
import org.openhab.binding.proaudio.internal.web.token.Scope;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Server-sent events for one open page. Nothing is queued: a browser that is not ready is passed over, and later gets
 * the difference from what it was sent last.
 */
@NonNullByDefault
final class PageStream implements WriteListener, AsyncListener {
    /** Only a write shows that a browser has left, and only a message shows the page that the server has not. */
    private static final Duration HEARTBEAT = Duration.ofSeconds(1);
    /** Streams end after this time, so that a phone that vanished does not keep its slot. An open page reconnects. */
    private static final Duration LIFETIME = Duration.ofMinutes(2);

    private final Logger logger = LoggerFactory.getLogger(PageStream.class);
    private final AsyncContext exchange;
    private final ServletOutputStream output;
    private final Scope scope;
    private volatile boolean ended;
    private @Nullable RackState sent;
    private long sentAt;
    private boolean unflushed;

    private PageStream(AsyncContext exchange, ServletOutputStream output, Scope scope) {
        this.exchange = exchange;
        this.output = output;
        this.scope = scope;
    }

    static PageStream start(HttpServletRequest request, HttpServletResponse response, Scope scope) throws IOException {
        response.setContentType("text/event-stream");
        response.setHeader("X-Accel-Buffering", "no");
        // So that a late write cannot land in the answer to another request.
        response.setHeader("Connection", "close");
        PageStream stream = new PageStream(request.startAsync(), response.getOutputStream(), scope);
        stream.exchange.setTimeout(LIFETIME.toMillis());
        stream.exchange.addListener(stream);
        stream.output.setWriteListener(stream);
        return stream;
    }

    /** Never blocks. For use on one thread. */
    void offer(RackState state) {
        try {
            if (!ended && !unflushed && output.isReady()) {
                write(state.within(scope));
            }
            if (!ended && unflushed && output.isReady()) {
                unflushed = false;
                output.flush();
            }
        } catch (IOException | IllegalStateException e) {
            onError(e);
        }
    }

    Scope scope() {
        return scope;
    }

    boolean hasEnded() {
        return ended;
    }

    void end() {
        if (!ended) {
            ended = true;
            try {
                exchange.complete();
            } catch (IllegalStateException e) {
                logger.trace("The web server has ended the stream already: {}", e.toString());
            }
        }
    }

    private void write(RackState state) throws IOException {
        JsonObject news = state.since(sent);
        long now = System.nanoTime();
        if (news.size() > 0 || now - sentAt >= HEARTBEAT.toNanos()) {
            output.write(("id: " + PageClock.millis() + "\ndata: " + news + "\n\n").getBytes(StandardCharsets.UTF_8));
            unflushed = true;
            sentAt = now;
        }
        sent = state;
    }

    @Override
    public void onWritePossible() {
        // The next offer is at most one interval away.
    }

    @Override
    public void onError(@Nullable Throwable failure) {
        logger.debug("A rack page has left: {}", String.valueOf(failure));
        end();
    }

    @Override
    public void onError(@Nullable AsyncEvent event) {
        end();
    }

    @Override
    public void onTimeout(@Nullable AsyncEvent event) {
        end();
    }

    @Override
    public void onComplete(@Nullable AsyncEvent event) {
        ended = true;
    }

    @Override
    public void onStartAsync(@Nullable AsyncEvent event) {
        // A stream is started only once.
    }
}
