/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web.http;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.proaudio.internal.driver.ControlException;

/** An HTTP error status, and its reason in words for the user. Routine, so it has no stack trace. */
@NonNullByDefault
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final int status;

    public Refusal(int status, String reason) {
        super(reason, null, false, false);
        this.status = status;
    }

    public static Refusal notFound() {
        return new Refusal(HttpServletResponse.SC_NOT_FOUND, "Not found");
    }

    public static Refusal noControl(String channel) {
        return new Refusal(HttpServletResponse.SC_NOT_FOUND, "The page has no control for " + channel);
    }

    public static Refusal of(ControlException failure) {
        return new Refusal(HttpServletResponse.SC_CONFLICT, failure.text());
    }

    public void sendTo(HttpServletResponse response) throws IOException {
        response.setStatus(status);
        Json.send(response, "error", new JsonPrimitive(String.valueOf(getMessage())));
    }
}
