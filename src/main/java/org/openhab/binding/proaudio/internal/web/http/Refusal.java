/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web.http;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletionException;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;

/** An HTTP error status, and its reason in words for the user. Routine, so it has no stack trace. */
@NonNullByDefault
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final String detail;
    final Duration delay;

    public Refusal(int status, String reason) {
        this(status, reason, "", Duration.ZERO);
    }

    private Refusal(int status, String reason, String detail, Duration delay) {
        super(reason, null, false, false);
        this.status = status;
        this.detail = detail;
        this.delay = delay;
    }

    public static Refusal notFound() {
        return new Refusal(HttpServletResponse.SC_NOT_FOUND, "Not found");
    }

    public static Refusal noControl(String channel) {
        return new Refusal(HttpServletResponse.SC_NOT_FOUND, "The page has no control for " + channel);
    }

    /** Unwraps what a future failed with. */
    public static Refusal of(Throwable failure) {
        Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
        return cause instanceof Refusal refusal
                ? refusal
                : new Refusal(
                        HttpServletResponse.SC_CONFLICT,
                        ControlException.of(failure).text());
    }

    /** What a technician can open below the reason. */
    public Refusal withDetail(String text) {
        return new Refusal(status, String.valueOf(getMessage()), text, delay);
    }

    public Refusal delayedBy(Duration time) {
        return new Refusal(status, String.valueOf(getMessage()), detail, time);
    }

    void sendTo(HttpServletResponse response) throws IOException {
        JsonObject answer = new JsonObject();
        answer.addProperty("error", getMessage());
        if (!detail.isEmpty()) {
            answer.addProperty("detail", detail);
        }
        response.setStatus(status);
        Json.send(response, answer);
    }
}
