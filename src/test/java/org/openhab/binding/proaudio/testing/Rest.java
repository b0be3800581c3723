/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;

/** Calls to the REST API of the openHAB at {@code -Dopenhab.url}, with {@code -Dopenhab.token} if it needs one. */
public final class Rest {
    private static final Duration TIMEOUT = Duration.ofSeconds(60);

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(TIMEOUT)
            .build();
    private final String url = System.getProperty("openhab.url", "").replaceAll("/+$", "");
    private final String token = System.getProperty("openhab.token", "");

    public String url() {
        return url;
    }

    public JsonElement get(String path) {
        return JsonParser.parseString(send("GET", path, null));
    }

    /** Sends a string as text and anything else as JSON. Any answer but a success fails the test. */
    public String send(String method, String path, Object body) {
        HttpResponse<String> response = attempt(method, path, body);
        assertEquals(
                2,
                response.statusCode() / 100,
                () -> method + " " + path + " gave " + response.statusCode() + " " + response.body());
        return response.body();
    }

    public HttpResponse<String> attempt(String method, String path, Object body) {
        HttpRequest.Builder request = request(path).method(method, HttpRequest.BodyPublishers.noBody());
        if (body != null) {
            request.header("Content-Type", body instanceof String ? "text/plain; charset=UTF-8" : "application/json")
                    .method(
                            method,
                            HttpRequest.BodyPublishers.ofString(
                                    body instanceof String || body instanceof JsonElement
                                            ? body.toString()
                                            : new Gson().toJson(body)));
        }
        try {
            return client.send(request.build(), HttpResponse.BodyHandlers.ofString(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException("No answer from openHAB at " + url, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + "/rest/" + path.replace("#", "%23")))
                .header("Accept", "application/json, text/plain")
                .timeout(TIMEOUT);
        return token.isEmpty() ? request : request.header("Authorization", "Bearer " + token);
    }
}
