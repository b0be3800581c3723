/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web.http;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.servlet.AsyncContext;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.slf4j.LoggerFactory;

/** Answers a request once the devices have, without holding a thread meanwhile. */
@NonNullByDefault
public final class DeferredResponse {
    private static final Duration TIMEOUT = Duration.ofMinutes(3);

    private DeferredResponse() {}

    public static void when(
            CompletableFuture<JsonElement> outcome, HttpServletRequest request, HttpServletResponse response) {
        AsyncContext exchange = request.startAsync();
        exchange.setTimeout(TIMEOUT.toMillis());
        // On a thread of the web server, since a device's strand must not wait for a browser.
        outcome.whenCompleteAsync((result, failure) -> send(exchange, response, result, failure), exchange::start);
    }

    /** Sends the refusal once its delay is over. */
    public static void refuse(Refusal refusal, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        if (refusal.delay.isZero()) {
            refusal.sendTo(response);
        } else {
            CompletableFuture<JsonElement> later = new CompletableFuture<>();
            CompletableFuture.delayedExecutor(refusal.delay.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
                    .execute(() -> later.completeExceptionally(refusal));
            when(later, request, response);
        }
    }

    private static void send(
            AsyncContext exchange, HttpServletResponse response, JsonElement result, @Nullable Throwable failure) {
        try {
            if (failure == null) {
                Json.send(response, "result", result);
            } else {
                Refusal.of(failure).sendTo(response);
            }
        } catch (IOException e) {
            LoggerFactory.getLogger(DeferredResponse.class).debug("The browser has left: {}", e.toString());
        } finally {
            exchange.complete();
        }
    }
}
