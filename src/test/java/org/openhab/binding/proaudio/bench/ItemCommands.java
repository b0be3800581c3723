/*
 * Copyright (c) Contributors to the proaudio project
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.proaudio.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;

/** Sends commands to items over one open socket. An HTTP client's own time would pad both sides of a ratio. */
final class ItemCommands implements AutoCloseable {
    private final URI url;
    private final Socket socket;
    private final BufferedReader responses;

    ItemCommands(String openhabUrl) throws IOException {
        url = URI.create(openhabUrl);
        if (!"http".equals(url.getScheme()) || url.getPort() < 0) {
            throw new IllegalArgumentException("openhab.url is '" + url + "'; expected the form http://127.0.0.1:8080");
        }
        socket = new Socket(url.getHost(), url.getPort());
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(20_000);
        responses = new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.ISO_8859_1));
    }

    /** Returns the moment at which the request was written, once openHAB has accepted it. */
    long send(String item, String command) throws IOException {
        String token = System.getProperty("openhab.token", "");
        byte[] request = ("POST " + url.getPath() + "/rest/items/" + item + " HTTP/1.1\r\n"
                        + "Host: " + url.getAuthority() + "\r\n"
                        + (token.isEmpty() ? "" : "Authorization: Bearer " + token + "\r\n")
                        + "Content-Type: text/plain\r\n"
                        + "Content-Length: " + command.length() + "\r\n\r\n"
                        + command)
                .getBytes(StandardCharsets.ISO_8859_1);
        long start = System.nanoTime();
        socket.getOutputStream().write(request);

        String status = responses.readLine();
        if (status == null || !status.startsWith("HTTP/1.1 2")) {
            throw new IOException("openHAB answered a command to " + item + " with " + status);
        }
        // The answer to a command has no body.
        responses.lines().takeWhile(header -> !header.isEmpty()).forEach(header -> {});
        return start;
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
