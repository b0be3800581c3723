/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.internal.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.servlet.AsyncContext;
import javax.servlet.ServletOutputStream;
import javax.servlet.WriteListener;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.junit.jupiter.api.Test;
import org.openhab.binding.proaudio.internal.web.token.Scope;

class PageStreamTest {
    private final List<String> written = new ArrayList<>();
    private boolean ready = true;

    @Test
    void aBrowserThatWasNotReadyGetsOneDifferenceInsteadOfABacklog() throws IOException {
        PageStream stream = start();
        stream.offer(state(-20, false));
        ready = false;
        stream.offer(state(-21, true));
        stream.offer(state(-22, false));
        assertEquals(1, written.size());

        ready = true;
        stream.offer(state(-23, false));
        assertEquals(List.of("data: {\"changes\":{\"amp\":{\"gain\":-23}}}\n\n"), written.subList(1, written.size()));
    }

    @Test
    void nothingIsWrittenAfterItsEnd() throws IOException {
        PageStream stream = start();
        stream.onTimeout(null);
        stream.offer(state(-20, false));
        assertTrue(stream.hasEnded());
        assertEquals(List.of(), written);
    }

    private static RackState state(int gain, boolean mute) {
        return new RackState(
                Map.of("amp", Map.of("gain", new JsonPrimitive(gain), "mute", new JsonPrimitive(mute))), Map.of());
    }

    private PageStream start() throws IOException {
        HttpServletRequest request = mock(HttpServletRequest.class);
        HttpServletResponse response = mock(HttpServletResponse.class);
        AsyncContext exchange = mock(AsyncContext.class);
        when(request.startAsync()).thenReturn(exchange);
        when(response.getOutputStream()).thenReturn(new ServletOutputStream() {
            @Override
            public boolean isReady() {
                return ready;
            }

            @Override
            public void setWriteListener(WriteListener listener) {}

            @Override
            public void write(byte[] bytes) {
                written.add(new String(bytes, StandardCharsets.UTF_8).replaceFirst("^id: -?\\d+\n", ""));
            }

            @Override
            public void write(int single) {
                fail("A message must be one write");
            }
        });
        return PageStream.start(request, response, Scope.ALL);
    }
}
